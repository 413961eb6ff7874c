import { randomUUID } from 'node:crypto';
import type { RequestHeaders } from '@shallot/core';
import { varyOf } from '../http/message';
import { BoundedMap } from '../stores/bounded-map';
import type { Entry, Index } from './entry';
import type { Records } from './records';

/** What selects an entry. */
export interface Selector {
  readonly resource: string;
  /** Stands for the request's credentials. */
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

/** Case and spaces mean nothing in these two lists (RFC 9111 4.1). */
function comparable(name: string, value: string | undefined): string | undefined {
  return /^accept-(language|encoding)$/.test(name) ? value?.toLowerCase().replace(/\s+/g, '') : value;
}

function entryKey({ resource, identity, headers }: Selector, vary: readonly string[]): string {
  const variant = vary.map((name) => [name, comparable(name, headers[name])]);
  return JSON.stringify([resource, identity, variant]);
}

/** The index that an entry needs. It is seldom rewritten, since that could undo another process's deletion. */
function indexFor(current: Index | undefined, vary: readonly string[], ttl: number): Index {
  const now = Date.now();
  if (current && current.expiresAt >= now + ttl && String(current.vary) === String(vary)) return current;
  const { generation = randomUUID(), createdAt = now, expiresAt = 0 } = current ?? {};
  return { generation, vary, createdAt, expiresAt: Math.max(expiresAt, now + 2 * ttl) };
}

/**
 * Entries in a key-value store. Each URL has an index, so that one deletion invalidates the entries of
 * every credential and variant, in every process. Losing any record can only cause a miss.
 */
export class Entries {
  readonly #records: Records;
  // Indexes being written. Two first entries for a URL would each start a generation, and one would be lost.
  readonly #writing = new Map<string, Index>();
  // Recent invalidations: for responses that were in flight, and deletions that the store missed.
  readonly #invalidations = new BoundedMap<string, { date: number; tick: number }>(MAX_INVALIDATIONS);

  constructor(records: Records) {
    this.#records = records;
  }

  async find(selector: Selector): Promise<Lookup> {
    const startedAt = performance.now();
    const result = await this.#records.attempt(async () => {
      const index = await this.#index(selector.resource);
      if (!index) return undefined;
      const { generation } = index;
      const key = entryKey(selector, index.vary);
      const entry = await this.#records.get('entry', key);
      return { generation, found: entry?.generation === generation ? { key, entry } : undefined };
    });
    const { resource, identity, headers } = selector;
    return { resource, identity, headers, startedAt, generation: result?.generation, found: result?.found };
  }

  /** Stores the entry for `ttl` milliseconds, unless its URL has been invalidated since the look-up. */
  async put(lookup: Lookup, entry: Entry, ttl: number): Promise<void> {
    const { resource } = lookup;
    await this.#records.attempt(async () => {
      const current = (await this.#index(resource)) ?? this.#writing.get(resource);
      if ((this.#invalidations.get(resource)?.tick ?? -1) >= lookup.startedAt) return;
      if (lookup.generation && lookup.generation !== current?.generation) return;
      const index = indexFor(current, varyOf(entry), ttl);
      const key = entryKey(lookup, index.vary);
      await Promise.all([
        this.#records.set('entry', key, { ...entry, generation: index.generation }, ttl),
        index !== current && this.#write(resource, index),
      ]);
    });
  }

  /** Drops the entry that the look-up found. */
  async drop({ found }: Lookup): Promise<void> {
    if (found) await this.#records.attempt(() => this.#records.delete('entry', found.key));
  }

  async invalidate(resource: string): Promise<void> {
    this.#writing.delete(resource);
    this.#invalidations.set(resource, { date: Date.now(), tick: performance.now() });
    await this.#records.attempt(() => this.#records.delete('url', resource));
  }

  async #write(resource: string, index: Index): Promise<void> {
    this.#writing.set(resource, index);
    await this.#records.attempt(() =>
      this.#records.set('url', resource, index, Math.max(index.expiresAt - Date.now(), 1)),
    );
    if (this.#writing.get(resource) === index) this.#writing.delete(resource);
  }

  async #index(resource: string): Promise<Index | undefined> {
    const index = await this.#records.get('url', resource);
    return index && index.createdAt >= (this.#invalidations.get(resource)?.date ?? 0) ? index : undefined;
  }
}
