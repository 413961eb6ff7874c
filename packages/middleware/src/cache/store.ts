import type { ErrorSource } from '../stores/store-guard';

/** A Keyv, a Keyv storage adapter, or a Map. */
export interface CacheStore extends ErrorSource {
  /** Gives what was set for a key, or a promise of it. */
  get(key: string): unknown;
  /** `ttl` is in milliseconds. */
  set(key: string, value: unknown, ttl?: number): unknown;
  /** Removes a key. It may return a promise. */
  delete(key: string): unknown;
}

/** How a Keyv writes a value into a storage adapter. */
interface Envelope {
  readonly value?: unknown;
  /** In milliseconds since the epoch. */
  readonly expires?: number | undefined;
}

/**
 * The store as a Keyv would present it: values go in as JSON, and expire. Keyv itself is not used for
 * this, because each of its majors works only with the adapters of that major.
 */
export function asKeyv(store: CacheStore): CacheStore {
  if (![store?.get, store?.set, store?.delete].every((method) => typeof method === 'function')) {
    throw new TypeError('the store of cache must be a Keyv or a Keyv storage adapter, such as new KeyvRedis(url)');
  }
  // A Keyv 5. Entries in one of another major are stored as for an adapter.
  if ('serializeData' in store) return store;
  // An adapter for Keyv 6 takes the time of expiry, where earlier ones take the time to live.
  const takesExpiry = (store as { capabilities?: { expires?: unknown } }).capabilities?.expires === true;
  return {
    async get(key) {
      const stored = await store.get(key);
      const { value, expires }: Envelope = Object(typeof stored === 'string' ? JSON.parse(stored) : stored);
      if (typeof expires !== 'number' || Date.now() <= expires) return value;
      await store.delete(key);
      return undefined;
    },
    set(key, value, ttl) {
      const expires = ttl ? Date.now() + ttl : undefined;
      return store.set(key, JSON.stringify({ value, expires } satisfies Envelope), takesExpiry ? expires : ttl);
    },
    delete: (key) => store.delete(key),
  };
}
