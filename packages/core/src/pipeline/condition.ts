import type { CallContext } from '../call/call-context';
import type { Context, Middleware } from '../call/context';
import { privateField } from '../call/private-field';
import { wrapLayer } from './layer';

export type Condition = (ctx: Context) => boolean;

const CONDITION = Symbol.for('shallot.condition');

const decisions = privateField<ReadonlyMap<Condition, { holds: boolean; origin: string }>>('shallot.decisions');

/** The condition under which a layer runs, if it has one. */
export function conditionOf(layer: Middleware): Condition | undefined {
  return (layer as { [CONDITION]?: Condition })[CONDITION];
}

/**
 * Makes `test` give one answer to all the layers that it guards, though they change the request between them.
 * A yes is asked again if the request goes to another origin, where those layers may not be wanted.
 */
export function decidedOnce(test: Condition): Condition {
  return (ctx) => {
    const { origin } = ctx.request.url;
    const earlier = decisions.get(ctx)?.get(test);
    if (earlier && (!earlier.holds || earlier.origin === origin)) return earlier.holds;
    const holds = test(ctx);
    decisions.set(ctx, new Map(decisions.get(ctx)).set(test, { holds, origin }));
    return holds;
  };
}

/** A layer with the traits of `layer`, which is passed over unless `condition` holds. */
export function onlyIf(condition: Condition, layer: Middleware): Middleware {
  const own = conditionOf(layer);
  const both: Condition = own ? (ctx) => condition(ctx) && own(ctx) : condition;
  const guarded = wrapLayer(layer, (ctx, next) => {
    if (!both(ctx)) return next();
    (ctx as CallContext).call.unread?.crossOff(layer.reads);
    return layer(ctx, next);
  });
  return Object.assign(guarded, { [CONDITION]: both });
}
