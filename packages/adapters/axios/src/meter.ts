// What is done to a body as it moves: `maxRate`, the progress listeners, and the size limits.
import { setTimeout as sleep } from 'node:timers/promises';
import type { RequestBody } from '@shallot/core';
import { ByteStream, openBody } from '@shallot/core/kit';
import type { AxiosCall } from './call';
import { type Direction, ProgressReporter } from './progress';

/** Passes a body on at the allowed rate, and reports its progress. */
export type Meter = (body: RequestBody, total: number | undefined) => ByteStream;

// As in axios, half a second's allowance may go at once.
const WINDOW_MS = 500;
const SLICE = 64 * 1024;

/** A stream of what `transform` makes of `body`. It starts when first read, and cancelling it stops `body` at once. */
function through(body: RequestBody, transform: (input: ByteStream) => AsyncIterator<Uint8Array>): ByteStream {
  const input = openBody(body);
  const chunks = transform(input);
  let reading = false;
  const pull = async (): Promise<void> => {
    if (reading) return;
    reading = true;
    try {
      for (let room = true; room; ) {
        const { done, value } = await chunks.next();
        if (done) return output.end();
        room = output.push(value);
      }
    } catch (error) {
      output.fail(error);
    } finally {
      reading = false;
    }
  };
  const cancel = (): void => {
    input.cancel();
    chunks.return?.().catch(() => {});
  };
  const output = new ByteStream({ pull, cancel });
  return output;
}

async function* paced(chunks: AsyncIterable<Uint8Array>, bytesPerSecond: number): AsyncGenerator<Uint8Array> {
  const allowance = Math.ceil((bytesPerSecond * WINDOW_MS) / 1000);
  let windowEnd = 0;
  let left = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; ) {
      if (left === 0 || performance.now() >= windowEnd) {
        if (performance.now() < windowEnd) await sleep(windowEnd - performance.now());
        windowEnd = performance.now() + WINDOW_MS;
        left = allowance;
      }
      const piece = chunk.subarray(start, start + Math.min(left, SLICE));
      start += piece.length;
      left -= piece.length;
      yield piece;
    }
  }
}

/** The meter for one direction of a call, if it needs one. */
export function meterOf({ config }: AxiosCall, direction: Direction): Meter | undefined {
  const { maxRate } = config;
  const rate = Number(Array.isArray(maxRate) ? maxRate[direction === 'upload' ? 0 : 1] : maxRate);
  const listener = direction === 'upload' ? config.onUploadProgress : config.onDownloadProgress;
  if (!(rate > 0) && !listener) return undefined;
  return (body, total) =>
    through(body, async function* (input) {
      const reporter = listener && new ProgressReporter(listener, direction, total);
      try {
        for await (const piece of paced(input, rate > 0 ? rate : Number.POSITIVE_INFINITY)) {
          reporter?.add(piece.length);
          yield piece;
        }
      } finally {
        reporter?.flush();
      }
    });
}

/** The same bytes, or `tooLarge()` as soon as they pass `limit`. */
export function limited(body: RequestBody, limit: number, tooLarge: () => Error): ByteStream {
  return through(body, async function* (input) {
    let size = 0;
    for await (const chunk of input) {
      size += chunk.length;
      if (size > limit) throw tooLarge();
      yield chunk;
    }
  });
}
