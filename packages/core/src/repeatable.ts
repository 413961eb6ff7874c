import type { CallContext, Run } from './call-context';
import type { Context, LayerTraits, Middleware, Next } from './context';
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

/**
 * The call's response is the one returned; else `ctx.response`, which each `send` sets. For a call
 * that it has no need to repeat, `next` runs the inner layers once without the cost of a copy.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: one function may return either `send()` or `next()`
export type Repeater = (ctx: Context, send: Send, next: Next) => Promise<ShallotResponse | void>;

/** The member by which the pipeline hands a repeatable layer the inner part of the stack. */
export const BIND = Symbol.for('shallot.repeatable');

export interface RepeatableLayer extends Middleware {
  [BIND](inner: Run): Middleware;
}

const isRunning = (attempt: CallContext): boolean => attempt.running;
const any = (): boolean => true;
const nothing = (): void => {};

function repeat(ctx: CallContext, repeater: Repeater, inner: Run): Promise<void> {
  let latest: CallContext | undefined;
  let returned = false;
  let sent = false;
  let passed: Promise<void> | undefined;

  const onSettled = (attempt: CallContext): void => {
    // A failure does not displace the answer of an attempt that is still open.
    if (returned || (attempt.ended && ctx.response && ctx.findChild(any))) return;
    latest = attempt;
    ctx.response = attempt.response;
  };
  const send: Send = (changes, options) => {
    sent = true;
    const attempt = ctx.fork(changes, options?.options, inner.leavesUrl === true);
    if (options?.signal) attempt.signal = options.signal;
    if (options?.detached) return runDetached(attempt, inner);
    attempt.endWith(ctx);
    return attempt.run(inner, onSettled);
  };
  // Named first: V8 puts a function that is assigned straight to a property in its old space, with all it holds.
  const discard: Send['discard'] = (response) => attemptOf(ctx, response)?.end();
  const abort: Send['abort'] = (reason) => abortAttempts(ctx, any, reason);
  send.discard = discard;
  send.abort = abort;

  const next = (): Promise<void> => {
    // What an inner layer happens to return must not be taken for this one's response.
    passed = inner(ctx).then(nothing);
    return passed;
  };

  const conclude = (response: Awaited<ReturnType<Repeater>>): void => {
    returned = true;
    if (response) ctx.response = response;
    abortAttempts(ctx, isRunning, undefined);
    const kept = latest?.response === ctx.response ? latest : attemptOf(ctx, ctx.response);
    const chosen = kept ?? latest;
    if (chosen) ctx.adoptState(chosen);
  };
  const fail = (error: unknown): never => {
    conclude();
    throw error;
  };

  // Not an async function: its frame would be the largest thing that a waiting call holds.
  try {
    const outcome = repeater(ctx, send, next);
    if (sent || !passed || outcome !== passed) return Promise.resolve(outcome).then(conclude, fail);
    returned = true;
    return passed;
  } catch (error) {
    return fail(error);
  }
}

function attemptOf(ctx: CallContext, response: ShallotResponse): CallContext | undefined {
  return ctx.findChild((attempt) => attempt.response === response);
}

function abortAttempts(ctx: CallContext, test: (attempt: CallContext) => boolean, reason: unknown): void {
  for (let attempt = ctx.findChild(test); attempt; attempt = ctx.findChild(test)) attempt.abort(reason);
}

async function runDetached(attempt: CallContext, inner: Run): Promise<ShallotResponse> {
  attempt.stayIn(attempt.call.active);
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
