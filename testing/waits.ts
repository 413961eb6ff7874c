import type { Writable } from 'node:stream';

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for a condition, and fails if it never holds. */
export async function until(condition: () => unknown, ms = 8000): Promise<void> {
  for (const end = Date.now() + ms; !condition(); await sleep(5)) {
    if (Date.now() > end) throw new Error(`never happened: ${condition}`);
  }
}

/** What a promise rejects with. Fails if it resolves. */
export function failure(promise: PromiseLike<unknown>): Promise<unknown> {
  return Promise.resolve(promise).then(
    () => Promise.reject(new Error('expected a failure, but the call succeeded')),
    (error) => error,
  );
}

/** Writes the pieces with a pause after each, so that they arrive apart. */
export async function drip(sink: Writable, pieces: Iterable<string | Uint8Array>, gapMs = 5): Promise<void> {
  for (const piece of pieces) {
    if (sink.destroyed) return;
    sink.write(piece);
    await sleep(gapMs);
  }
}

export async function collect(body: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const part of body) chunks.push(part);
  return Buffer.concat(chunks);
}
