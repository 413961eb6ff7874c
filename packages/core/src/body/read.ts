import { inThisContext } from '../callback';
import { ShallotError } from '../errors';
import type { ShallotRequest, ShallotResponse } from '../http/message';
import { ByteStream } from './byte-stream';
import { isBytesInput, toBytes } from './bytes';
import { holdStream, isBodySource, type OneShotBody, type RequestBody } from './request-body';

/** 128 MiB. */
export const DEFAULT_MAX_BYTES = 128 * 1024 * 1024;

function iteratorOf(body: OneShotBody): AsyncIterator<unknown> {
  if (!('getReader' in body)) return body[Symbol.asyncIterator]();
  // A reader can be cancelled during a read, and Safari's streams are not iterable.
  const reader = body.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}

function readAhead(body: OneShotBody): ByteStream {
  const release = holdStream(body);
  const iterator = iteratorOf(body);
  let reading = false;
  const pull = async (): Promise<void> => {
    if (reading) return;
    reading = true;
    try {
      for (let room = true; room; ) {
        const { done, value } = await iterator.next();
        if (done) return stream.end();
        if (!isBytesInput(value)) throw new TypeError(`a body chunk must be text or bytes, not ${typeof value}`);
        room = stream.push(toBytes(value));
      }
    } catch (error) {
      stream.fail(error);
    } finally {
      reading = false;
    }
  };
  const cancel = (): void => {
    release();
    Promise.resolve(iterator.return?.()).catch(() => {});
  };
  const stream = new ByteStream({ pull: inThisContext(pull), cancel: inThisContext(cancel) });
  void pull();
  return stream;
}

/** Any body as a stream of bytes. It reads a little ahead, so that a short body ends unasked. */
export function openBody(body?: RequestBody): ByteStream {
  if (ByteStream.is(body)) return body;
  if (body !== undefined && !isBytesInput(body)) return readAhead(isBodySource(body) ? body.stream() : body);
  const stream = new ByteStream();
  if (body !== undefined) stream.push(toBytes(body));
  stream.end();
  return stream;
}

// In these cases Content-Length is not the length of what will be read (RFC 9110 8.6).
function declaredLength({ method }: ShallotRequest, { status, headers }: ShallotResponse): number {
  if (method === 'HEAD' || status === 204 || status === 304 || headers['content-encoding']) return 0;
  return Number(headers['content-length'] ?? 0);
}

/**
 * Reads a whole response body, and leaves it to be read again by the layers further out. Past `limit` bytes it
 * drops the connection and throws `TOO_LARGE`.
 *
 * @param ctx - The context, once `next()` has resolved.
 * @param limit - The most bytes to read.
 */
export async function readBody(
  { request, response }: { request: ShallotRequest; response: ShallotResponse },
  limit: number = DEFAULT_MAX_BYTES,
): Promise<Uint8Array> {
  if (!(limit >= 0)) {
    throw new ShallotError('INVALID_REQUEST', 'maxResponseBytes must be a number, zero or more', { request });
  }
  const body = openBody(response.body);
  const announced = !body.settled && declaredLength(request, response) > limit;
  const bytes = announced ? undefined : (body.readArrived(limit) ?? (await body.readAll(limit)));
  if (bytes) {
    response.body = openBody(bytes);
    return bytes;
  }
  body.cancel();
  throw new ShallotError('TOO_LARGE', `the response body is over the limit of ${limit} bytes`, { request, response });
}

/** Calls `listener` once the body has all arrived, has failed or has been discarded. */
export function onBodyEnd(response: ShallotResponse, listener: (error?: unknown) => void): void {
  const body = openBody(response.body);
  response.body = body;
  body.onSettled(listener);
}
