import { asListener } from '../callback';
import { ShallotError } from '../errors';
import { concatBytes } from './bytes';

const HIGH_WATER_MARK = 64 * 1024;
// A waiting chunk costs over a hundred bytes however short it is, so this many are joined into one.
const MAX_LOOSE_CHUNKS = 1024;
const BRAND = Symbol.for('shallot.byteStream');

/** The producer's side of a {@link ByteStream}. */
export interface ByteSource {
  /** The reader wants more after `push` returned false, or has just begun. */
  pull(): void;
  /** Nothing more is wanted. Not called once the producer has ended the stream. */
  cancel(): void;
}

/**
 * A body that is pushed to and read once, with backpressure. It does the job of a Node or web
 * stream at a fraction of their cost, and runs on every platform.
 */
export class ByteStream implements AsyncIterable<Uint8Array> {
  #source: ByteSource | undefined;
  #chunks: Uint8Array[] = [];
  /** How many chunks at the end of the queue have not been joined. */
  #loose = 0;
  #size = 0;
  #highWaterMark = HIGH_WATER_MARK;
  #wantsPull = true;
  #taken = false;
  #settled = false;
  #failure: { error: unknown } | undefined;
  #wake: (() => void) | undefined;
  #listeners: ((error: unknown) => void)[] = [];

  constructor(source?: ByteSource) {
    this.#source = source;
  }

  static is(value: unknown): value is ByteStream {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  get [BRAND](): true {
    return true;
  }

  /** Whether reading has begun. */
  get taken(): boolean {
    return this.#taken;
  }

  /** Whether the stream has ended, failed or been cancelled. Chunks may remain to be read. */
  get settled(): boolean {
    return this.#settled;
  }

  /** Returns false when the producer should pause until `pull`. */
  push(chunk: Uint8Array): boolean {
    if (this.#settled) return false;
    if (chunk.length > 0) {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      this.#loose = Math.min(this.#loose + 1, this.#chunks.length);
      if (this.#loose === MAX_LOOSE_CHUNKS) this.#joinLoose();
      this.#wake?.();
    }
    this.#wantsPull = this.#size >= this.#highWaterMark;
    return !this.#wantsPull;
  }

  end(): void {
    this.#settle(undefined);
  }

  /** The reader gets what has arrived, then `error`. */
  fail(error: unknown): void {
    const source = this.#source;
    this.#settle({ error });
    source?.cancel();
  }

  /** Stops the producer. A reader gets an error, so that a part is never taken for the whole. */
  cancel(): void {
    if (!this.#settled) this.fail(new ShallotError('ABORTED', 'the body was discarded before its end'));
  }

  /** Calls `listener` once the stream has settled, with the error unless it ended whole. */
  onSettled(listener: (error?: unknown) => void): void {
    if (this.#settled) asListener(listener)(this.#failure?.error);
    else this.#listeners.push(asListener(listener));
  }

  /** All the bytes, if the stream has ended whole within `limit`. If not, it is left as it is. */
  readArrived(limit: number): Uint8Array | undefined {
    if (!this.#settled || this.#failure || !(this.#size <= limit)) return undefined;
    this.#take();
    const bytes = concatBytes(this.#chunks, this.#size);
    this.#chunks = [];
    return bytes;
  }

  /** All the bytes; or `undefined`, with the producer stopped, once they pass `limit`. */
  readAll(limit: number): Promise<Uint8Array | undefined> {
    return new Promise((resolve, reject) => {
      this.#take();
      this.#highWaterMark = Number.POSITIVE_INFINITY;
      const check = (): void => {
        if (this.#size <= limit && !this.#settled) return;
        this.#wake = undefined;
        if (this.#size > limit) resolve(undefined);
        else if (this.#failure) reject(this.#failure.error);
        else resolve(concatBytes(this.#chunks, this.#size));
        this.#chunks.length = 0;
        this.cancel();
      };
      this.#wake = check;
      check();
      this.#pull();
    });
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<Uint8Array> {
    this.#take();
    const iterator: AsyncIterableIterator<Uint8Array> = {
      next: () => this.#next(),
      return: async () => {
        this.cancel();
        return { done: true, value: undefined };
      },
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  async #next(): Promise<IteratorResult<Uint8Array>> {
    while (this.#chunks.length === 0 && !this.#settled) {
      await new Promise<void>((resolve) => {
        const earlier = this.#wake;
        const wake = (): void => {
          this.#wake = undefined;
          earlier?.();
          resolve();
        };
        this.#wake = wake;
        this.#pull();
      });
    }
    const value = this.#chunks.shift();
    if (value) {
      this.#size -= value.length;
      if (this.#size < this.#highWaterMark) this.#pull();
      return { done: false, value };
    }
    if (this.#failure) throw this.#failure.error;
    return { done: true, value: undefined };
  }

  #joinLoose(): void {
    const loose = this.#chunks.splice(-this.#loose);
    const size = loose.reduce((sum, chunk) => sum + chunk.length, 0);
    this.#chunks.push(concatBytes(loose, size));
    this.#loose = 0;
  }

  #take(): void {
    if (this.#taken) throw new ShallotError('INVALID_REQUEST', 'the body has already been read');
    this.#taken = true;
  }

  #pull(): void {
    if (!this.#wantsPull || this.#settled) return;
    this.#wantsPull = false;
    this.#source?.pull();
  }

  #settle(failure: { error: unknown } | undefined): void {
    if (this.#settled) return;
    this.#settled = true;
    // A response that the caller keeps should not keep its whole call.
    this.#source = undefined;
    this.#failure = failure;
    this.#wake?.();
    for (const listener of this.#listeners.splice(0)) listener(failure?.error);
  }
}
