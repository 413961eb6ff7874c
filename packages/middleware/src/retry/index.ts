import { type Context, isShallotError, type Middleware, repeatable, type ShallotResponse } from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { sleep } from '../async/sleep';
import { IDEMPOTENT_METHODS } from '../http/methods';
import { badSetting, checkAmount, checkFunction, checkKeys } from '../settings/check';
import { Budget, type RetryBudget } from './budget';
import { isTransientError, jitteredBackoff, type Outcome, retryAfter, TRANSIENT_STATUSES } from './policy';

export type { RetryBudget } from './budget';
export { type Outcome as RetryOutcome, retryAfter } from './policy';

export interface RetryRules {
  /** Attempts after the first. Default: 2. */
  limit?: number | undefined;
  /** Default: the idempotent ones. */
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

export interface RetryOptions extends RetryRules {
  /** Keeps retries from multiplying an outage. `false` lifts it. */
  budget?: RetryBudget | false | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** A number is the `limit`; `false` is none. */
    retry?: number | RetryRules | false | undefined;
  }
}

const NAMES = ['limit', 'methods', 'statuses', 'policy', 'delay', 'maxRetryAfter'];

function layOver(base: RetryRules, given: number | RetryRules | false, ctx?: Context): RetryRules {
  const rules = typeof given === 'object' && given !== null ? given : { limit: given === false ? 0 : given };
  checkKeys('retry', rules, NAMES, ctx);
  checkAmount('the retry limit', rules.limit, ctx);
  checkAmount('maxRetryAfter', rules.maxRetryAfter, ctx);
  checkFunction('the retry policy', rules.policy, ctx);
  if (typeof rules.delay !== 'function') checkAmount('the retry delay', rules.delay, ctx);
  for (const name of ['methods', 'statuses'] as const) {
    if (!Array.isArray(rules[name] ?? [])) throw badSetting(`the retry ${name} must be a list`, ctx);
  }
  return { ...base, ...Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined)) };
}

function retriesByDefault({ request, response, error }: Outcome, rules: RetryRules): boolean {
  const { methods = IDEMPOTENT_METHODS, statuses = TRANSIENT_STATUSES } = rules;
  const answered = response && (error === undefined || isShallotError(error, 'HTTP_STATUS'));
  const transient = answered ? statuses.includes(response.status) : isTransientError(error);
  return transient && methods.some((method) => method.toUpperCase() === request.method.toUpperCase());
}

/** How long to wait before the next attempt; nothing, if that is longer than the call can wait. */
function waitFor(
  ctx: Context,
  outcome: Outcome,
  { delay = jitteredBackoff, maxRetryAfter = 60_000 }: RetryRules,
): number | undefined {
  const asked = outcome.response && retryAfter(outcome.response);
  if (asked !== undefined && asked > maxRetryAfter) return undefined;
  const wait = asked ?? (typeof delay === 'number' ? delay : delay(outcome.attempt, outcome));
  return performance.now() + wait < ctx.deadline ? wait : undefined;
}

/**
 * Tries again after a network failure, a timeout or a transient status. When it gives up, the caller
 * gets the last outcome as it was. A request whose body is a stream is never sent twice.
 */
export function retry(options: number | RetryOptions | false = {}): Middleware {
  const { budget: budgetOptions, ...given }: RetryOptions = typeof options === 'object' ? options : {};
  const defaults = layOver({}, typeof options === 'object' ? given : options);
  const budget = budgetOptions === false ? undefined : new Budget(budgetOptions);

  return repeatable(
    async function retry(ctx, send) {
      const { request } = ctx;
      budget?.earn(request.url);
      const rules = ctx.options.retry === undefined ? defaults : layOver(defaults, ctx.options.retry, ctx);
      const limit = isOneShot(request.body) ? 0 : (rules.limit ?? 2);
      for (let attempt = 1; attempt <= limit; attempt += 1) {
        let response: ShallotResponse | undefined;
        let error: unknown;
        try {
          response = await send();
        } catch (thrown) {
          ctx.throwIfAborted();
          error = thrown;
        }
        const outcome = {
          request,
          response: response ?? (isShallotError(error) ? error.response : undefined),
          error,
          attempt,
        };
        const byDefault = retriesByDefault(outcome, rules);
        const again = rules.policy ? await rules.policy(outcome, byDefault) : byDefault;
        const wait = again ? waitFor(ctx, outcome, rules) : undefined;
        if (wait === undefined || budget?.spend(request.url) === false) {
          if (response) return response;
          throw error;
        }
        if (response) send.discard(response);
        ctx.phase = 'backoff';
        await sleep(ctx, wait);
        ctx.phase = 'layers';
      }
      return send();
    },
    { role: 'retry', reads: ['retry'], merges: ['retry'] },
  );
}
