import { Call } from '../call';

export = Call;
