import { Call } from '../call/classes';

export = Call;
