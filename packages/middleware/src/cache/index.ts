import {
  type Context,
  compose,
  layer,
  type Middleware,
  repeatable,
  type Send,
  type ShallotResponse,
} from '@shallot/core';
import { isSecretHeader, privateField } from '@shallot/core/kit';
import { isRefusal } from '../async/refusal';
import { whileActive } from '../async/shared-work';
import { hasBody, resourceOf } from '../http/message';
import { SAFE_METHODS } from '../http/methods';
import { namedAs } from '../observe/instrument';
import { checkAmount, checkKeys, checkList } from '../settings/check';
import { CACHE_ACCEPT, REUSE } from '../settings/order';
import { connectionIdentities } from '../sharing/connection';
import { hidesCredentials } from '../sharing/reuse';
import { StoreGuard, type StoreOptions } from '../stores/store-guard';
import { type CacheStatus, covers } from './answer';
import { CachedRequest } from './cached-request';
import { Entries, type Selector } from './entries';
import { memoryRecords, storedRecords } from './records';
import { asKeyv, type CacheStore } from './store';

export type { CacheStatus } from './answer';
export type { CacheStore } from './store';

/** The settings of {@link cache}. */
export interface CacheOptions extends StoreOptions {
  /** A Keyv or a Keyv storage adapter. Default: memory. */
  store?: CacheStore | undefined;
  /** The size of the default store. Default: 64 MiB. */
  maxBytes?: number | undefined;
  /** A longer body is passed on and not stored. Default: 8 MiB. */
  maxEntryBytes?: number | undefined;
  /** Follows the rules for a proxy's cache: `private`, `s-maxage`, `proxy-revalidate`. Default: false. */
  shared?: boolean | undefined;
  /** Request headers that tell users apart, besides those whose names say they hold a credential. */
  credentialHeaders?: readonly string[] | undefined;
}

declare module '@shallot/core' {
  interface ShallotResponse {
    /** Set by `cache` on the requests it looked up. */
    cacheStatus?: CacheStatus;
  }
}

const NAMES = ['store', 'maxBytes', 'maxEntryBytes', 'shared', 'credentialHeaders', 'storeTimeout', 'onStoreError'];
const MIB = 1024 * 1024;
// Only the origin can judge these (RFC 9111 4.3.2).
const FOR_THE_ORIGIN = ['if-range', 'if-match', 'if-unmodified-since'];

function isCacheable(ctx: Context): boolean {
  const { method, headers } = ctx.request;
  if ((method !== 'GET' && method !== 'HEAD') || hasBody(ctx.request)) return false;
  return !FOR_THE_ORIGIN.some((name) => name in headers) && !hidesCredentials(ctx);
}

function selectorOf({ request, credentials = {} }: Context, personal: readonly string[], connection: string): Selector {
  const { url, headers } = request;
  const secrets = Object.entries(headers).filter(
    ([name]) => isSecretHeader(name) || name in credentials || personal.includes(name.toLowerCase()),
  );
  const identity = JSON.stringify([url.username, url.password, secrets.sort(), ...(connection ? [connection] : [])]);
  return { resource: resourceOf(url), identity, headers: { ...headers } };
}

/** RFC 9111 4.4. A request that failed may have taken effect too. */
async function sendAndInvalidate(
  { request: { url } }: Context,
  send: Send,
  entries: Entries,
): Promise<ShallotResponse> {
  const response = await send().catch(async (error: unknown) => {
    if (!isRefusal(error)) await entries.invalidate(resourceOf(url));
    throw error;
  });
  if (response.status >= 400) return response;
  const named = [response.headers.location, response.headers['content-location']].flatMap((text) =>
    text !== undefined && URL.canParse(text, url.href) ? new URL(text, url) : [],
  );
  const changed = [url, ...named].filter(({ origin }) => origin === url.origin);
  await Promise.all(changed.map((one) => entries.invalidate(resourceOf(one))));
  return response;
}

/**
 * An HTTP cache (RFC 9111, RFC 5861). Each credential has entries of its own, and a store that fails
 * only costs a trip to the network.
 *
 * @example
 * api.use(cache({ store: new KeyvRedis('redis://127.0.0.1:6379') }));
 */
export function cache(options: CacheOptions = {}): Middleware {
  checkKeys('cache', options, NAMES);
  const { maxBytes = 64 * MIB, maxEntryBytes = 8 * MIB, shared = false, credentialHeaders = [] } = options;
  checkList('credentialHeaders', credentialHeaders, 'string');
  checkAmount('maxBytes', maxBytes);
  checkAmount('maxEntryBytes', maxEntryBytes);
  if (options.store && options.maxBytes !== undefined) {
    throw new TypeError('maxBytes is the size of the default store, and cannot bound one that is given');
  }
  const { store } = options;
  const guard = new StoreGuard(options);
  const entries = new Entries(store ? storedRecords(asKeyv(store), guard) : memoryRecords(maxBytes));
  if (store) guard.watch(store);
  const state = { entries, shared, maxEntryBytes, refreshing: new Set<string>() };
  // Host picks the site, as much as the URL does.
  const personal = ['host', ...credentialHeaders.map((name) => name.toLowerCase())];
  const connectionOf = connectionIdentities();
  const latest = privateField<{ request?: CachedRequest }>();

  // The look-up has to come after every layer that might add a credential. But a layer listed after the cache may
  // refuse a response, or change how long it is fresh, so storing is decided here, where the cache was listed.
  const accept = layer(CACHE_ACCEPT, async function cacheStore(ctx, next) {
    const made: { request?: CachedRequest } = {};
    latest.set(ctx, made);
    await next();
    if (ctx.response) await made.request?.pending?.accept(ctx.response);
  });

  const lookUp = repeatable(async function cache(ctx, send) {
    if (!SAFE_METHODS.includes(ctx.request.method)) return sendAndInvalidate(ctx, send, entries);
    if (!isCacheable(ctx)) return send();
    const lookup = await whileActive(ctx, entries.find(selectorOf(ctx, personal, connectionOf(ctx))));
    if (lookup.found && !covers(lookup.found.entry, lookup.headers)) return send();
    const request = new CachedRequest(state, ctx, send, lookup);
    Object.assign(latest.get(ctx) ?? {}, { request });
    return request.respond();
  }, REUSE);

  return Object.assign(namedAs({ name: 'cache' }, compose(accept, lookUp)), { role: REUSE.role });
}
