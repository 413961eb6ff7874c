import {
  type Context,
  isShallotError,
  onBodyEnd,
  type ResponseHeaders,
  type Send,
  type SendOptions,
  type ShallotResponse,
} from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { isRefusal } from '../async/refusal';
import { sleep } from '../async/sleep';
import { TRANSIENT_STATUSES } from '../retry/policy';
import { hidesCredentials, watchRequest } from '../sharing/reuse';
import { answer, type CacheStatus, freshen, isConditional, validatorsOf } from './answer';
import type { Lookup } from './entries';
import type { Entry, Head } from './entry';
import { directivesOf, storedHeaders } from './fields';
import { PendingEntry, type Storage } from './pending-entry';
import { Policy } from './policy';

export interface Cache extends Storage {
  /** The keys of the entries being refreshed in the background. */
  readonly refreshing: Set<string>;
}

/** A response from the network; and the stored entry, if the response only confirmed that. */
interface Fetched {
  readonly response: ShallotResponse;
  readonly confirmed?: Entry;
  readonly pending?: PendingEntry | undefined;
}

// RFC 5861 4.
const ERROR_STATUSES = [500, 502, 503, 504];
const ERROR_CODES = ['NETWORK', 'TIMEOUT'];

const MAX_REFRESHES = 100;
const REFRESH_TIMEOUT_MS = 30_000;
const REDIRECT_BODY_MS = 200;

// By an entry's headers, which the memory store gives again at each hit, so that they are parsed once.
const policies = new WeakMap<object, Policy>();

/** One GET or HEAD on its way through the cache. */
export class CachedRequest {
  /** The response from the network, if it may be stored. It is stored once the outer layers have accepted it. */
  pending: PendingEntry | undefined;
  readonly #cache: Cache;
  readonly #ctx: Context;
  readonly #send: Send;
  readonly #lookup: Lookup;

  constructor(cache: Cache, ctx: Context, send: Send, lookup: Lookup) {
    this.#cache = cache;
    this.#ctx = ctx;
    this.#send = send;
    this.#lookup = lookup;
  }

  async respond(): Promise<ShallotResponse> {
    const { found, headers } = this.#lookup;
    const verdict = found && this.#policy(found.entry).verdict(headers);
    if (found && verdict !== 'validate') {
      const asksForAll = this.#ctx.request.method === 'GET' && headers.range === undefined;
      if (verdict === 'use-and-refresh' && asksForAll) void this.#refresh(found.key, found.entry);
      return this.#fromEntry(found.entry);
    }
    if (directivesOf(headers['cache-control']).has('only-if-cached')) {
      return this.#ctx.respond({ status: 504, statusText: 'Gateway Timeout' });
    }
    try {
      return await this.#fromNetwork();
    } catch (error) {
      this.#ctx.throwIfAborted();
      const unreachable = isRefusal(error) || (isShallotError(error) && ERROR_CODES.includes(error.code));
      const stale = unreachable && this.#staleOnError();
      if (stale) return stale;
      throw error;
    }
  }

  #policy(head: Head): Policy {
    const policy = policies.get(head.headers) ?? new Policy(head, this.#cache.shared);
    policies.set(head.headers, policy);
    return policy;
  }

  #fromEntry(entry: Entry): ShallotResponse {
    const policy = this.#policy(entry);
    const status: CacheStatus = policy.stale() ? 'stale' : 'hit';
    return answer(this.#ctx, entry, status, { age: String(Math.floor(policy.age())) });
  }

  /** The stored response, if stale-if-error lets it take the place of a failure. */
  #staleOnError(): ShallotResponse | undefined {
    const { found, headers } = this.#lookup;
    const allowed = found && !hidesCredentials(this.#ctx) && this.#policy(found.entry).servesOnError(headers);
    return allowed ? this.#fromEntry(found.entry) : undefined;
  }

  async #fromNetwork(): Promise<ShallotResponse> {
    const { response, confirmed, pending } = await this.#fetch(this.#lookup.found?.entry);
    this.pending = pending;
    const cookies = { 'set-cookie': response.headers['set-cookie'] } as ResponseHeaders;
    const stored = confirmed
      ? answer(this.#ctx, confirmed, 'revalidated', cookies)
      : ERROR_STATUSES.includes(response.status) && this.#staleOnError();
    if (stored) {
      this.#send.discard(response);
      return stored;
    }
    return Object.assign(response, { cacheStatus: 'miss' });
  }

  async #refresh(key: string, entry: Entry): Promise<void> {
    const { refreshing, maxEntryBytes } = this.#cache;
    if (refreshing.has(key) || refreshing.size >= MAX_REFRESHES) return;
    refreshing.add(key);
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), REFRESH_TIMEOUT_MS).unref();
    try {
      const { response, confirmed, pending } = await this.#fetch(entry, { detached: true, signal: controller.signal });
      await pending?.accept({ ...response, ...confirmed, body: response.body });
      await openBody(response.body).readAll(maxEntryBytes);
    } catch {
      // Nobody waits for it. The next request finds the entry still stale, and tries again.
    } finally {
      clearTimeout(timer);
      controller.abort();
      refreshing.delete(key);
    }
  }

  /** Asks the origin, conditionally where that is possible, and readies what it says for the store. */
  async #fetch(entry: Entry | undefined, options?: SendOptions): Promise<Fetched> {
    const { method, headers } = this.#ctx.request;
    if (method === 'HEAD') return { response: await this.#send(undefined, options) };
    // The answer to a caller's own validators is for the caller.
    const validators = entry && !isConditional(headers) ? validatorsOf(entry) : {};
    const isStorable = watchRequest(this.#ctx);
    const requestedAt = Date.now();
    const response = await this.#send({ headers: { ...headers, ...validators } }, options);
    const { status, statusText } = response;
    const head = { status, statusText, headers: storedHeaders(response.headers), requestedAt, receivedAt: Date.now() };

    if (!entry || status !== 304 || !isConditional(validators)) {
      return { response, pending: isStorable(response) ? await this.#copy(response, head) : undefined };
    }
    const confirmed = freshen(entry, head);
    if (!confirmed) {
      this.#send.discard(response);
      return this.#fetch(undefined, options);
    }
    if (!isStorable(response)) return { response, confirmed };
    return { response, confirmed, pending: new PendingEntry(this.#cache, this.#lookup, confirmed, confirmed.body) };
  }

  async #copy(response: ShallotResponse, head: Head): Promise<PendingEntry | undefined> {
    // None of these says that what is stored is out of date.
    if (head.status === 206 || head.status === 304 || TRANSIENT_STATUSES.includes(head.status)) return undefined;
    const pending = new PendingEntry(this.#cache, this.#lookup, head);
    if (pending.copyFrom(response) && head.status >= 300 && head.headers.location !== undefined) {
      // Whoever follows a redirect discards its body, so that gets a moment to arrive first.
      const arrived = new Promise((resolve) => onBodyEnd(response, resolve));
      await Promise.race([arrived, sleep(this.#ctx, REDIRECT_BODY_MS).catch(() => {})]);
    }
    return pending;
  }
}
