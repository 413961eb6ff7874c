import type { Call } from '../plugin-api';
import type { Response } from '../types';

// What the plugins that make a further request share.

// A body is read away to keep its connection, which is worth only so much.
const DRAIN_BYTES = 1024 * 1024;
const DRAIN_MS = 1000;

/** Takes the exchange from the call, so that the loss of its body is not the call's error. Destroying the result ends it. */
export function disown(call: Call, response: Response): { destroy(): unknown } {
  const { request } = call;
  call.request = null;
  call.response = null;
  return request ?? response;
}

/** Is done with a response that the caller will not get, however its body ends, and then calls `next`. */
export function discard(call: Call, response: Response, next: () => void): void {
  const exchange = disown(call, response);
  if (response.readableEnded || response.destroyed) {
    next();
    return;
  }
  let size = 0;
  const drop = (): unknown => exchange.destroy();
  const timer = setTimeout(drop, DRAIN_MS);
  call.once('abort', drop);
  response.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size > DRAIN_BYTES) drop();
  });
  response.once('close', () => {
    clearTimeout(timer);
    call.off('abort', drop);
    if (!call.aborted) next();
  });
  response.resume();
}

/** Whether the next request will be given the whole body. */
export const canReplay = ({ _buffer: buffer }: Call): boolean => buffer?.buffer === true && !buffer.bailout;
