import { EventEmitter } from 'node:events';
import { DEFAULT_MAX_BYTES } from '@shallot/core/kit';

/** What a {@link ReplayBuffer} can write to. */
export interface Sink {
  write(chunk: Buffer): boolean;
  once(event: 'drain', listener: () => void): unknown;
}

/** Keeps a request body, so that it can be written to any number of requests. */
export class ReplayBuffer extends EventEmitter {
  /** The most bytes to keep. */
  max: number;
  ended = false;
  /** Whether pushed chunks are kept, or only relayed. */
  buffer = true;
  /** Whether more than `max` bytes have been pushed. */
  bailout = false;
  pipes: Sink[] = [];
  chunks: Buffer[] = [];
  length = 0;
  readonly #replaying = new Set<Sink>();

  constructor(max?: number | null) {
    super();
    this.max = max || DEFAULT_MAX_BYTES;
  }

  /** Returns false once the buffer is over `max`. */
  push(chunk: Buffer): boolean {
    if (this.ended) throw new Error('Trying to push after end');
    if (this.buffer) {
      this.chunks.push(chunk);
      this.length += Buffer.byteLength(chunk);
      this.bailout ||= this.length > this.max;
    }
    for (const sink of this.pipes) sink.write(chunk);
    return !this.bailout;
  }

  /** Replays the chunks so far, then relays the rest. Returns false if `sink` is piped already. */
  pipe(sink: Sink, callback: () => void = () => {}): boolean {
    if (this.pipes.includes(sink) || this.#replaying.has(sink)) {
      setImmediate(callback);
      return false;
    }
    const attach = (): void => {
      if (!this.#replaying.delete(sink)) return;
      this.pipes.push(sink);
      this.emit('pipe', sink);
    };
    this.#replaying.add(sink);
    if (this.chunks.length === 0) attach();
    this.replay(sink, () => {
      attach();
      callback();
    });
    return true;
  }

  unpipe(sink: Sink): void {
    this.#replaying.delete(sink);
    if (!this.pipes.includes(sink)) return;
    this.pipes = this.pipes.filter((other) => other !== sink);
    this.emit('unpipe', sink);
  }

  /** Writes the chunks kept to `sink`, with backpressure. `callback` is never called in the same tick. */
  replay(sink: Sink, callback: () => void): void {
    const { chunks } = this;
    let written = 0;
    const finish = (): void => (written < chunks.length ? write() : callback());
    const write = (): void => {
      let room = true;
      while (room && written < chunks.length) room = sink.write(chunks[written++] as Buffer);
      if (room) process.nextTick(finish);
      else sink.once('drain', write);
    };
    if (chunks.length === 0) process.nextTick(callback);
    else write();
  }

  /** Drops the chunks, and keeps no more. */
  dump(): void {
    this.buffer = false;
    this.chunks = [];
    this.length = 0;
  }

  /** Refuses further chunks, and emits `end`. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.emit('end');
  }
}
