import { RateLimiterRedis } from 'rate-limiter-flexible';
import type { ErrorSource, StoreGuard } from '../stores/store-guard';
import { type Ring, takeSlot } from './slots';

/** A node-redis or ioredis client, a `@keyv/redis` adapter, or a Keyv on one. */
export type RateLimitStore = { eval: unknown } | { getClient(): Promise<unknown> } | { readonly store: unknown };

interface RedisClient extends ErrorSource {
  eval: unknown;
  /** Only ioredis has this, and the next in lower case. */
  defineCommand?: unknown;
  pexpire?(key: string, ms: number): Promise<unknown>;
  pExpire?(key: string, ms: number): Promise<unknown>;
}

interface Connection {
  readonly client: RedisClient;
  /** Keyv's adapter connects on first use. */
  open(): unknown;
}

const DAY_MS = 24 * 60 * 60 * 1000;

function connectionOf(store: unknown): Connection {
  const given = Object(store);
  if (typeof given.eval === 'function') return { client: given, open: () => {} };
  if (typeof given.getClient === 'function' && given.client) {
    return { client: given.client, open: () => given.getClient() };
  }
  if (given.store) return connectionOf(given.store);
  throw new TypeError('the store of rateLimit must be a Redis client (node-redis or ioredis) or a Keyv Redis store');
}

/** The ring, its turn counter and any pause, in Redis. When Redis fails, each gives no reason to wait. */
export class SharedLimit {
  readonly #connection: Connection;
  readonly #limiter: RateLimiterRedis;
  readonly #guard: StoreGuard;
  readonly #ring: Ring;
  readonly #per: number;

  constructor(store: RateLimitStore, guard: StoreGuard, ring: Ring, per: number, keyPrefix: string) {
    this.#connection = connectionOf(store);
    this.#guard = guard;
    this.#ring = ring;
    this.#per = per;
    const { client } = this.#connection;
    guard.watch(client);
    this.#limiter = new RateLimiterRedis({
      storeClient: client,
      useRedisPackage: typeof client.defineCommand !== 'function',
      keyPrefix,
      points: ring.room,
      duration: Math.ceil(per / 1000),
    });
  }

  /** The key of the next slot in the origin's ring. */
  nextSlot(origin: string): Promise<string | undefined> {
    return this.#attempt(async () => {
      // A counter that expired would restart the ring at a slot that may just have been taken. So it is
      // kept alive while in use, and expires only after every slot has been idle for a whole window.
      const key = `${origin}#turn`;
      const idleLife = Math.max(DAY_MS, 2 * this.#per);
      const turn = await this.#limiter.penalty(key, 1, { customDuration: Math.ceil((2 * idleLife) / 1000) });
      if (turn.msBeforeNext < idleLife) await this.#expireIn(key, 2 * idleLife);
      return this.#ring.slot(origin, turn.consumedPoints - 1);
    });
  }

  /** Takes a place in the slot and gives 0; or gives the milliseconds to wait before asking again. */
  async take(origin: string, slot: string): Promise<number> {
    const wait = await this.#attempt(async () => {
      const pause = (await this.#limiter.get(`${origin}#pause`))?.msBeforeNext ?? 0;
      if (pause > 0) return pause;
      const untilFree = await takeSlot(this.#limiter, slot);
      // The library's Redis windows are whole seconds. This one was rounded up, and is cut to length.
      if (untilFree === 0 && this.#per % 1000 !== 0) await this.#expireIn(slot, this.#per);
      return untilFree;
    });
    return wait ?? 0;
  }

  async pause(origin: string, ms: number): Promise<void> {
    await this.#attempt(() => this.#limiter.block(`${origin}#pause`, Math.ceil(ms / 1000)));
  }

  async #expireIn(key: string, ms: number): Promise<void> {
    const { client } = this.#connection;
    await (client.pExpire ?? client.pexpire)?.call(client, this.#limiter.getKey(key), Math.ceil(ms));
  }

  #attempt<T>(operation: () => Promise<T>): Promise<T | undefined> {
    return this.#guard.attempt(async () => {
      await this.#connection.open();
      return operation();
    });
  }
}
