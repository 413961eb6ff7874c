import type { CallContext, Run } from './call-context';
import type { Context, LayerTraits, Middleware } from './context';
import { ShallotError } from './errors';
import type { ShallotRequest, ShallotResponse } from './message';
import type { CallOptions } from './options';

export interface SendOptions {
  /** Cancels this attempt alone. */
  signal?: AbortSignal | undefined;
  /** Lets the attempt outlive the call: for background work, or work that other calls share. */
  detached?: boolean | undefined;
  /** In place of the call's options: for a request of the layer's own, such as one for a token. */
  options?: CallOptions | undefined;
}

export interface Send {
  /** Runs the inner layers on a copy of `ctx.request`, with `changes` laid over it. */
  (changes?: Partial<ShallotRequest>, options?: SendOptions): Promise<ShallotResponse>;
  /** Frees the connection of a response that will not be read. The end of the call does so too. */
  discard(response: ShallotResponse): void;
  /** Aborts the attempts made so far, bodies included, and leaves the call itself running. */
  abort(reason?: unknown): void;
}

/** The call's response is the one returned; else `ctx.response`, which each `send` sets. */
export type Repeater = (ctx: Context, send: Send) => Promise<ShallotResponse | undefined> | Promise<void>;

/** The member by which the pipeline hands a repeatable layer the inner part of the stack. */
export const BIND = Symbol.for('shallot.repeatable');

export interface RepeatableLayer extends Middleware {
  [BIND](inner: Run): Middleware;
}

async function repeat(ctx: CallContext, repeater: Repeater, inner: Run): Promise<void> {
  let attempts: CallContext[] = [];
  let running: CallContext[] = [];
  let latest: CallContext | undefined;
  let returned = false;

  const send: Send = (changes, options) => {
    const attempt = ctx.fork(changes, options?.options);
    if (options?.signal) attempt.signal = options.signal;
    if (options?.detached) return runDetached(attempt, inner);
    const unlink = ctx.onEnd((reason) => attempt.end(reason));
    attempts.push(attempt);
    running.push(attempt);
    const settle = (): void => {
      running = running.filter((other) => other !== attempt);
      if (attempt.ended) {
        attempts = attempts.filter((other) => other !== attempt);
        unlink();
      }
      // A failure does not displace the answer of an attempt that ran beside it.
      if (returned || (attempt.ended && ctx.response && attempts.length > 0)) return;
      latest = attempt;
      ctx.response = attempt.response;
    };
    const outcome = attempt.run(inner);
    // Handled here first, so that an attempt the layer has lost interest in cannot crash the process.
    outcome.then(settle, settle);
    return outcome;
  };
  send.discard = (response) => {
    const attempt = attempts.find((one) => one.response === response);
    attempts = attempts.filter((other) => other !== attempt);
    attempt?.end();
  };
  send.abort = (reason) => {
    for (const attempt of attempts) attempt.abort(reason);
  };

  try {
    const response = await repeater(ctx, send);
    if (response) ctx.response = response;
  } finally {
    returned = true;
    for (const attempt of running) attempt.abort();
    const chosen = attempts.find((attempt) => attempt.response === ctx.response) ?? latest;
    if (chosen) ctx.adoptState(chosen);
  }
}

async function runDetached(attempt: CallContext, inner: Run): Promise<ShallotResponse> {
  attempt.standAlone();
  const response = await attempt.run(inner);
  attempt.endWithBody();
  return response;
}

/**
 * Makes a layer that may run the rest of the stack more than once, which `next()` refuses.
 * Attempts still waiting for a response when the layer returns are aborted.
 *
 * @example
 * const twice = repeatable(async (ctx, send) => send().catch(() => send()));
 */
export function repeatable(repeater: Repeater, traits?: LayerTraits): Middleware {
  const named = <F extends Middleware>(fn: F): F => Object.defineProperty(fn, 'name', { value: repeater.name });
  const unbound = named((ctx: Context): never => {
    const reason = `the layer ${repeater.name || '(anonymous)'} is repeatable: give it to use(), alone or in an array`;
    throw new ShallotError('INVALID_REQUEST', reason, ctx);
  });
  const bind = (inner: Run): Middleware => named((ctx: Context) => repeat(ctx as CallContext, repeater, inner));
  return Object.assign(unbound, traits, { [BIND]: bind });
}
