export type { Emitter } from './emit';
export { restlerEvents } from './events';
export type { ReadOptions } from './types';
