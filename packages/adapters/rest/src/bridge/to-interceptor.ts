import {
  type CallOptions,
  type Context,
  createClient,
  isShallotError,
  type Layers,
  layer,
  type Next,
  readBody,
  type ShallotResponse,
} from '@shallot/core';
import { Exchange, isSecretHeader, sendInstead } from '@shallot/core/kit';
import { cancelRequest, whenCanceled } from '../chain/cancel';
import { isObject } from '../chain/client';
import { setText } from '../message/entity';
import { setParsed } from '../message/entity-state';
import { isResponse, nodeErrorOf, setHead, toNativeError, toRejection } from '../message/outcome';
import { fromUtf8 } from '../message/utf8';
import { raw } from '../platform/raw';
import { limitOf } from '../platform/root-client';
import type { ClientFunction, Interceptor, Request, Response } from '../types';
import { urlOf } from '../url/origin';
import { randomId } from '../url/random-id';
import { toReply } from './reply';
import { RequestView } from './request-view';

import interceptor = require('../interceptor');

/** Tells a layer's stored copy of a response from text: `json` for a parsed entity, `bare` for an entity alone. */
const SHAPE = 'x-rest-entity';

interface Attempt {
  readonly response: Partial<Response>;
  readonly native: ShallotResponse;
  readonly body: ShallotResponse['body'];
  /** The body, where that was made from a parsed entity. */
  readonly json: unknown;
}

/** One legacy call, while the layers have it. */
interface LegacyCall {
  readonly request: Request;
  readonly view: RequestView;
  readonly parent: ClientFunction;
  readonly attempts: Attempt[];
  /** What the parent rejected with, by the error that the layers were shown. */
  readonly rejections: Map<unknown, unknown>;
  /** Whether an attempt has the caller's own request object, or the call is over. Others get a copy. */
  taken: boolean;
  /** Set while one attempt is being cancelled, which is no reason to stop the call. */
  dropping?: boolean;
  ctx?: Context;
}

const legacyCallOf = (ctx: Context): LegacyCall => (ctx.options as { restLegacyCall: LegacyCall }).restLegacyCall;

const keepContext = layer({ reads: ['restLegacyCall'] }, function toInterceptor(ctx, next) {
  legacyCallOf(ctx).ctx = ctx;
  return next();
});

/** A cache must not share an answer to credentials that it never saw. It learns of them as an observer. */
function reportCredentials(ctx: Context, sent: Request | undefined): void {
  const added = Object.entries(sent?.headers ?? {})
    .map(([name, value]) => [name.toLowerCase(), String(value)] as const)
    .filter(([name, value]) => isSecretHeader(name) && ctx.request.headers[name] !== value);
  if (added.length === 0) return;
  const headers = { ...ctx.request.headers, ...Object.fromEntries(added) };
  new Exchange({ ...ctx.request, headers, body: undefined }, ctx).end();
}

function respond(ctx: Context, outcome: unknown, request: Request): ShallotResponse {
  const response = isResponse(outcome) ? outcome : { entity: outcome };
  const reply = toReply(response);
  const json = reply.data === undefined ? undefined : reply.body;
  // A cache and dedupe pass over a response that has `data`; the JSON serves them as well.
  const isReused = ctx.layers.some(({ role }) => role === 'reuse');
  if (isReused) reportCredentials(ctx, response.request ?? request);
  const native = ctx.respond({ ...reply, url: urlOf(response)?.href, data: isReused && json ? undefined : reply.data });
  const shape = [response !== outcome && 'bare', json && 'json'].filter(Boolean).join(' ');
  if (shape) native.headers[SHAPE] = shape;
  legacyCallOf(ctx).attempts.push({ response, native, body: native.body, json });
  return native;
}

/** The innermost layer: the parent client takes the place of a transport. */
function parentClient(ctx: Context, next: Next): Promise<void> {
  // A request of a layer's own, as for an OAuth token, is no business of the parent's interceptors.
  return legacyCallOf(ctx) ? sendInstead(ctx, 'toInterceptor', askParent) : next();
}

