import { type ByteSource, ByteStream, concatBytes } from '@shallot/core/kit';

// No less than a ByteStream takes before it asks for a pause: only then does it ask for more.
const HIGH_WATER_MARK = 64 * 1024;

/**
 * A request body on its way from writes to the pipeline. If it has ended by the time it is sent, it
 * goes as bytes, which layers can read and send again; if not, as a stream.
 */
export class Upload implements ByteSource {
  ended = false;
  /** Whether nobody wants the rest, which is then thrown away. */
  dropped = false;
  /** Whether the writer should wait for `onDrain`. */
  full = false;
  readonly #limit: number;
  readonly #onDrain: () => void;
  #chunks: Uint8Array[] = [];
  #size = 0;
  #stream: ByteStream | undefined;

  /** `inMemory` bytes are held elsewhere already, so taking them all at once costs nothing. */
  constructor(inMemory: number, onDrain: () => void) {
    this.#limit = inMemory + HIGH_WATER_MARK;
    this.#onDrain = onDrain;
  }

  write(chunk: Uint8Array): boolean {
    if (this.dropped) return true;
    if (this.#stream) {
      this.full = !this.#stream.push(chunk);
    } else {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      this.full = this.#size >= this.#limit;
    }
    return !this.full;
  }

  end(): void {
    this.ended = true;
    this.#stream?.end();
  }

  /** The body to send. Called once. */
  take(): Uint8Array | ByteStream | undefined {
    const chunks = this.#chunks;
    this.#chunks = [];
    if (this.ended) return chunks.length > 0 ? concatBytes(chunks, this.#size) : undefined;
    this.#stream = new ByteStream(this);
    for (const chunk of chunks) this.#stream.push(chunk);
    return this.#stream;
  }

  pull(): void {
    if (!this.full) return;
    this.full = false;
    this.#onDrain();
  }

  cancel(): void {
    this.dropped = true;
    this.#chunks = [];
    this.#stream?.cancel();
    this.pull();
  }
}
