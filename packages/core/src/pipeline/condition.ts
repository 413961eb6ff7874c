import type { CallContext } from '../call/call-context';
import type { Context, Middleware } from '../call/context';
import { privateField } from '../call/private-field';
import { wrapLayer } from './layer';

export type Test = (ctx: Context) => boolean;

/** A test, as the layers of one `when` ask it. */
export interface Condition {
  /** Decided at the first of the layers. */
  readonly forLayers: Test;
  /** Decided at the start of the call, where an instrument such as `log` has to begin. */
  readonly forInstruments: Test;
}

const CONDITION = Symbol.for('shallot.condition');

const decisions = privateField<ReadonlyMap<Test, { holds: boolean; origin: string }>>('shallot.decisions');

/** The condition under which a layer runs, if it has one. */
export function conditionOf(layer: Middleware): Condition | undefined {
  return (layer as { [CONDITION]?: Condition })[CONDITION];
}

/**
 * Makes `test` give one answer to all the layers that it guards, though they change the request between them.
 * A yes is asked again if the request goes to another origin, where those layers may not be wanted.
 */
function decidedOnce(test: Test): Test {
  return function decided(ctx) {
    const { origin } = ctx.request.url;
    const earlier = decisions.get(ctx)?.get(decided);
    if (earlier && (!earlier.holds || earlier.origin === origin)) return earlier.holds;
    const holds = test(ctx);
    decisions.set(ctx, new Map(decisions.get(ctx)).set(decided, { holds, origin }));
    return holds;
  };
}

export function conditionFrom(test: Test): Condition {
  return { forLayers: decidedOnce(test), forInstruments: decidedOnce(test) };
}

export function opposite({ forLayers }: Condition): Condition {
  return conditionFrom((ctx) => !forLayers(ctx));
}

/** A layer with the traits of `layer`, which is passed over unless `condition` holds. */
export function onlyIf(condition: Condition, layer: Middleware): Middleware {
  const own = conditionOf(layer);
  const both =
    (use: keyof Condition): Test =>
    (ctx) =>
      condition[use](ctx) && (own?.[use](ctx) ?? true);
  const whole: Condition = { forLayers: both('forLayers'), forInstruments: both('forInstruments') };
  const guarded = wrapLayer(layer, (ctx, next) => {
    if (!whole.forLayers(ctx)) return next();
    (ctx as CallContext).call.unread?.crossOff(layer.reads);
    return layer(ctx, next);
  });
  return Object.assign(guarded, { [CONDITION]: whole });
}
