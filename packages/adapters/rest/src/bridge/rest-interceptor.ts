import {
  type Context,
  type LayerTraits,
  type Middleware,
  readBody,
  repeatable,
  type Send,
  ShallotError,
  type ShallotRequest,
  type ShallotResponse,
} from '@shallot/core';
import { isOneShot, openBody, withoutCredentials } from '@shallot/core/kit';
import { decompress } from '@shallot/middleware/decompress';
import { cancelRequest, whenCanceled } from '../chain/cancel';
import { asClient, toRequest } from '../chain/client';
import { withResponseMethods } from '../chain/response-promise';
import { contentOf, setText } from '../message/entity';
import { serialized, setParsed } from '../message/entity-state';
import { normalizeHeaders } from '../message/headers';
import { isResponse, nodeErrorOf, setHead, setRefused, toNativeError, toRejection } from '../message/outcome';
import type { Client, ClientFunction, Request, Response } from '../types';
import { addPrefix } from '../url/build';
import { isForeign, parseUrl } from '../url/origin';
import { toReply, withBraces } from './reply';

import pathPrefix = require('../interceptor/pathPrefix');

declare module '@shallot/core' {
  interface CallOptions {
    /** More fields for the request that rest.js interceptors see, such as `csrfToken`. */
    rest?: Request | undefined;
  }
}

/** One native call, while the interceptor has it. */
interface NativeCall {
  readonly ctx: Context;
  readonly send: Send;
  readonly layer: Middleware;
  /** What each response was made from. */
  readonly sources: WeakMap<object, { native: ShallotResponse; bytes: Uint8Array | undefined }>;
  /** Links may be followed long after. */
  over: boolean;
}

// Fetched by name, so that bundlers for the browser never see it.
const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
const originators = hooks && new hooks.AsyncLocalStorage<Client>();

const undoCoding = decompress({ acceptEncoding: false });

// The options of other layers, which may or may not be installed.
const optionsOf = (ctx: Context): Record<string, unknown> => ctx.options as Record<string, unknown>;
const isRead = (layers: readonly Middleware[], option: string): boolean =>
  layers.some(({ reads }) => reads?.includes(option));
const limitOf = (ctx: Context): number | undefined => optionsOf(ctx).maxResponseBytes as number | undefined;

function toLegacyRequest(ctx: Context): Request {
  const { method, url, headers, body } = ctx.request;
  const request: Request = { method, path: url.href, headers: normalizeHeaders(headers) };
  if (!isRead(ctx.layers, 'params')) {
    request.path = withBraces(url.href, ctx.target);
    if (optionsOf(ctx).params) request.params = optionsOf(ctx).params as Request['params'];
  }
  if (url.origin !== ctx.origin) request.credentialOrigin = ctx.origin;
  if (body !== undefined) request.entity = body;
  if (['json', 'form', 'multipart'].some((option) => option in ctx.options)) serialized.add(request);
  return Object.assign(request, ctx.options.rest);
}

function toNativeRequest(ctx: Context, request: Request): ShallotRequest {
  const url = parseUrl(request.path, request.linkBase ?? ctx.request.url.href);
  if (!url) throw new ShallotError('INVALID_REQUEST', 'an interceptor gave a path that is not a valid URL', ctx);
  request.method ||= request.entity ? 'POST' : 'GET';
  const content = contentOf(request);
  const given = Object.entries(content.headers ?? {}).filter(([, value]) => value !== undefined);
  const headers = Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), [value].flat().join(', ')]));
  const method = request.method.toUpperCase();
  return { method, url, headers: isForeign(request) ? withoutCredentials(headers) : headers, body: content.body };
}

async function readEntity(
  ctx: Context,
  exchange: Pick<Context, 'request' | 'response'>,
  response: Partial<Response>,
): Promise<Uint8Array | undefined> {
  const native = exchange.response;
  const streamed = optionsOf(ctx).responseType === 'stream';
  // Inside `standard()`, the body is still compressed.
  if (!streamed) await undoCoding(exchange as Context, async () => {});
  setHead(response, native);
  if (streamed) {
    response.entity = native.body;
    return undefined;
  }
  const bytes = await readBody(exchange, limitOf(ctx));
  setText(response, bytes, native.headers['content-type']);
  if (native.data !== undefined && native.data !== response.entity) setParsed(response, native.data);
  return bytes;
}

