import { type Context, layer, type Middleware, type ShallotResponse } from '@shallot/core';
import { ByteStream, DEFAULT_MAX_BYTES, openBody } from '@shallot/core/kit';
import { contentLength } from '../http/message';
import { checkFunction, checkKeys } from '../settings/check';

/** The settings of {@link bufferForRetry}. */
export interface BufferOptions {
  /** The most bytes of this response to wait for. A longer body goes on as a stream. Default: 128 MiB. */
  limit?: ((ctx: Context) => number | undefined) | undefined;
  /** Whether the caller has had some of the body by another way. If so, its loss is not retried. Default: never. */
  seen?: ((ctx: Context) => boolean) | undefined;
}

const isRedirect = ({ status, headers }: ShallotResponse): boolean =>
  status >= 300 && status < 400 && headers.location !== undefined;

async function* replay(read: ByteStream, rest: AsyncIterableIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* read;
    yield* rest;
  } finally {
    await rest.return?.();
  }
}

/**
 * Waits for the response body just inside `retry()`, so that a body which is cut short fails its
 * attempt and is asked for again. `parse()` does this for a native client; this layer is for adapters,
 * which read the body further out. List it before the user's layers. Without `retry()` it does nothing.
 *
 * @example
 * createClient({ use: [readsTheBody, bufferForRetry(), usersPipeline] });
 */
export function bufferForRetry(options: BufferOptions = {}): Middleware {
  checkKeys('bufferForRetry', options, ['limit', 'seen']);
  checkFunction('the limit of bufferForRetry', options.limit);
  checkFunction('seen', options.seen);

  async function buffer(ctx: Context): Promise<void> {
    const { response } = ctx;
    // The body of a redirect is thrown away, and need never end.
    if (!response || response.data !== undefined || isRedirect(response)) return;
    const limit = options.limit?.(ctx) ?? DEFAULT_MAX_BYTES;
    if (!(limit > 0) || (contentLength(response) ?? 0) > limit) return;
    const body = openBody(response.body);
    response.body = body;
    if (body.taken) return;

    const chunks = body[Symbol.asyncIterator]();
    const read = new ByteStream();
    let whole = false;
    try {
      for (let size = 0; size <= limit && !whole; ) {
        const { done = false, value } = await chunks.next();
        whole = done;
        if (value) read.push(value);
        size += value?.length ?? 0;
      }
    } catch (error) {
      // Otherwise the reader further out meets the same error, after what has arrived.
      if (!options.seen?.(ctx)) throw error;
    }
    read.end();
    response.body = whole ? read : openBody(replay(read, chunks));
  }

  return layer({ inside: ['retry'] }, function bufferForRetry(ctx, next) {
    return ctx.layers.some(({ role }) => role === 'retry') ? next().then(() => buffer(ctx)) : next();
  });
}
