import { MAX_DELAY } from '@shallot/core/kit';

export function checkCount(what: string, value: unknown): void {
  if (Number.isSafeInteger(value) && (value as number) >= 1) return;
  throw new TypeError(`${what} must be a whole number, 1 or more`);
}

/** Refuses anything but a delay that a timer can keep. */
export function checkDelay(what: string, value: unknown, least = 0): void {
  if (typeof value === 'number' && value >= least && value <= MAX_DELAY) return;
  throw new TypeError(`${what} must be a number of milliseconds, from ${least} to ${MAX_DELAY}`);
}
