import type { Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import { ByteStream, concatBytes, openBody } from '@shallot/core/kit';

// Fetched by name when first needed, so that bundlers for the browser never see it.
const zlib = (): typeof Zlib => process.getBuiltinModule('node:zlib');

// Four times zlib's default: each chunk of output costs a trip to the thread pool.
const OPTIONS = { chunkSize: 64 * 1024 };

// RFC 1950 2.2: method 8, and a header that divides by 31.
const hasZlibHeader = ([first = 0, second = 0]: Uint8Array): boolean =>
  (first & 0x8f) === 8 && (first * 256 + second) % 31 === 0;

/** Makes a decoder for a body that begins with `start`. */
export type Open = (start: Uint8Array) => Transform;

const gunzip: Open = () => zlib().createGunzip(OPTIONS);

export const DECODERS = new Map<string, Open>([
  ['gzip', gunzip],
  ['x-gzip', gunzip],
  // Some servers leave out the zlib wrapper (RFC 9110 8.4.1.2).
  ['deflate', (start) => (hasZlibHeader(start) ? zlib().createInflate(OPTIONS) : zlib().createInflateRaw(OPTIONS))],
  ['br', () => zlib().createBrotliDecompress(OPTIONS)],
]);

/** The same bytes, with the first two in one chunk: they tell the two kinds of deflate apart. */
async function* withWholeStart(input: ByteStream): AsyncGenerator<Uint8Array> {
  let first: Uint8Array | undefined;
  let started = false;
  for await (const chunk of input) {
    if (started || chunk.length > 1) {
      yield first ? concatBytes([first, chunk], chunk.length + 1) : chunk;
      first = undefined;
    } else {
      first = chunk;
    }
    started = true;
  }
  if (first) yield first;
}

/** Undoes one coding, no faster than the result is read. An empty body stays empty. */
export function inflate(body: AsyncIterable<Uint8Array>, open: Open, toError: (cause: unknown) => Error): ByteStream {
  const input = openBody(body);
  let decoder: Transform | undefined;
  const output = new ByteStream({
    pull: () => decoder?.resume(),
    cancel() {
      decoder?.destroy();
      input.cancel();
    },
  });

  let decoded: Promise<unknown> | undefined;
  function begin(start: Uint8Array): Transform {
    const opened = open(start);
    opened.on('data', (chunk: Uint8Array) => output.push(chunk) || opened.pause());
    opened.on('error', (cause) => output.fail(toError(cause)));
    decoded = new Promise((resolve) => opened.on('end', resolve).on('close', resolve));
    return opened;
  }

  async function feed(): Promise<void> {
    for await (const chunk of withWholeStart(input)) {
      if (output.settled) return;
      decoder ??= begin(chunk);
      // A decoder that has finished takes no more, but the response must still reach its end.
      if (!decoder.destroyed && !decoder.write(chunk)) await drained(decoder);
    }
    decoder?.end();
    await decoded;
    output.end();
  }

  feed().catch((error) => output.fail(error));
  return output;
}

function drained(decoder: Transform): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      decoder.off('drain', done).off('close', done);
      resolve();
    };
    decoder.on('drain', done).on('close', done);
  });
}
