import type { Context } from '@shallot/core';
import { checkAmount, checkFunction, checkKeys, checkList } from '../settings/check';
import type { Outcome } from './policy';

/** What `retry` repeats, and how long it waits. A call may lay its own over the layer's. */
export interface RetryRules {
  /** Attempts after the first. Default: 2. */
  limit?: number | undefined;
  /** Default: the idempotent ones, and any call that `idempotencyKey` has keyed. */
  methods?: readonly string[] | undefined;
  /** Default: 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[] | undefined;
  /** Replaces the decision to try again. It is told what `methods` and `statuses` would decide. */
  policy?: ((outcome: Outcome, byDefault: boolean) => boolean | Promise<boolean>) | undefined;
  /** Milliseconds to wait when there is no Retry-After. Default: doubling from 250, jittered. */
  delay?: number | ((attempt: number, outcome: Outcome) => number) | undefined;
  /** Gives up when Retry-After asks for more milliseconds than this. Default: 60 s. */
  maxRetryAfter?: number | undefined;
}

const NAMES = ['limit', 'methods', 'statuses', 'policy', 'delay', 'maxRetryAfter'];

/** Checks the rules that were given, and lays them over `base`. A number is the limit. */
export function layOver(base: RetryRules, given: number | RetryRules | false, ctx?: Context): RetryRules {
  const rules = typeof given === 'object' && given !== null ? given : { limit: given === false ? 0 : given };
  checkKeys('retry', rules, NAMES, ctx);
  checkAmount('the retry limit', rules.limit, ctx);
  checkAmount('maxRetryAfter', rules.maxRetryAfter, ctx);
  checkFunction('the retry policy', rules.policy, ctx);
  if (typeof rules.delay !== 'function') checkAmount('the retry delay', rules.delay, ctx);
  checkList('the retry methods', rules.methods, 'string', ctx);
  checkList('the retry statuses', rules.statuses, 'number', ctx);
  return { ...base, ...Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined)) };
}
