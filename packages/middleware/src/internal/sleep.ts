import type { Context } from '@shallot/core';
import { endedError } from './shared-work';

/** A longer delay would make `setTimeout` fire at once. */
export const MAX_DELAY = 2 ** 31 - 1;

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
