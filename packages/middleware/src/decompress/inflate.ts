import type { Transform } from 'node:stream';
import { ByteStream, openBody } from '@shallot/core/kit';
import type { Coding } from './codings';
import { END_OF_FRAME } from './zstd-frames';

/** Undoes one coding, no faster than the result is read. An empty body stays empty. */
export function inflate(
  body: AsyncIterable<Uint8Array>,
  { open, split }: Coding,
  toError: (cause: unknown) => Error,
): ByteStream {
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

  async function finish(): Promise<void> {
    decoder?.end();
    await decoded;
    decoder = undefined;
  }

  async function feed(): Promise<void> {
    for await (const chunk of split?.(input, toError) ?? input) {
      if (output.settled) return;
      if (chunk === END_OF_FRAME) {
        await finish();
        continue;
      }
      decoder ??= begin(chunk);
      // A decoder that has finished takes no more, but the response must still reach its end.
      if (!decoder.destroyed && !decoder.write(chunk)) await drained(decoder);
    }
    await finish();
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
