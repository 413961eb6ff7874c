import { Keyv } from 'keyv';
import type { ErrorSource } from '../stores/store-guard';

/** A Keyv, a Keyv storage adapter, or a Map. */
export interface CacheStore extends ErrorSource {
  get(key: string): unknown;
  /** `ttl` is in milliseconds. */
  set(key: string, value: unknown, ttl?: number): unknown;
  delete(key: string): unknown;
}

// What the map and the strings cost beyond their characters.
const OVERHEAD_BYTES = 128;

// Headers are Latin-1 and bodies base64, so a character is a byte.
const sizeOf = (key: string, value: string): number => key.length + value.length + OVERHEAD_BYTES;

/** Drops the least recently used values to stay within a size. Keyv gives it text, and sees to expiry. */
export class MemoryStore implements CacheStore {
  readonly #items = new Map<string, string>();
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get(key: string): string | undefined {
    const value = this.#items.get(key);
    if (!value) return undefined;
    this.#items.delete(key);
    this.#items.set(key, value);
    return value;
  }

  set(key: string, value: string): void {
    this.delete(key);
    if (sizeOf(key, value) > this.#maxBytes) return;
    this.#items.set(key, value);
    this.#bytes += sizeOf(key, value);
    for (const oldest of this.#items.keys()) {
      if (this.#bytes <= this.#maxBytes) break;
      this.delete(oldest);
    }
  }

  delete(key: string): void {
    const value = this.#items.get(key);
    if (value) this.#bytes -= sizeOf(key, value);
    this.#items.delete(key);
  }
}

/** The store as a Keyv. An adapter is wrapped at arm's length, because Keyv would overwrite its namespace. */
export function asKeyv(store: CacheStore): CacheStore {
  if (![store?.get, store?.set, store?.delete].every((method) => typeof method === 'function')) {
    throw new TypeError('the store of cache must be a Keyv or a Keyv storage adapter, such as new KeyvRedis(url)');
  }
  // By its members: the ESM and CommonJS builds of Keyv are two classes.
  if ('serializeData' in store) return store;
  const adapter = {
    get: (key: string) => store.get(key),
    set: (key: string, value: unknown, ttl?: number) => store.set(key, value, ttl),
    delete: (key: string) => store.delete(key),
    clear: () => {},
  };
  return new Keyv({ store: adapter, useKeyPrefix: false, throwOnErrors: true });
}
