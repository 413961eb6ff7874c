// A response body as a web stream.
import type { ByteStream } from '@shallot/core/kit';
import { toFailure } from './errors';

type Controller = ReadableByteStreamController | ReadableStreamDefaultController<Uint8Array>;

// A caller may drop a Response unread. Only then can its connection, and its place in a queue, be taken back.
// Some edge runtimes hide their garbage collector; they end all of a request's work with that request.
const abandoned = globalThis.FinalizationRegistry && new FinalizationRegistry<ByteStream>((body) => body.cancel());

/** Fails the stream at the abort, not at the next read. It is held weakly, or it could never be abandoned. */
function failOnAbort(body: ByteStream, signal: AbortSignal, controller: WeakRef<Controller>): void {
  body.onSettled((error) => error && signal.aborted && controller.deref()?.error(signal.reason));
}

// Safari has no byte streams.
const streamType = (): 'bytes' | undefined => ('ReadableByteStreamController' in globalThis ? 'bytes' : undefined);

// Each chunk is copied: a byte stream takes its whole buffer, which a socket or a cache may share.
const enqueue = (controller: Controller, chunk: Uint8Array): void => controller.enqueue(new Uint8Array(chunk));

function wholeSource(bytes: Uint8Array): object {
  return {
    type: streamType(),
    start(controller: Controller): void {
      if (bytes.length > 0) enqueue(controller, bytes);
      controller.close();
    },
  };
}

function liveSource(body: ByteStream, signal: AbortSignal | undefined): object {
  const chunks = body[Symbol.asyncIterator]();
  return {
    type: streamType(),
    start(controller: Controller): void {
      if (signal && abandoned && !body.settled) failOnAbort(body, signal, new WeakRef(controller));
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
        enqueue(controller, value);
      } catch (error) {
        controller.error(toFailure('terminated', error, signal));
      }
    },
    cancel: () => body.cancel(),
  };
}

/** Reads `body` no faster than the stream is read. Cancelling or dropping the stream ends the call. */
export function toStream(body: ByteStream, signal: AbortSignal | undefined): ReadableStream<Uint8Array> {
  const whole = signal ? undefined : body.readArrived(Number.POSITIVE_INFINITY);
  const source = whole ? wholeSource(whole) : liveSource(body, signal);
  const stream = new ReadableStream<Uint8Array>(source, { highWaterMark: 0 });
  if (!body.settled) abandoned?.register(stream, body);
  return stream;
}
