import type { Run } from '../call/call-context';
import type { Context, LayerTraits, Middleware, Next } from '../call/context';
import type { CallOptions } from '../client/options';
import { ShallotError } from '../errors';
import type { ShallotRequest, ShallotResponse } from '../http/message';
import { bindRepeater } from './attempts';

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

/** Keeps the usual call, which is sent only once, away from the repeater and its cost. */
export interface Shortcut {
  /** Runs first for every call. `false` hands the call to the repeater. */
  begin(ctx: Context): boolean;
  /**
   * Judges the response to a first attempt. After `false` or a failure the repeater is called, and its
   * first `send()` gives that outcome. Without this, the inner layers run once with no copy.
   */
  isFinal?(response: ShallotResponse): boolean;
}

/** The member by which the pipeline hands a repeatable layer the inner part of the stack. */
export const BIND = Symbol.for('shallot.repeatable');

export interface RepeatableLayer extends Middleware {
  [BIND](inner: Run): Middleware;
}

/**
 * Makes a layer that may run the rest of the stack more than once, which `next()` refuses.
 * Attempts still waiting for a response when the layer returns are aborted.
 *
 * @example
 * const twice = repeatable(async (ctx, send) => send().catch(() => send()));
 */
export function repeatable(repeater: Repeater, traits?: LayerTraits, shortcut?: Shortcut): Middleware {
  const named = <F extends Middleware>(fn: F): F => Object.defineProperty(fn, 'name', { value: repeater.name });
  const unbound = named((ctx: Context): never => {
    const reason = `the layer ${repeater.name || '(anonymous)'} is repeatable: give it to use(), alone or in an array`;
    throw new ShallotError('INVALID_REQUEST', reason, ctx);
  });
  const bind = (inner: Run): Middleware => named(bindRepeater(repeater, shortcut, inner));
  return Object.assign(unbound, traits, { [BIND]: bind });
}
