import type { Context } from '@shallot/core';
import { MAX_DELAY } from '@shallot/core/kit';
import { endedError } from './shared-work';

/** Waits, unless the call ends first: then it rejects and leaves no timer. */
export function sleep(ctx: Context, ms: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => {
        forget();
        resolve();
      },
      Math.min(ms, MAX_DELAY),
    );
    const forget = ctx.onEnd((reason) => {
      clearTimeout(timer);
      reject(endedError(ctx, reason));
    });
  });
}
