import type { Transform } from 'node:stream';
import { ByteStream, openBody } from '@shallot/core/kit';
import type { Coding } from './codings';
import { END_OF_FRAME } from './zstd-frames';

// Decoding this much holds the event loop for about a millisecond.
const MAX_WHOLE_INPUT = 64 * 1024;
const WHOLE_OUTPUT = { maxOutputLength: 256 * 1024 };

type ToError = (cause: unknown) => Error;

/** Undoes one coding. A small body that has all arrived is decoded in one step, which spares it the thread pool. */
export function inflate(body: AsyncIterable<Uint8Array>, coding: Coding, toError: ToError): ByteStream {
  const input = openBody(body);
  const whole = coding.decodeWhole && !input.taken ? input.readArrived(MAX_WHOLE_INPUT) : undefined;
  if (!whole) return inflateStream(input, coding, toError);
  try {
    return openBody(coding.decodeWhole?.(whole, WHOLE_OUTPUT));
  } catch {
    // The stream takes a body of any length, and gives what comes before a fault.
    return inflateStream(openBody(whole), coding, toError);
  }
}

/** Decodes no faster than the result is read. An empty body stays empty. */
function inflateStream(input: ByteStream, { open, split }: Coding, toError: ToError): ByteStream {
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
