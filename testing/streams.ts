import type { Writable } from 'node:stream';
import { sleep } from './waits';

/** Every item of an iterable. Pass `items` to see those that came before a failure. */
export async function all<Item>(iterable: AsyncIterable<Item>, items: Item[] = []): Promise<Item[]> {
  for await (const item of iterable) items.push(item);
  return items;
}

/** The bytes as a stream, cut at each of `cuts`, which wrap around. */
export async function* splitAt(bytes: Uint8Array, cuts: readonly number[]): AsyncGenerator<Uint8Array> {
  let start = 0;
  for (const end of [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length]) {
    yield bytes.subarray(start, end);
    start = end;
  }
}

export interface Flood {
  written: number;
  /** Resolves once the reader has stopped taking bytes, or has taken 200 MB. */
  stalled(): Promise<void>;
}

/** Writes `piece` again and again, as fast as the reader takes it. */
export function flood(sink: Writable, piece: string | Uint8Array): Flood {
  const state: Flood = {
    written: 0,
    async stalled() {
      for (let before = -1; before !== state.written && state.written < 2e8; await sleep(150)) before = state.written;
    },
  };
  const write = (): void => {
    do state.written += piece.length;
    while (!sink.destroyed && sink.write(piece));
  };
  sink.on('drain', write);
  write();
  return state;
}
