import { type Client, createClient, createPipeline, type Pipeline } from '@shallot/core';
import { nodeTransport } from '@shallot/core/node';
import { decompress } from '@shallot/middleware/decompress';
import { type RedirectOptions, redirect } from '@shallot/middleware/redirect';
import type { Attempt } from './attempt';
import { restlerEvents } from './events';

export const REDIRECTS: ReadonlySet<number | undefined> = new Set([301, 302, 303, 307, 308]);

// Unlike a browser, restler repeats a POST after a 301 or 302.
const policy: RedirectOptions['policy'] = ({ method }, { status }) =>
  REDIRECTS.has(status) && (status === 303 ? 'GET' : method);

/** Layers beneath every legacy call. They see each redirect, and bodies already decompressed. */
export const pipeline: Pipeline = createPipeline();

export const client: Client = createClient({
  transport: nodeTransport(),
  use: [
    restlerEvents((ctx) => (ctx.options.restler as Attempt).begin(ctx)),
    redirect({ policy }),
    pipeline,
    decompress({ acceptEncoding: false }),
  ],
});
