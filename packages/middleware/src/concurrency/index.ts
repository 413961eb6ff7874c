import { layer, type Middleware, onBodyEnd } from '@shallot/core';
import { holdPlace } from '../async/places';
import { DEFAULT_MAX_QUEUE, Queue } from '../async/queue';
import { renewCredentials } from '../auth/renewal';
import { checkAmount, checkCount, checkKeys } from '../settings/check';
import { CONCURRENCY } from '../settings/order';
import { perOrigin } from '../stores/per-origin';

/** The settings of {@link concurrency}. */
export interface ConcurrencyOptions {
  /** The most requests in flight to one origin. A request counts until its body has arrived. */
  limit: number;
  /** The most calls waiting for one origin; one more is a `QUEUE_FULL` error. Default: 10,000. */
  maxQueue?: number | undefined;
}

/**
 * Limits the requests in flight to each origin. The rest wait in the order they came.
 *
 * @example
 * api.use(concurrency({ limit: 8 }));
 */
export function concurrency(options: ConcurrencyOptions): Middleware {
  checkCount('the concurrency limit', options?.limit);
  checkKeys('concurrency', options, ['limit', 'maxQueue']);
  const { limit, maxQueue = DEFAULT_MAX_QUEUE } = options;
  checkAmount('maxQueue', maxQueue);
  const originOf = perOrigin(
    () => ({ active: 0, queue: new Queue(maxQueue) }),
    ({ active }) => active > 0,
  );

  return layer(CONCURRENCY, async function concurrency(ctx, next) {
    const { url } = ctx.request;
    let origin = originOf(url);
    const waits = origin.active >= limit;
    let held = false;
    const take = async (): Promise<void> => {
      // An origin with no request in flight may have been forgotten since the last time.
      origin = originOf(url);
      if (origin.active >= limit) await origin.queue.join(ctx);
      else origin.active += 1;
      held = true;
    };
    const release = (): void => {
      // The place passes straight to the first in line, so that a newcomer cannot take it.
      if (held && !origin.queue.admit()) origin.active -= 1;
      held = false;
    };
    await take();
    ctx.onEnd(release);
    holdPlace(ctx, { take, release });
    try {
      if (waits) await renewCredentials(ctx);
      await next();
      if (ctx.response) onBodyEnd(ctx.response, release);
    } catch (error) {
      release();
      throw error;
    }
  });
}
