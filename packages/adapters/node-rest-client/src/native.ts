import {
  type Context,
  createClient,
  layer,
  type Client as NativeClient,
  type Next,
  type Pipeline,
} from '@shallot/core';
import { sharedPipeline } from '@shallot/core/kit';
import { nodeTransport } from '@shallot/core/node';
import { bufferForRetry } from '@shallot/middleware/buffer';
import { decompress } from '@shallot/middleware/decompress';
import { type RedirectOptions, redirect, redirectMethod } from '@shallot/middleware/redirect';
import type { Call } from './call';
import { nrcParsers, nrcSerializers } from './layers';
import type { Route } from './proxy';
import type { Client } from './types';

/** Layers beneath the calls of every client in the process. They see each redirect, and bodies already decompressed. */
export const pipeline: Pipeline = sharedPipeline('node-rest-client');

// Any 3xx with a Location is followed, as follow-redirects does.
const policy: RedirectOptions['policy'] = (request, response) =>
  response.status >= 300 &&
  response.status < 400 &&
  response.headers.location !== '' &&
  (redirectMethod(request, response) || request.method);

function legacyCall(ctx: Context, next: Next): Promise<void> {
  (ctx.options.nrc as Call).begin(ctx);
  return next();
}

function legacyHop(ctx: Context, next: Next): Promise<void> {
  (ctx.options.nrc as Call).beginHop(ctx);
  return next();
}

const buffer = bufferForRetry({ limit: (ctx) => ctx.options.maxResponseBytes });
const followRedirects = redirect({ policy, limit: 21 });
const undoCodings = layer({ inside: ['reuse'] }, decompress({ acceptEncoding: false }));
const withoutProxy: Route = { transport: nodeTransport() };

/** Gives the native client for a legacy one. It is composed again only if the program changes the proxy. */
export function nativeClientOf(client: Client): () => NativeClient {
  let native: NativeClient | undefined;
  let composedFor: string | false | undefined;
  return () => {
    const proxy = client.useProxy && client.proxy;
    const key = proxy && [proxy.host, proxy.port, proxy.user, proxy.password, proxy.tunnel].join('\n');
    if (native && key === composedFor) return native;
    const { transport, layer: routing } = proxy
      ? (require('./proxy') as typeof import('./proxy')).routeThrough(proxy)
      : withoutProxy;
    const legacy = [legacyCall, nrcParsers(client.parsers), nrcSerializers(client.serializers), followRedirects];
    native = createClient({
      transport,
      use: [legacy, legacyHop, buffer, pipeline, client.pipeline, undoCodings, routing],
    });
    composedFor = key;
    return native;
  };
}
