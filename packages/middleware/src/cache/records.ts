// Where the cache's records are kept: in memory as they are, or in a store as sealed text.
import { BoundedMap } from '../stores/bounded-map';
import type { StoreGuard } from '../stores/store-guard';
import { digest, type Entry, type Index, type StoredEntry, seal, unseal } from './entry';
import type { CacheStore } from './store';

/** An entry counts only while its URL's index is of this generation. */
export interface IndexedEntry extends Entry {
  readonly generation: string;
}

interface RecordKinds {
  url: Index;
  entry: IndexedEntry;
}

type Kind = keyof RecordKinds;
type AnyRecord = RecordKinds[Kind];

export interface Records {
  /** Runs some reads and writes. Gives nothing if the store fails or is late. */
  attempt<T>(operation: () => Promise<T>): Promise<T | undefined>;
  get<K extends Kind>(kind: K, name: string): Promise<RecordKinds[K] | undefined>;
  /** `ttl` is in milliseconds. */
  set<K extends Kind>(kind: K, name: string, record: RecordKinds[K], ttl: number): Promise<unknown>;
  delete(kind: Kind, name: string): Promise<unknown>;
}

// An allowance for the objects of one record and its parsed policy, beyond its name, headers and body.
const OVERHEAD_BYTES = 1536;

function sizeOf(name: string, record: AnyRecord): number {
  const content = 'body' in record ? record.body.length + JSON.stringify(record.headers).length : 0;
  return name.length + content + OVERHEAD_BYTES;
}

/** A body of its own, since a caller may write to the bytes that it is given. */
const withOwnBody = (record: AnyRecord): AnyRecord =>
  'body' in record ? { ...record, body: Buffer.from(record.body) } : record;

/** Drops the least recently used records to stay within `maxBytes`. */
export function memoryRecords(maxBytes: number): Records {
  const kept = new BoundedMap<string, { record: AnyRecord; size: number; expiresAt: number }>(maxBytes, {
    sizeOf: ({ size }) => size,
  });
  return {
    attempt: (operation) => operation(),
    async get(kind, name) {
      const found = kept.get(`${kind} ${name}`);
      return (found && found.expiresAt >= Date.now() ? withOwnBody(found.record) : undefined) as never;
    },
    async set(kind, name, record, ttl) {
      kept.set(`${kind} ${name}`, {
        record: withOwnBody(record),
        size: sizeOf(name, record),
        expiresAt: Date.now() + ttl,
      });
    },
    delete: async (kind, name) => kept.delete(`${kind} ${name}`),
  };
}

// A name holds a URL and credentials, so the store sees only its hash.
const keyOf = (kind: Kind, name: string): string => `shallot:cache:${kind}:${digest(name)}`;

export function storedRecords(store: CacheStore, guard: StoreGuard): Records {
  return {
    attempt: (operation) => guard.attempt(operation),
    async get(kind, name) {
      const key = keyOf(kind, name);
      try {
        const record = unseal<Index | StoredEntry>(key, await store.get(key));
        return (record && 'body' in record ? { ...record, body: Buffer.from(record.body, 'base64') } : record) as never;
      } catch (error) {
        // Keyv throws on a record that it cannot parse. As a miss, the record gets overwritten.
        guard.report(error);
        return undefined;
      }
    },
    async set(kind, name, record: AnyRecord, ttl) {
      const key = keyOf(kind, name);
      return store.set(
        key,
        seal(key, 'body' in record ? { ...record, body: record.body.toString('base64') } : record),
        ttl,
      );
    },
    delete: async (kind, name) => store.delete(keyOf(kind, name)),
  };
}
