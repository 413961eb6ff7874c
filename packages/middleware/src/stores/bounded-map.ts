export interface Bounds<Key, Value> {
  /** What an entry counts for against the limit. Default: 1. */
  sizeOf?(value: Value, key: Key): number;
  /** Whether an entry must stay, even past the limit. */
  isInUse?(value: Value): boolean;
}

/** A map that forgets its least recently used entries to stay within a limit. */
export class BoundedMap<Key, Value> {
  // A Map keeps the order of insertion, so its first entry is the least recently used.
  readonly #entries = new Map<Key, Value>();
  readonly #limit: number;
  readonly #sizeOf: (value: Value, key: Key) => number;
  readonly #isInUse: (value: Value) => boolean;
  #total = 0;

  constructor(limit: number, { sizeOf = () => 1, isInUse = () => false }: Bounds<Key, Value> = {}) {
    this.#limit = limit;
    this.#sizeOf = sizeOf;
    this.#isInUse = isInUse;
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: Key): Value | undefined {
    const value = this.#entries.get(key);
    if (value === undefined) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, value);
    return value;
  }

  /** A value that is larger than the whole limit is not kept. */
  set(key: Key, value: Value): void {
    this.delete(key);
    const size = this.#sizeOf(value, key);
    if (size > this.#limit) return;
    for (const [oldKey, oldValue] of this.#entries) {
      if (this.#total + size <= this.#limit) break;
      if (!this.#isInUse(oldValue)) this.delete(oldKey);
    }
    this.#entries.set(key, value);
    this.#total += size;
  }

  delete(key: Key): void {
    const value = this.#entries.get(key);
    if (value !== undefined) this.#total -= this.#sizeOf(value, key);
    this.#entries.delete(key);
  }
}
