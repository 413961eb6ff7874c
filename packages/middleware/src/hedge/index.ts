import {
  type Context,
  isShallotError,
  type Middleware,
  repeatable,
  type Send,
  type ShallotResponse,
} from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { isKeyed, mayRepeat } from '../idempotency-key/keyed';
import { TRANSIENT_STATUSES } from '../retry/policy';
import type {} from '../serialize';
import { checkDelay, checkKeys, checkList } from '../settings/check';
import { HEDGE } from '../settings/order';

/** The settings of {@link hedge}. */
export interface HedgeOptions {
  /** Milliseconds to wait for the response headers before sending the request again. */
  after: number;
  /** Default: the idempotent ones, and any call that `idempotencyKey` has keyed. */
  methods?: readonly string[] | undefined;
}

/** Whether another attempt may yet do better. With a key, 409 says that the server is at work on the other. */
function isProvisional(ctx: Context, status = 0): boolean {
  return TRANSIENT_STATUSES.includes(status) || (status === 409 && isKeyed(ctx));
}

function race(ctx: Context, send: Send, { after, methods }: HedgeOptions): Promise<ShallotResponse> {
  return new Promise((resolve, reject) => {
    let running = 0;
    let decided = false;
    let fallback: ShallotResponse | undefined;

    const decide = (winner: ShallotResponse | undefined, error?: unknown): void => {
      clearTimeout(timer);
      decided = true;
      if (fallback && fallback !== winner) send.discard(fallback);
      if (winner) resolve(winner);
      else reject(error);
    };
    const answered = (response: ShallotResponse): void => {
      running -= 1;
      if (decided) send.discard(response);
      // A quick 503 must not cancel the attempt that may yet succeed.
      else if (running > 0 && isProvisional(ctx, response.status)) fallback = response;
      else decide(response);
    };
    const failed = (error: unknown): void => {
      running -= 1;
      if (decided) return;
      // Outside httpErrors, an answer such as 404 comes as an error.
      if (isShallotError(error, 'HTTP_STATUS') && !isProvisional(ctx, error.status)) decide(undefined, error);
      else if (running === 0) decide(fallback, error);
    };
    const start = (): void => {
      running += 1;
      send().then(answered, failed);
    };
    const hedgeIfSent = (): void => {
      if (!mayRepeat(ctx, methods)) return;
      // A second attempt would only join the same queue.
      if (ctx.phase === 'queue') timer = setTimeout(hedgeIfSent, after);
      else start();
    };

    let timer = setTimeout(hedgeIfSent, after);
    start();
  });
}

/**
 * Sends a slow idempotent request a second time. The first answer wins, and the other attempt is
 * cancelled. A request whose body is a stream is never sent twice.
 *
 * @example
 * api.use(hedge({ after: 200 }));
 */
export function hedge(options: HedgeOptions): Middleware {
  checkDelay('the "after" of hedge', options?.after);
  checkKeys('hedge', options, ['after', 'methods']);
  checkList('the methods of hedge', options.methods, 'string');
  const { after, methods } = options;

  return repeatable(function hedge(ctx, send) {
    const { body } = ctx.request;
    // Parts that have yet to be serialized may be streams.
    const isReplayable = !isOneShot(body) && (body !== undefined || ctx.options.multipart === undefined);
    return isReplayable ? race(ctx, send, { after, methods }) : send();
  }, HEDGE);
}