async function askParent(ctx: Context): Promise<void> {
  ctx.throwIfAborted();
  const call = legacyCallOf(ctx);
  const { view, attempts, taken } = call;
  const request = taken ? { ...view.given, cancel: undefined } : call.request;
  call.taken = true;
  view.apply(ctx, request, attempts[0] && urlOf(attempts[0].response)?.origin);
  let dropped = false;
  const forget = ctx.onEnd(() => {
    dropped = true;
    dropAttempt(call, request);
  });
  try {
    respond(ctx, await call.parent(request), request);
  } catch (reason) {
    ctx.throwIfAborted();
    // A root client from elsewhere has its own `cancel`, which tells no one.
    if (request.canceled) call.ctx?.abort();
    const error = toNativeError(
      reason,
      ctx.request,
      isResponse(reason) && reason.status?.code ? respond(ctx, reason, request) : undefined,
    );
    call.rejections.set(error, reason);
    throw error;
  } finally {
    forget();
    if (!taken && !dropped) call.taken = false;
  }
}

// It stays beneath a cache, which would otherwise move past it.
const innermost = layer({ inside: ['reuse'] }, parentClient);

function dropAttempt(call: LegacyCall, request: Request): void {
  const { canceled } = request;
  call.dropping = true;
  try {
    cancelRequest(request);
  } finally {
    call.dropping = false;
  }
  if (request === call.request) request.canceled = canceled;
}

/** The parent's own response object where there is one, with the layers' changes. */
async function toLegacy({ request, attempts, ctx }: LegacyCall, native: ShallotResponse): Promise<unknown> {
  const attempt = attempts.find((one) => one.native === native) ?? attempts.at(-1);
  const exchange = { request: (ctx as Context).request, response: native };
  const response = attempt?.response ?? { request, url: request.path, raw: raw.create?.(exchange.request, native) };
  const { [SHAPE]: shape = '', ...headers } = native.headers;
  if (!attempt || response.status || response.headers)
    setHead(response, { ...native, headers: headers as typeof native.headers });
  // A layer that has replaced the body may be waiting for it to be read, as a cache is.
  const bytes = native.body === attempt?.body ? undefined : await readBody(exchange, limitOf(request));
  if (native.data !== undefined) {
    if (native.data !== response.entity) setParsed(response, native.data);
  } else if (bytes) {
    const json = shape.includes('json') && fromUtf8(bytes);
    if (!json) setText(response, bytes, native.headers['content-type']);
    else if (json !== attempt?.json) setParsed(response, JSON.parse(json));
  }
  return shape.includes('bare') ? response.entity : response;
}

async function toLegacyFailure(call: LegacyCall, error: unknown): Promise<unknown> {
  const { request, rejections } = call;
  if (rejections.has(error)) return rejections.get(error);
  const native = isShallotError(error) ? error.response : undefined;
  const refused = native && (await toLegacy(call, native).catch(() => undefined));
  return toRejection(isObject(refused) && isResponse(refused) ? refused : { request }, error, nodeErrorOf(error));
}

/**
 * Makes an interceptor of a layer, or of a preset.
 *
 * @example
 * const client = rest.wrap(toInterceptor(retry({ limit: 3 })));
 */
export function toInterceptor(...layers: Layers[]): Interceptor {
  const native = createClient({ use: [keepContext, layers, innermost] });
  // One for each parent, since each may put another prefix before the same path.
  const placeholderOrigins = new WeakMap<ClientFunction, string>();

  async function runLayers(request: Request, parent: ClientFunction): Promise<unknown> {
    if (request.canceled) throw { request, error: 'precanceled' };
    if (!placeholderOrigins.has(parent)) placeholderOrigins.set(parent, `http://${randomId()}.invalid`);
    const view = new RequestView(request, placeholderOrigins.get(parent) as string);
    const call: LegacyCall = { request, view, parent, attempts: [], rejections: new Map(), taken: false };
    const forget = whenCanceled(request, () => call.dropping || call.ctx?.abort());
    try {
      const options = { ...view.options, restLegacyCall: call };
      return await toLegacy(call, await native.request<unknown, CallOptions>(view.url, options));
    } catch (error) {
      throw await toLegacyFailure(call, error);
    } finally {
      call.taken = true;
      forget();
    }
  }

  return interceptor({
    request: (request, _, meta) =>
      new interceptor.ComplexRequest({ request, client: (given) => runLayers(given, meta.client.skip()) }),
  });
}
