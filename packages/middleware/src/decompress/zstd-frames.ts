// Node's zstd decoder stops after the first frame, and takes a frame that is cut short for a whole
// one. So the frames are told apart here, by their headers (RFC 8878 3.1).

/** Stands between the chunks of two frames. */
export const END_OF_FRAME = Symbol('end of frame');

/** The next bytes of a frame: a little-endian number to read, or content to pass over. */
type Field = { read: number } | { skip: number };

const MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const RUN_LENGTH_BLOCK = 1;

/** Asks for the fields of one frame in turn. */
function* fieldsOfFrame(): Generator<Field, void, number> {
  const magic = yield { read: 4 };
  if (magic >>> 4 === SKIPPABLE_MAGIC) {
    yield { skip: yield { read: 4 } };
    return;
  }
  if (magic !== MAGIC) throw new Error('a frame has no magic number');
  const flags = yield { read: 1 };
  const singleSegment = (flags >> 5) & 1;
  const contentSizeBytes = [singleSegment, 2, 4, 8][flags >> 6] as number;
  const dictionaryBytes = [0, 1, 2, 4][flags & 3] as number;
  yield { skip: 1 - singleSegment + dictionaryBytes + contentSizeBytes };
  for (let last = false; !last; ) {
    const block = yield { read: 3 };
    last = (block & 1) === 1;
    yield { skip: ((block >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : block >> 3 };
  }
  const hasChecksum = flags & 4;
  if (hasChecksum) yield { skip: 4 };
}

/** Follows one frame through any number of chunks. */
class Frame {
  readonly #fields = fieldsOfFrame();
  #field = this.#fields.next().value;
  #seen = 0;
  #value = 0;

  get ended(): boolean {
    return !this.#field;
  }

  /** Returns how many of the chunk's bytes belong to the frame. */
  take(chunk: Uint8Array): number {
    let at = 0;
    while (this.#field) {
      const field = this.#field;
      const size = 'read' in field ? field.read : field.skip;
      const count = Math.min(size - this.#seen, chunk.length - at);
      if ('read' in field) {
        for (let i = 0; i < count; i += 1) this.#value += (chunk[at + i] as number) * 256 ** (this.#seen + i);
      }
      at += count;
      this.#seen += count;
      if (this.#seen < size) break;
      this.#field = this.#fields.next(this.#value).value;
      this.#seen = 0;
      this.#value = 0;
    }
    return at;
  }
}

/** The same bytes, with the end of each frame marked. Throws `toError` of anything that is not whole frames. */
export async function* splitFrames(
  input: AsyncIterable<Uint8Array>,
  toError: (cause: unknown) => Error,
): AsyncGenerator<Uint8Array | typeof END_OF_FRAME> {
  let frame: Frame | undefined;
  for await (let chunk of input) {
    while (chunk.length > 0) {
      frame ??= new Frame();
      let taken: number;
      try {
        taken = frame.take(chunk);
      } catch (cause) {
        throw toError(cause);
      }
      yield chunk.subarray(0, taken);
      chunk = chunk.subarray(taken);
      if (!frame.ended) continue;
      frame = undefined;
      yield END_OF_FRAME;
    }
  }
  if (frame) throw toError(new Error('unexpected end of file'));
}
