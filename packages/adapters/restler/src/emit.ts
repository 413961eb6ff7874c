import type { IncomingMessage } from 'node:http';
import { isShallotError } from '@shallot/core';

/** The part of an EventEmitter that is used. */
export interface Emitter {
  /** Sends an event to its listeners. */
  emit(event: string, ...args: unknown[]): unknown;
  /** Counts the listeners of an event. */
  listenerCount(event: string): number;
}

export function emitAnswer(emitter: Emitter, data: unknown, message: IncomingMessage): void {
  const status = message.statusCode ?? 0;
  emitter.emit(status >= 400 ? 'fail' : 'success', data, message);
  emitter.emit(`${Math.floor(status / 100)}XX`, data, message);
  emitter.emit(String(status), data, message);
  emitter.emit('complete', data, message);
}

export function emitFailure(emitter: Emitter, error: unknown, message: IncomingMessage | null): void {
  if (emitter.listenerCount('error') > 0) emitter.emit('error', error, message);
  emitter.emit('complete', error, message);
}

/** The error that restler's users expect: Node's own, where one is behind it. */
export function legacyError(error: unknown): unknown {
  if (!isShallotError(error)) return error;
  if (error.code === 'REDIRECT') error.message = `Failed to follow redirect: ${error.message}`;
  const unwraps = error.code === 'NETWORK' || error.code === 'INVALID_REQUEST' || error.code === 'PARSE';
  return (unwraps && error.cause) || error;
}
