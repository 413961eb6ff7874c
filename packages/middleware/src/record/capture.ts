import { type Context, isShallotError, type Next, ShallotError } from '@shallot/core';
import { ByteStream, DEFAULT_MAX_BYTES, openBody } from '@shallot/core/kit';
import { mediaTypeOf } from '../codec/media-type';
import { decompress } from '../decompress';
import { report } from '../observe/report';
import { ByteBuffer } from '../streams/byte-buffer';
import type { Received } from './entry';

// A HAR holds decoded bodies. The live response is decoded too, so that it equals its replay.
const decode = decompress({ acceptEncoding: false });

export function tooLarge({ request }: Context, which: string): ShallotError {
  return new ShallotError('TOO_LARGE', `a ${which} body over ${DEFAULT_MAX_BYTES} bytes cannot be recorded`, {
    request,
  });
}

/** Sends the request, and hands `save` the response before any reader comes to the end of its body. */
export async function capture(ctx: Context, next: Next, save: (received: Received) => void): Promise<void> {
  const started = new Date();
  const start = performance.now();
  const elapsed = (): number => Math.round(performance.now() - start);
  await decode(ctx, next);
  const wait = elapsed();
  const { response } = ctx;
  if (!response) return;
  const head = { status: response.status, statusText: response.statusText, headers: { ...response.headers } };
  // These may never end, so they are passed on as they come.
  const live =
    head.status < 300 &&
    (ctx.options.responseType === 'stream' || mediaTypeOf(head.headers['content-type']) === 'text/event-stream');
  const input = openBody(response.body);
  const received = new ByteBuffer();
  let over = false;
  let wake = (): void => {};

  const finish = (cut: boolean): void => {
    if (over) return;
    over = true;
    save({ ...head, body: received.take(), cut, started, wait, receive: elapsed() - wait });
  };
  const output = new ByteStream({
    pull: () => wake(),
    cancel() {
      input.cancel();
      wake();
      // The reader has gone, so there is no call left to fail.
      report('record', () => finish(true));
    },
  });
  const copy = async (): Promise<void> => {
    for await (const chunk of input) {
      if (received.size + chunk.length > DEFAULT_MAX_BYTES) {
        over = true;
        throw tooLarge(ctx, 'response');
      }
      received.append(chunk);
      if (!output.push(chunk) && live && !output.settled) await new Promise<void>((resolve) => (wake = resolve));
    }
    finish(false);
    output.end();
  };

  response.body = output;
  const copied = copy().catch((error: unknown) => {
    output.fail(error);
    // The body of a redirect is never read, so a failure to save it would go unheard.
    if (!live && (isShallotError(error, 'RECORDING') || isShallotError(error, 'TOO_LARGE'))) throw error;
  });
  if (!live) await copied;
}
