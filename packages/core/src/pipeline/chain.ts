import koaCompose from 'koa-compose';
import type { Run } from '../call/call-context';
import type { Middleware, Next } from '../call/context';
import { nothing } from '../call/scheduling';

// Registered, because the ESM and CommonJS copies of this package may serve one call.
const REST = Symbol.for('shallot.rest');

type KnowingNext = Next & { [REST]?: Run };

/** The rest of the stack, to run on any context. Only a `next` that Shallot made knows it. */
export function restOf(next: Next | undefined): Run | undefined {
  return (next as KnowingNext | undefined)?.[REST];
}

/** Gives a wrapper the name of what it wraps, for traces and stacks. */
export function named<Fn extends object>(name: string, fn: Fn): Fn {
  return Object.defineProperty(fn, 'name', { value: name });
}

/** Hands `layer` a `next` that knows `rest`. */
export function withRest(layer: Middleware, rest: Run): Middleware {
  return (ctx, koaNext) => {
    const next: KnowingNext = () => {
      const inner = koaNext();
      // If the layer forgets to await this, its call fails with NO_RESPONSE. The process must not crash as well.
      inner.catch(nothing);
      return inner;
    };
    next[REST] = rest;
    return layer(ctx, next);
  };
}

/** Adds to what happens around the layer at `index`. `from(i)` runs the stack from the layer at `i` on. */
export type Wrap = (layer: Middleware, index: number, from: (index: number) => Run) => Middleware;

/** Composes layers over `last`, with koa-compose. Each is handed a `next` that knows the rest of the stack. */
export function chain(layers: readonly Middleware[], last: Run, wrap: Wrap = (layer) => layer): Run {
  const runs: Run[] = [];
  const from =
    (index: number): Run =>
    (ctx) => {
      runs[index] ??= koaCompose(steps.slice(index));
      return runs[index](ctx);
    };
  const steps = [
    ...layers.map((layer, index) => withRest(wrap(layer, index, from), from(index + 1))),
    wrap(last, layers.length, from),
  ];
  return from(0);
}

/** Koa's composition, for layers over a context of their own. `next()` resolves with what the inner layer returned. */
export function composeOver<C>(
  layers: readonly ((ctx: C, next: () => Promise<unknown>) => unknown)[],
): (ctx: C) => Promise<unknown> {
  return koaCompose([...layers]);
}
