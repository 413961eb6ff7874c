// A response body as a web stream.
import type { ByteStream } from '@shallot/core/kit';
import { toFailure } from './errors';

type Controller = ReadableByteStreamController | ReadableStreamDefaultController<Uint8Array>;

// A caller may drop a Response unread. Only then can its connection, and its place in a queue, be taken back.
const abandoned = new FinalizationRegistry<ByteStream>((body) => body.cancel());

/** Fails the stream at the abort, not at the next read. It is held weakly, or it could never be abandoned. */
function failOnAbort(body: ByteStream, signal: AbortSignal, controller: WeakRef<Controller>): void {
  body.onSettled((error) => error && signal.aborted && controller.deref()?.error(signal.reason));
}

/** Reads `body` no faster than the stream is read. Cancelling or dropping the stream ends the call. */
export function toStream(body: ByteStream, signal: AbortSignal | undefined): ReadableStream<Uint8Array> {
  const chunks = body[Symbol.asyncIterator]();
  const source = {
    // Safari has no byte streams.
    type: 'ReadableByteStreamController' in globalThis ? 'bytes' : undefined,
    start(controller: Controller): void {
      if (signal && !body.settled) failOnAbort(body, signal, new WeakRef(controller));
    },
    async pull(controller: Controller): Promise<void> {
      try {
        const { done, value } = await chunks.next();
        if (done) {
          controller.close();
          if ('byobRequest' in controller) (controller.byobRequest as ReadableStreamBYOBRequest | null)?.respond(0);
          return;
        }
        // The call ended when the body had arrived, but an abort still takes back what is unread.
        if (signal?.aborted) throw signal.reason;
        // A copy: a byte stream takes the chunk's whole buffer, which a socket or a cache may share.
        controller.enqueue(new Uint8Array(value));
      } catch (error) {
        controller.error(toFailure('terminated', error, signal));
      }
    },
    cancel: () => body.cancel(),
  };
  const stream = new ReadableStream<Uint8Array>(source as never, { highWaterMark: 0 });
  if (!body.settled) abandoned.register(stream, body);
  return stream;
}
