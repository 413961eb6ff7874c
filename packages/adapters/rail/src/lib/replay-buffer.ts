import { ReplayBuffer } from '../replay-buffer';

export = ReplayBuffer;
