import { type Client, type Context, createClient, layer, type Next, type Pipeline } from '@shallot/core';
import { sharedPipeline } from '@shallot/core/kit';
import { nodeTransport } from '@shallot/core/node';
import { bufferForRetry } from '@shallot/middleware/buffer';
import { decompress } from '@shallot/middleware/decompress';
import { redirect } from '@shallot/middleware/redirect';
import type { Emitter } from './emit';
import { restlerEvents } from './events';

/** What the layers need of the legacy call, which travels as the `restler` option. */
export interface LegacyCall extends Emitter {
  /** The native call has begun. */
  begin(ctx: Context): void;
  /** The first request, or that of a redirect, is about to enter the user's layers. */
  beginHop(ctx: Context): void;
  /** Whether a listener is reading the body of the latest response for itself. */
  readonly bodySeen: boolean;
}

/** Layers beneath every legacy call in the process. They see each redirect, and bodies already decompressed. */
export const pipeline: Pipeline = sharedPipeline('restler');

const callOf = (ctx: Context): LegacyCall => ctx.options.restler as LegacyCall;

function restlerHop(ctx: Context, next: Next): Promise<void> {
  callOf(ctx).beginHop(ctx);
  return next();
}

export const client: Client = createClient({
  transport: nodeTransport(),
  use: [
    restlerEvents((ctx) => {
      callOf(ctx).begin(ctx);
      return callOf(ctx);
    }),
    redirect(),
    restlerHop,
    bufferForRetry({ limit: (ctx) => ctx.options.maxResponseBytes, seen: (ctx) => callOf(ctx)?.bodySeen }),
    pipeline,
    layer({ inside: ['reuse'] }, decompress({ acceptEncoding: false })),
  ],
});
