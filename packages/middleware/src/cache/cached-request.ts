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
import { contentLength } from '../http/message';
import { TRANSIENT_STATUSES } from '../retry/policy';
import { hidesCredentials, watchRequest } from '../sharing/reuse';
import { answer, type CacheStatus, freshen, isConditional, validatorsOf } from './answer';
import type { Lookup, Shelf } from './entries';
import type { Entry, Head } from './entry';
import { directivesOf, storedHeaders } from './fields';
import { Policy } from './policy';

export interface Cache {
  readonly shelf: Shelf;
  readonly shared: boolean;
  readonly maxEntryBytes: number;
  /** The keys of the entries being refreshed in the background. */
  readonly refreshing: Set<string>;
}

/** A response from the network; and the stored entry, if the response only confirmed that. */
interface Fetched {
  readonly response: ShallotResponse;
  readonly confirmed?: Entry;
}

// RFC 5861 4.
const ERROR_STATUSES = [500, 502, 503, 504];
const ERROR_CODES = ['NETWORK', 'TIMEOUT'];

const MAX_REFRESHES = 100;
const REFRESH_TIMEOUT_MS = 30_000;
const REDIRECT_BODY_MS = 200;

/** Passes a body on as it comes. It ends once `keep` has the whole, so a call's successor finds it stored. */
async function* copying(
  body: AsyncIterable<Uint8Array>,
  limit: number,
  keep: (whole: Buffer | undefined) => Promise<unknown>,
): AsyncGenerator<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size <= limit) chunks.push(Buffer.from(chunk));
    else chunks.length = 0;
    yield chunk;
  }
  await keep(size <= limit ? Buffer.concat(chunks) : undefined);
}

/** One GET or HEAD on its way through the cache. */
export class Visit {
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
      const standIn = unreachable && this.#standIn();
      if (standIn) return standIn;
      throw error;
    }
  }

  #policy(head: Head): Policy {
    return new Policy(head, this.#cache.shared);
  }

  #fromEntry(entry: Entry): ShallotResponse {
    const policy = this.#policy(entry);
    const status: CacheStatus = policy.stale() ? 'stale' : 'hit';
    return answer(this.#ctx, entry, status, { age: String(Math.floor(policy.age())) });
  }

  /** The stored response, if stale-if-error lets it take the place of a failure. */
  #standIn(): ShallotResponse | undefined {
    const { found, headers } = this.#lookup;
    const allowed = found && !hidesCredentials(this.#ctx) && this.#policy(found.entry).servesOnError(headers);
    return allowed ? this.#fromEntry(found.entry) : undefined;
  }

  async #fromNetwork(): Promise<ShallotResponse> {
    const { response, confirmed } = await this.#fetch(this.#lookup.found?.entry);
    const cookies = { 'set-cookie': response.headers['set-cookie'] } as ResponseHeaders;
    const stored = confirmed
      ? answer(this.#ctx, confirmed, 'revalidated', cookies)
      : ERROR_STATUSES.includes(response.status) && this.#standIn();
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
      const { response } = await this.#fetch(entry, { detached: true, signal: controller.signal });
      await openBody(response.body).readAll(maxEntryBytes);
    } catch {
      // Nobody waits for it. The next request finds the entry still stale, and tries again.
    } finally {
      clearTimeout(timer);
      controller.abort();
      refreshing.delete(key);
    }
  }

  /** Asks the origin, conditionally where that is possible, and updates the store with what it says. */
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
      if (isStorable(response)) await this.#keepOnceRead(response, head);
      return { response };
    }
    const confirmed = freshen(entry, head);
    if (!confirmed) {
      this.#send.discard(response);
      return this.#fetch(undefined, options);
    }
    if (isStorable(response)) await this.#keep(confirmed);
    return { response, confirmed };
  }

  async #keep(entry: Entry): Promise<void> {
    const ttl = this.#policy(entry).keepFor(this.#lookup.headers);
    await (ttl > 0 ? this.#cache.shelf.put(this.#lookup, entry, ttl) : this.#cache.shelf.drop(this.#lookup));
  }

  async #keepOnceRead(response: ShallotResponse, head: Head): Promise<void> {
    const { shelf, maxEntryBytes } = this.#cache;
    // None of these says that what is stored is out of date.
    if (head.status === 206 || head.status === 304 || TRANSIENT_STATUSES.includes(head.status)) return;
    const isTooLong = (contentLength(head) ?? 0) > maxEntryBytes;
    if (isTooLong || this.#policy(head).keepFor(this.#lookup.headers) === 0) return shelf.drop(this.#lookup);
    const keep = (body?: Buffer): Promise<void> => (body ? this.#keep({ ...head, body }) : shelf.drop(this.#lookup));
    response.body = openBody(copying(response.body, maxEntryBytes, keep));
    if (head.status < 300 || head.headers.location === undefined) return;
    // Whoever follows a redirect discards its body, so that gets a moment to arrive first.
    const arrived = new Promise((resolve) => onBodyEnd(response, resolve));
    await Promise.race([arrived, sleep(this.#ctx, REDIRECT_BODY_MS).catch(() => {})]);
  }
}
