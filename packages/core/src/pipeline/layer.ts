import type { Context, LayerTraits, Middleware, Next, Pipeline } from '../call/context';
import { named } from './chain';
import { runInPlace } from './deferred';

/** Where a layer made by `compose` or `when` keeps its parts, which a client lists in its place. */
export const PARTS = Symbol.for('shallot.parts');

export type Composite = Middleware & { [PARTS]?: Pick<Pipeline, 'layers'> };

/** A new function with the name and traits of `original`. */
export function wrapLayer(original: Middleware, run: Middleware): Middleware {
  return Object.assign(named(original.name, run), original);
}

/**
 * Attaches traits to a Koa-style function.
 *
 * @example
 * const tenancy = layer({ reads: ['tenant'] }, function tenancy(ctx, next) { … });
 */
export function layer<State = unknown>(
  traits: LayerTraits,
  given: (ctx: Context<State>, next: Next) => unknown,
): Middleware {
  const middleware: Middleware = given;
  const parts = (middleware as Composite)[PARTS]?.layers;
  if (parts) {
    const layers = parts.map((part) =>
      layer(
        traits,
        wrapLayer(part, (ctx, next) => part(ctx, next)),
      ),
    );
    return Object.assign(
      wrapLayer(middleware, (ctx, next) => middleware(ctx, next)),
      { [PARTS]: { layers } },
    );
  }
  const run: Middleware = Object.assign(middleware, traits);
  if (!traits.inside?.length) return run;
  const placed: Middleware = wrapLayer(run, (ctx, next) => runInPlace(ctx, next, placed, run));
  return placed;
}
