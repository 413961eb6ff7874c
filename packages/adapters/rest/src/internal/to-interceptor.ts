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
import { Exchange, isSecretHeader } from '@shallot/core/kit';
import { cancelRequest, whenCanceled } from './cancel';
import { isObject } from './client';
import { setParsed } from './converted';
import { setText } from './entity';
import { urlOf } from './origin';
import { isResponse, nodeErrorOf, setHead, toNativeError, toRejection } from './outcome';
import { randomId } from './random';
import { toReply } from './reply';
import { limitOf } from './root';
import type { ClientFunction, Interceptor, Request, Response } from './types';
import { fromUtf8 } from './utf8';
import { RequestView } from './view';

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
interface Crossing {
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

const crossingOf = (ctx: Context): Crossing => (ctx.options as { restCrossing: Crossing }).restCrossing;

const entrance = layer({ reads: ['restCrossing'] }, function toInterceptor(ctx, next) {
  crossingOf(ctx).ctx = ctx;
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
  crossingOf(ctx).attempts.push({ response, native, body: native.body, json });
  return native;
}

/** The innermost layer: the parent client takes the place of a transport. */
async function parentClient(ctx: Context, next: Next): Promise<void> {
  ctx.throwIfAborted();
  const crossing = crossingOf(ctx);
  // A request of a layer's own, as for an OAuth token, is no business of the parent's interceptors.
  if (!crossing) return next();
  const { view, attempts, taken } = crossing;
  const request = taken ? { ...view.given, cancel: undefined } : crossing.request;
  crossing.taken = true;
  view.apply(ctx, request, attempts[0] && urlOf(attempts[0].response)?.origin);
  let dropped = false;
  const forget = ctx.onEnd(() => {
    dropped = true;
    dropAttempt(crossing, request);
  });
  try {
    respond(ctx, await crossing.parent(request), request);
  } catch (reason) {
    ctx.throwIfAborted();
    // A root client from elsewhere has its own `cancel`, which tells no one.
    if (request.canceled) crossing.ctx?.abort();
    const error = toNativeError(
      reason,
      ctx.request,
      isResponse(reason) && reason.status?.code ? respond(ctx, reason, request) : undefined,
    );
    crossing.rejections.set(error, reason);
    throw error;
  } finally {
    forget();
    if (!taken && !dropped) crossing.taken = false;
  }
}

function dropAttempt(crossing: Crossing, request: Request): void {
  const { canceled } = request;
  crossing.dropping = true;
  try {
    cancelRequest(request);
  } finally {
    crossing.dropping = false;
  }
  if (request === crossing.request) request.canceled = canceled;
}

/** The parent's own response object where there is one, with the layers' changes. */
async function toLegacy({ request, attempts, ctx }: Crossing, native: ShallotResponse): Promise<unknown> {
  const attempt = attempts.find((one) => one.native === native) ?? attempts.at(-1);
  const response = attempt?.response ?? { request, url: request.path };
  const { [SHAPE]: shape = '', ...headers } = native.headers;
  if (!attempt || response.status || response.headers)
    setHead(response, { ...native, headers: headers as typeof native.headers });
  // A layer that has replaced the body may be waiting for it to be read, as a cache is.
  const exchange = { request: (ctx as Context).request, response: native };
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

async function toLegacyFailure(crossing: Crossing, error: unknown): Promise<unknown> {
  const { request, rejections } = crossing;
  if (rejections.has(error)) return rejections.get(error);
  const native = isShallotError(error) ? error.response : undefined;
  const refused = native && (await toLegacy(crossing, native).catch(() => undefined));
  return toRejection(isObject(refused) && isResponse(refused) ? refused : { request }, error, nodeErrorOf(error));
}

/**
 * Makes an interceptor of a layer, or of a preset.
 *
 * @example
 * const client = rest.wrap(toInterceptor(retry({ limit: 3 })));
 */
export function toInterceptor(...layers: Layers[]): Interceptor {
  const native = createClient({ use: [entrance, layers, parentClient] });
  // One for each parent, since each may put another prefix before the same path.
  const standIns = new WeakMap<ClientFunction, string>();

  async function cross(request: Request, parent: ClientFunction): Promise<unknown> {
    if (request.canceled) throw { request, error: 'precanceled' };
    if (!standIns.has(parent)) standIns.set(parent, `http://${randomId()}.invalid`);
    const view = new RequestView(request, standIns.get(parent) as string);
    const crossing: Crossing = { request, view, parent, attempts: [], rejections: new Map(), taken: false };
    const forget = whenCanceled(request, () => crossing.dropping || crossing.ctx?.abort());
    try {
      const options = { ...view.options, restCrossing: crossing };
      return await toLegacy(crossing, await native.request<unknown, CallOptions>(view.url, options));
    } catch (error) {
      throw await toLegacyFailure(crossing, error);
    } finally {
      crossing.taken = true;
      forget();
    }
  }

  return interceptor({
    request: (request, _, meta) =>
      new interceptor.ComplexRequest({ request, client: (given) => cross(given, meta.client.skip()) }),
  });
}
