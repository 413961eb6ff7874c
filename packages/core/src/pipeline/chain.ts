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

function withRest(layer: Middleware, rest: Run): Middleware {
  return named<Middleware>(layer.name, (ctx, koaNext) => {
    const next: KnowingNext = () => {
      const inner = koaNext();
      // If the layer forgets to await this, its call fails with NO_RESPONSE. The process must not crash as well.
      inner.catch(nothing);
      return inner;
    };
    next[REST] = rest;
    return layer(ctx, next);
  });
}

/** Adds to what happens around the layer at `index`. `rerun` runs the stack from that layer on. */
export type Wrap = (layer: Middleware, index: number, rerun: Run) => Middleware;

/** Composes layers over `last`, with koa-compose. Each is handed a `next` that knows the rest of the stack. */
export function chain(layers: readonly Middleware[], last: Run, wrap: Wrap = (layer) => layer): Run {
  let steps: Middleware[] = [];
  const prepend = (layer: Middleware, index: number): Run => {
    steps = [wrap(layer, index, (ctx) => run(ctx)), ...steps];
    const run = koaCompose(steps);
    return run;
  };
  return layers.reduceRight(
    (rest, layer, index) => prepend(withRest(layer, rest), index),
    prepend(last, layers.length),
  );
}

/** Koa's composition, for layers over a context of their own. `next()` resolves with what the inner layer returned. */
export function composeOver<C>(
  layers: readonly ((ctx: C, next: () => Promise<unknown>) => unknown)[],
): (ctx: C) => Promise<unknown> {
  return koaCompose([...layers]);
}
