import { randomUUID } from 'node:crypto';
import type { RequestHeaders } from '@shallot/core';
import { varyOf } from '../internal/identity';
import type { StoreGuard } from '../internal/store-guard';
import { digest, type Entry, type Index, type StoredEntry, seal, unseal } from './entry';
import type { CacheStore } from './store';

/** What selects an entry. */
export interface Selector {
  readonly resource: string;
  /** Stands for the request's credentials. It reaches the store only inside a hash. */
  readonly identity: string;
  readonly headers: RequestHeaders;
}

/** The outcome of a look-up, to be shown again when the response is stored. */
export interface Lookup extends Selector {
  /** On the clock of `performance.now()`. */
  readonly startedAt: number;
  readonly generation?: string | undefined;
  readonly found?: { readonly key: string; readonly entry: Entry } | undefined;
}

const MAX_INVALIDATIONS = 1000;

const indexKey = (resource: string): string => `shallot:cache:url:${digest(resource)}`;

function entryKey({ resource, identity, headers }: Selector, vary: readonly string[]): string {
  const variant = vary.map((name) => [name, headers[name]]);
  return `shallot:cache:entry:${digest(JSON.stringify([resource, identity, variant]))}`;
}

/**
 * Entries in a key-value store. Each URL has an index, so that one deletion invalidates the entries of
 * every credential and variant, in every process. Losing any record can only cause a miss.
 */
export class Shelf {
  readonly #store: CacheStore;
  readonly #guard: StoreGuard;
  readonly #writes = new Map<string, Promise<unknown>>();
  // Recent invalidations: for responses that were in flight, and deletions that the store missed.
  readonly #invalidations = new Map<string, { date: number; tick: number }>();

  constructor(store: CacheStore, guard: StoreGuard) {
    this.#store = store;
    this.#guard = guard;
  }

  async find(selector: Selector): Promise<Lookup> {
    const startedAt = performance.now();
    await this.#writes.get(selector.resource);
    const result = await this.#guard.attempt(async () => {
      const index = await this.#index(selector.resource);
      if (!index) return undefined;
      const { generation } = index;
      const key = entryKey(selector, index.vary);
      const stored = await this.#read<StoredEntry>(key);
      if (stored?.generation !== generation) return { generation };
      return { generation, found: { key, entry: { ...stored, body: Buffer.from(stored.body, 'base64') } } };
    });
    return { ...selector, startedAt, ...result };
  }

  /** Stores the entry for `ttl` milliseconds, unless its URL has been invalidated since the look-up. */
  put(lookup: Lookup, entry: Entry, ttl: number): Promise<unknown> {
    const { resource } = lookup;
    return this.#inTurn(resource, async () => {
      if ((this.#invalidations.get(resource)?.tick ?? -1) >= lookup.startedAt) return;
      const current = await this.#index(resource);
      if (lookup.generation && lookup.generation !== current?.generation) return;
      const now = Date.now();
      const { generation = randomUUID(), createdAt = now, expiresAt = 0 } = current ?? {};
      const index = { generation, vary: varyOf(entry), createdAt, expiresAt: Math.max(expiresAt, now + ttl) };
      const key = entryKey(lookup, index.vary);
      await Promise.all([
        this.#store.set(key, seal(key, { ...entry, generation, body: entry.body.toString('base64') }), ttl),
        this.#store.set(indexKey(resource), seal(indexKey(resource), index), index.expiresAt - now),
      ]);
    });
  }

  /** Drops the entry that the look-up found. */
  async drop({ resource, found }: Lookup): Promise<void> {
    if (found) await this.#inTurn(resource, async () => this.#store.delete(found.key));
  }

  invalidate(resource: string): Promise<unknown> {
    this.#invalidations.delete(resource);
    this.#invalidations.set(resource, { date: Date.now(), tick: performance.now() });
    const [oldest] = this.#invalidations.keys();
    if (oldest && this.#invalidations.size > MAX_INVALIDATIONS) this.#invalidations.delete(oldest);
    return this.#inTurn(resource, async () => this.#store.delete(indexKey(resource)));
  }

  async #read<Kind extends Index | StoredEntry>(key: string): Promise<Kind | undefined> {
    try {
      return unseal<Kind>(key, await this.#store.get(key));
    } catch (error) {
      // Keyv throws on a record that it cannot parse. As a miss, the record gets overwritten.
      this.#guard.report(error);
      return undefined;
    }
  }

  async #index(resource: string): Promise<Index | undefined> {
    const index = await this.#read<Index>(indexKey(resource));
    return index && index.createdAt >= (this.#invalidations.get(resource)?.date ?? 0) ? index : undefined;
  }

  // Two first entries for a URL, written at once, would each start a generation and one would be lost.
  #inTurn(resource: string, write: () => Promise<unknown>): Promise<unknown> {
    const turn: Promise<unknown> = Promise.resolve(this.#writes.get(resource))
      .then(() => this.#guard.attempt(write))
      .finally(() => this.#writes.get(resource) === turn && this.#writes.delete(resource));
    this.#writes.set(resource, turn);
    return turn;
  }
}
