import { layer, type Middleware } from '@shallot/core';
import { DEFAULT_MAX_QUEUE } from '../async/queue';
import { renewCredentials } from '../auth/renewal';
import { retryAfter } from '../retry/policy';
import { checkAmount, checkCount, checkDelay, checkKeys } from '../settings/check';
import { RATE_LIMIT } from '../settings/order';
import { perOrigin } from '../stores/per-origin';
import { StoreGuard, type StoreOptions } from '../stores/store-guard';
import { OriginQueue } from './origin-queue';
import { type RateLimitStore, SharedLimit } from './redis';
import { Ring } from './slots';

export type { RateLimitStore } from './redis';

/** The settings of {@link rateLimit}. */
export interface RateLimitOptions extends StoreOptions {
  /** The most requests to one origin in any `per` milliseconds. */
  limit: number;
  /** In milliseconds. Default: 1000. */
  per?: number | undefined;
  /** Shares the limit with every process that has the same `limit`, `per` and `name`. */
  store?: RateLimitStore | undefined;
  /** Tells apart limits in one store, such as those of two API keys. */
  name?: string | undefined;
  /** The most calls waiting for one origin; one more is a `QUEUE_FULL` error. Default: 10,000. */
  maxQueue?: number | undefined;
  /** The longest pause, in milliseconds, that a 429 can impose. Default: 60 s. */
  maxRetryAfter?: number | undefined;
}

const NAMES = ['limit', 'per', 'store', 'name', 'maxQueue', 'maxRetryAfter', 'storeTimeout', 'onStoreError'];

/**
 * Paces the requests to each origin; the rest wait in the order they came. A 429 with Retry-After
 * pauses them all.
 *
 * @example
 * api.use(rateLimit({ limit: 100, per: 60_000, store: redis }));
 */
export function rateLimit(options: RateLimitOptions): Middleware {
  checkCount('the rate limit', options?.limit);
  checkKeys('rateLimit', options, NAMES);
  const { limit, per = 1000, store, name = '', maxQueue = DEFAULT_MAX_QUEUE, maxRetryAfter = 60_000 } = options;
  checkDelay('per', per, 1);
  checkDelay('maxRetryAfter', maxRetryAfter);
  checkAmount('maxQueue', maxQueue);
  const ring = new Ring(limit);
  const guard = new StoreGuard(options);
  const keyPrefix = `shallot:rate:v1:${name}:${limit}/${per}`;
  const shared = store === undefined ? undefined : new SharedLimit(store, guard, ring, per, keyPrefix);
  const limits = { ring, local: ring.inMemory(per), shared, limit, maxQueue };
  const queueFor = perOrigin(
    (origin) => new OriginQueue(origin, limits),
    (queue) => queue.busy,
  );

  return layer(RATE_LIMIT, async function rateLimit(ctx, next) {
    const { url } = ctx.request;
    const waited = await queueFor(url).enter(ctx);
    if (waited) await renewCredentials(ctx);
    await next();
    const asked = ctx.response?.status === 429 ? Math.min(retryAfter(ctx.response) ?? 0, maxRetryAfter) : 0;
    if (asked > 0) queueFor(url).pause(asked);
  });
}
