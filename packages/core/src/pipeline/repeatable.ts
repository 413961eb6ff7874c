import type { CallContext } from '../call/call-context';
import type { Context, LayerTraits, Middleware, Next } from '../call/context';
import { nothing } from '../call/scheduling';
import { ShallotError } from '../errors';
import type { ShallotResponse } from '../http/message';
import { Attempts, type Send } from './attempts';
import { named, restOf } from './chain';
import { layer } from './layer';

const REPEATABLE = Symbol.for('shallot.repeatable');

/**
 * The call's response is the one returned; else `ctx.response`, which each `send` sets. For a call
 * that it has no need to repeat, `next` runs the inner layers once, on the call's own context.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: one function may return either `send()` or `next()`
export type Repeater = (ctx: Context, send: Send, next: Next) => Promise<ShallotResponse | void>;

/** @deprecated Write the rule in the repeater alone. A shortcut still has its effect, but saves nothing. */
export interface Shortcut {
  /** Runs first for every call. `false` hands the call to the repeater. */
  begin(ctx: Context): boolean;
  /**
   * Judges the response to a first attempt. After `false` or a failure the repeater is called, and its
   * first `send()` gives that outcome. Without this, the inner layers run once with no copy.
   */
  isFinal?(response: ShallotResponse): boolean;
}

/**
 * Makes a layer that may run the rest of the stack more than once, which `next()` refuses.
 * Attempts still waiting for a response when the layer returns are aborted.
 *
 * @param shortcut Deprecated: see {@link Shortcut}.
 * @example
 * const twice = repeatable(async (ctx, send) => send().catch(() => send()));
 */
export function repeatable(repeater: Repeater, traits?: LayerTraits, shortcut?: Shortcut): Middleware {
  const repeat = shortcut ? withShortcut(repeater, shortcut) : repeater;

  async function run(ctx: Context, next: Next): Promise<void> {
    const rest = restOf(next);
    if (!rest) throw new ShallotError('INVALID_REQUEST', misplaced(repeater.name), ctx);
    const attempts = new Attempts(ctx as CallContext, rest);
    try {
      // What an inner layer happens to return must not be taken for this one's response.
      const response = await repeat(ctx, attempts.send, () => rest(ctx).then(nothing));
      if (response) ctx.response = response;
    } finally {
      attempts.conclude();
    }
  }
  return layer(traits ?? {}, Object.assign(named(repeater.name, run), { [REPEATABLE]: true }));
}

export function isRepeatable(candidate: Middleware): boolean {
  return REPEATABLE in candidate;
}

function misplaced(name: string): string {
  return (
    `the layer ${name || '(anonymous)'} is repeatable, and cannot repeat a next() made by koa-compose or another ` +
    'function: give it to use(), or to compose() or when() of @shallot/core, or pass it your own next unchanged'
  );
}

function withShortcut(repeater: Repeater, shortcut: Shortcut): Repeater {
  return async (ctx, send, next) => {
    if (!shortcut.begin(ctx)) return repeater(ctx, send, next);
    if (!shortcut.isFinal) return next();
    const outcomes = [send()];
    const first = await outcomes[0]?.catch(() => undefined);
    if (first && shortcut.isFinal(first)) return first;
    const resend = (...given: Parameters<Send>): Promise<ShallotResponse> => outcomes.pop() ?? send(...given);
    return repeater(ctx, Object.assign(resend, send), next);
  };
}
