import { type Context, type Middleware, repeatable, type Send, type ShallotResponse } from '@shallot/core';
import { isSecretHeader } from '@shallot/core/kit';
import { isRefusal } from '../async/refusal';
import { whileActive } from '../async/shared-work';
import { hasBody, resourceOf } from '../http/message';
import { SAFE_METHODS } from '../http/methods';
import { checkAmount, checkKeys } from '../settings/check';
import { REUSE } from '../settings/order';
import { hidesCredentials } from '../sharing/reuse';
import { StoreGuard, type StoreOptions } from '../stores/store-guard';
import { type CacheStatus, covers } from './answer';
import { Visit } from './cached-request';
import { type Selector, Shelf } from './entries';
import { asKeyv, type CacheStore, MemoryStore } from './store';

export type { CacheStatus } from './answer';
export type { CacheStore } from './store';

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

function selectorOf({ request, credentials = {} }: Context, personal: readonly string[]): Selector {
  const { url, headers } = request;
  const secrets = Object.entries(headers).filter(
    ([name]) => isSecretHeader(name) || name in credentials || personal.includes(name.toLowerCase()),
  );
  const identity = JSON.stringify([url.username, url.password, secrets.sort()]);
  return { resource: resourceOf(url), identity, headers: { ...headers } };
}

/** RFC 9111 4.4. A request that failed may have taken effect too. */
async function sendAndInvalidate({ request: { url } }: Context, send: Send, shelf: Shelf): Promise<ShallotResponse> {
  const response = await send().catch(async (error: unknown) => {
    if (!isRefusal(error)) await shelf.invalidate(resourceOf(url));
    throw error;
  });
  if (response.status >= 400) return response;
  const named = [response.headers.location, response.headers['content-location']].flatMap((text) =>
    text !== undefined && URL.canParse(text, url.href) ? new URL(text, url) : [],
  );
  const changed = [url, ...named].filter(({ origin }) => origin === url.origin);
  await Promise.all(changed.map((one) => shelf.invalidate(resourceOf(one))));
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
  checkAmount('maxBytes', maxBytes);
  checkAmount('maxEntryBytes', maxEntryBytes);
  if (options.store && options.maxBytes !== undefined) {
    throw new TypeError('maxBytes is the size of the default store, and cannot bound one that is given');
  }
  const store: CacheStore = options.store ?? new MemoryStore(maxBytes);
  const guard = new StoreGuard(options);
  const shelf = new Shelf(asKeyv(store), guard);
  guard.watch(store);
  const state = { shelf, shared, maxEntryBytes, refreshing: new Set<string>() };
  // Host picks the site, as much as the URL does.
  const personal = ['host', ...credentialHeaders.map((name) => name.toLowerCase())];

  return repeatable(async function cache(ctx, send) {
    if (!SAFE_METHODS.includes(ctx.request.method)) return sendAndInvalidate(ctx, send, shelf);
    if (!isCacheable(ctx)) return send();
    const lookup = await whileActive(ctx, shelf.find(selectorOf(ctx, personal)));
    if (lookup.found && !covers(lookup.found.entry, lookup.headers)) return send();
    return new Visit(state, ctx, send, lookup).respond();
  }, REUSE);
}
