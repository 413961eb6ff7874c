import { type Context, isShallotError, type Middleware, repeatable, type Send } from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { sleep } from '../async/sleep';
import { mayRepeat } from '../idempotency-key/keyed';
import { Budget, type RetryBudget } from './budget';
import { isTransientError, jitteredBackoff, type Outcome, retryAfter, TRANSIENT_STATUSES } from './policy';
import { layOver, type RetryRules } from './rules';

export type { RetryBudget } from './budget';
export { type Outcome as RetryOutcome, retryAfter } from './policy';
export type { RetryRules } from './rules';

/** The settings of {@link retry}. */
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

/** Sends once, and gives a failure as a value. An abort of the whole call is thrown. */
async function tryOnce(ctx: Context, send: Send, attempt: number): Promise<Outcome> {
  const { request } = ctx;
  try {
    return { request, response: await send(), error: undefined, attempt };
  } catch (error) {
    ctx.throwIfAborted();
    if (error === undefined) throw error;
    return { request, response: isShallotError(error) ? error.response : undefined, error, attempt };
  }
}

function retriesByDefault(ctx: Context, { response, error }: Outcome, rules: RetryRules): boolean {
  const { methods, statuses = TRANSIENT_STATUSES } = rules;
  const answered = response && (error === undefined || isShallotError(error, 'HTTP_STATUS'));
  const transient = answered ? statuses.includes(response.status) : isTransientError(error);
  return transient && mayRepeat(ctx, methods);
}

/** How long to wait before the next attempt; nothing, if that is longer than the call can wait. */
function waitFor(ctx: Context, outcome: Outcome, rules: RetryRules): number | undefined {
  const { delay = jitteredBackoff, maxRetryAfter = 60_000 } = rules;
  const asked = outcome.response && retryAfter(outcome.response);
  if (asked !== undefined && asked > maxRetryAfter) return undefined;
  const wait = asked ?? (typeof delay === 'number' ? delay : delay(outcome.attempt, outcome));
  return performance.now() + wait < ctx.deadline ? wait : undefined;
}

/**
 * Tries again after a network failure, a timeout or a transient status. When it gives up, the caller
 * gets the last outcome as it was. A request whose body is a stream is never sent twice.
 *
 * @example
 * api.use(retry({ limit: 4, methods: ['GET', 'POST'] }));
 */
export function retry(options: number | RetryOptions | false = {}): Middleware {
  const { budget: budgetOptions, ...given }: RetryOptions = typeof options === 'object' ? options : {};
  const defaults = layOver({}, typeof options === 'object' ? given : options);
  const budget = budgetOptions === false ? undefined : new Budget(budgetOptions);

  return repeatable(
    async function retry(ctx, send) {
      const { url, body } = ctx.request;
      const rules = ctx.options.retry === undefined ? defaults : layOver(defaults, ctx.options.retry, ctx);
      const limit = isOneShot(body) ? 0 : (rules.limit ?? 2);
      budget?.earn(url);
      for (let attempt = 1; attempt <= limit; attempt += 1) {
        const outcome = await tryOnce(ctx, send, attempt);
        const byDefault = retriesByDefault(ctx, outcome, rules);
        const again = rules.policy ? await rules.policy(outcome, byDefault) : byDefault;
        const wait = again ? waitFor(ctx, outcome, rules) : undefined;
        if (wait === undefined || budget?.spend(url) === false) {
          if (outcome.error !== undefined) throw outcome.error;
          return outcome.response;
        }
        // The connection is not held through the wait.
        if (outcome.response) send.discard(outcome.response);
        ctx.phase = 'backoff';
        await sleep(ctx, wait);
        ctx.phase = 'layers';
      }
      return send();
    },
    { role: 'retry', reads: ['retry'], merges: ['retry'] },
  );
}
