import {
  type Context,
  isShallotError,
  type Middleware,
  repeatable,
  type Send,
  type ShallotResponse,
} from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { IDEMPOTENT_METHODS } from '../http/methods';
import { TRANSIENT_STATUSES } from '../retry/policy';
import type {} from '../serialize';
import { checkDelay, checkKeys, checkList } from '../settings/check';
import { HEDGE } from '../settings/order';

export interface HedgeOptions {
  /** Milliseconds to wait for the response headers before sending the request again. */
  after: number;
  /** Default: the idempotent ones. */
  methods?: readonly string[] | undefined;
}

function race(ctx: Context, send: Send, after: number): Promise<ShallotResponse> {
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
      else if (running > 0 && TRANSIENT_STATUSES.includes(response.status)) fallback = response;
      else decide(response);
    };
    const failed = (error: unknown): void => {
      running -= 1;
      if (decided) return;
      // Outside httpErrors, an answer such as 404 comes as an error.
      if (isShallotError(error, 'HTTP_STATUS') && !TRANSIENT_STATUSES.includes(error.status ?? 0))
        decide(undefined, error);
      else if (running === 0) decide(fallback, error);
    };
    const start = (): void => {
      running += 1;
      send().then(answered, failed);
    };
    const hedgeIfSent = (): void => {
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
  const { after } = options;
  const methods = (options.methods ?? IDEMPOTENT_METHODS).map((method) => method.toUpperCase());

  return repeatable(function hedge(ctx, send) {
    const { method, body } = ctx.request;
    // Parts that have yet to be serialized may be streams.
    const isReplayable = !isOneShot(body) && (body !== undefined || ctx.options.multipart === undefined);
    return methods.includes(method) && isReplayable ? race(ctx, send, after) : send();
  }, HEDGE);
}