/** The interceptor's parent client: the inner layers. */
async function sendInward({ ctx, send, sources, over }: NativeCall, request: Request): Promise<unknown> {
  if (request.canceled) throw { request, error: 'precanceled' };
  const outgoing = toNativeRequest(ctx, request);
  const response: Partial<Response> = { request, url: outgoing.url.href };
  const controller = new AbortController();
  const forget = whenCanceled(request, () => controller.abort());
  try {
    const native = await send(outgoing, { signal: controller.signal, detached: over });
    Object.assign(response, { url: native.url, status: { code: native.status, text: native.statusText } });
    sources.set(response, { native, bytes: await readEntity(ctx, { request: outgoing, response: native }, response) });
    return response;
  } catch (error) {
    if (!over) ctx.throwIfAborted();
    await setRefused(response, error, outgoing, limitOf(ctx));
    throw toRejection(response, error, nodeErrorOf(error));
  } finally {
    forget();
  }
}

function answer({ ctx, layer, sources }: NativeCall, outcome: unknown): ShallotResponse {
  // An interceptor may give anything in place of the response, as `entity` does.
  const last = ctx.response as ShallotResponse | undefined;
  const response = isResponse(outcome)
    ? outcome
    : { status: last && { code: last.status, text: last.statusText }, headers: last?.headers, entity: outcome };
  const source = sources.get(response);
  const reply = toReply(response);
  // Text is left for a `parse` layer further out.
  const parsers = source ? ctx.layers : ctx.layers.slice(0, ctx.layers.indexOf(layer));
  const awaitsParse = isRead(parsers, 'responseType') && source?.native.data === undefined;
  const isBody = typeof response.entity === 'string' || isOneShot(response.entity);
  const data = isBody && awaitsParse ? undefined : response.entity;
  const body = reply.data !== undefined && source?.bytes ? openBody(source.bytes) : reply.body;
  const native = ctx.respond({ ...reply, body, data, url: (response as Partial<Response>).url ?? last?.url });
  ctx.response = source ? Object.assign(source.native, native) : native;
  return ctx.response;
}

/** The core resolves a URL before any layer runs, so a prefix has to be added ahead of that. */
function traitsOf(interceptor: unknown, config: unknown): LayerTraits {
  const prefix = interceptor === pathPrefix && (config as { prefix?: string } | undefined)?.prefix;
  return {
    reads: ['rest'],
    merges: ['rest'],
    ...(prefix && { expand: (target) => addPrefix(String(prefix), target) }),
  };
}

/**
 * Runs a rest.js interceptor as a layer of a native client. The interceptor is set up once.
 *
 * @example
 * createClient({ use: [restInterceptor(mime, { mime: 'application/json' })] });
 */
export function restInterceptor<Config>(
  interceptor: (parent: Client, config: Config) => ClientFunction,
  config?: NoInfer<Config>,
): Middleware {
  // All calls share one parent, which must tell whose request it has. A request and its copies name
  // their originator; one made afresh is known by the async context, or by being the only call.
  const byOriginator = new WeakMap<object, NativeCall>();
  const active = new Set<NativeCall>();

  const parent = asClient((input) => {
    const request = toRequest(input);
    const [only] = active.size === 1 ? active : [];
    const call =
      byOriginator.get(request.originator as object) ?? byOriginator.get(originators?.getStore() as object) ?? only;
    if (call) return withResponseMethods(sendInward(call, request));
    const reason = 'an interceptor made a request that belongs to no call: give it the originator of the first';
    return withResponseMethods(Promise.reject(new ShallotError('INVALID_REQUEST', reason)));
  });
  const client = interceptor(parent, config as Config);

  const layer: Middleware = repeatable(
    async function restInterceptor(ctx, send) {
      const call: NativeCall = { ctx, send, layer, sources: new WeakMap(), over: false };
      const originator: Client = asClient((input) => {
        const request = Object.assign(toRequest(input), { originator });
        return originators ? originators.run(originator, client, request) : client(request);
      }, parent);
      byOriginator.set(originator, call);
      const request = toLegacyRequest(ctx);
      const forget = ctx.onEnd((reason) => reason && cancelRequest(request));
      active.add(call);
      try {
        return answer(call, await originator(request));
      } catch (reason) {
        ctx.throwIfAborted();
        throw toNativeError(
          reason,
          ctx.request,
          isResponse(reason) && reason.status ? answer(call, reason) : undefined,
        );
      } finally {
        call.over = true;
        active.delete(call);
        forget();
      }
    },
    traitsOf(interceptor, config),
  );
  return layer;
}
