import { Call } from '../call/call';

export = Call;
