import type { Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import { concatBytes } from '@shallot/core/kit';
import { type END_OF_FRAME, splitFrames } from './zstd-frames';

/** How to undo one content coding. */
export interface Coding {
  /** Makes a decoder for a body, or a frame of one, that begins with `start`. */
  open(start: Uint8Array): Transform;
  /** Decodes a whole body in one step. Throws if it is damaged, or would pass `maxOutputLength` bytes. */
  decodeWhole?(body: Uint8Array, limit: { maxOutputLength: number }): Uint8Array;
  /** Cuts the body into the chunks that its decoder needs. Each frame gets a decoder of its own. */
  split?(
    body: AsyncIterable<Uint8Array>,
    toError: (cause: unknown) => Error,
  ): AsyncIterable<Uint8Array | typeof END_OF_FRAME>;
}

/** What `node:zlib` has from Node 22.15 on. */
interface WithZstd {
  createZstdDecompress?(options: object): Transform;
  constants: { ZSTD_d_windowLogMax?: number };
}

// Fetched by name when first needed, so that bundlers for the browser never see it.
const zlib = (): typeof Zlib & WithZstd => process.getBuiltinModule('node:zlib');

// Four times zlib's default: each chunk of output costs a trip to the thread pool.
const OPTIONS = { chunkSize: 64 * 1024 };

// A frame says how much memory its decoder must take. In HTTP that is at most 8 MB (RFC 9659 3).
const ZSTD_MAX_WINDOW_LOG = 23;

// RFC 1950 2.2: method 8, and a header that divides by 31.
const hasZlibHeader = ([first = 0, second = 0]: Uint8Array): boolean =>
  (first & 0x8f) === 8 && (first * 256 + second) % 31 === 0;

/** The same bytes, with the first two in one chunk: they tell the two kinds of deflate apart. */
async function* withWholeStart(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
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

const gzip: Coding = {
  open: () => zlib().createGunzip(OPTIONS),
  decodeWhole: (body, limit) => zlib().gunzipSync(body, limit),
};

const brotli: Coding = {
  open: () => zlib().createBrotliDecompress(OPTIONS),
  decodeWhole: (body, limit) => zlib().brotliDecompressSync(body, limit),
};

const deflate: Coding = {
  // Some servers leave out the zlib wrapper (RFC 9110 8.4.1.2).
  open: (start) => (hasZlibHeader(start) ? zlib().createInflate(OPTIONS) : zlib().createInflateRaw(OPTIONS)),
  decodeWhole: (body, limit) =>
    hasZlibHeader(body) ? zlib().inflateSync(body, limit) : zlib().inflateRawSync(body, limit),
  split: withWholeStart,
};

const zstd: Coding = {
  open() {
    const { createZstdDecompress, constants } = zlib() as Required<WithZstd>;
    return createZstdDecompress({
      ...OPTIONS,
      params: { [Number(constants.ZSTD_d_windowLogMax)]: ZSTD_MAX_WINDOW_LOG },
    });
  },
  split: splitFrames,
};

const CODINGS = new Map<string, Coding>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', deflate],
  ['br', brotli],
]);

/** The coding of a name, if this version of Node can undo it. */
export function codingNamed(name: string): Coding | undefined {
  return name === 'zstd' && zlib().createZstdDecompress ? zstd : CODINGS.get(name);
}
