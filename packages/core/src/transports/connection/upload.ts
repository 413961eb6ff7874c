import type { Writable } from 'node:stream';
import type { Exchange } from '../exchange';

function firstOf(stream: Writable, event: string): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      stream.off(event, done).off('close', done);
      resolve();
    };
    stream.on(event, done).on('close', done);
  });
}

const isClosed = (sink: Writable): boolean => sink.destroyed || sink.writableEnded;

/** Streams the request body with backpressure. Resolves once it is out, or can go no further. */
export async function pump(exchange: Exchange, body: AsyncIterable<Uint8Array>, sink: Writable): Promise<void> {
  try {
    for await (const chunk of exchange.upload(body)) {
      if (isClosed(sink)) return;
      if (!sink.write(chunk)) await firstOf(sink, 'drain');
    }
    if (!isClosed(sink)) await firstOf(sink.end(), 'finish');
  } catch (error) {
    exchange.fail(error);
  }
}

/** Ends the exchange at the end of its response, which may come before the end of a streamed upload. */
export function endAfterUpload(
  exchange: Exchange,
  status: number,
  sink: Writable,
  upload: Promise<void> | undefined,
): void {
  if (!upload || sink.writableEnded) {
    exchange.end();
  } else if (status < 300) {
    void upload.then(() => exchange.end());
  } else {
    // The server has refused the rest (RFC 9112 9.5).
    exchange.end();
    sink.destroy();
  }
}
