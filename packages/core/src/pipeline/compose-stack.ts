import type { CallContext, Run } from '../call/call-context';
import type { Middleware } from '../call/context';
import { lowerCaseNames } from '../http/headers';
import type { Listed } from './arrange';
import { chain, named, withRest } from './chain';
import { conditionOf } from './condition';
import { reach, runToTransport } from './deferred';
import { wrapLayer } from './layer';
import { needsPrecedence, withPrecedence } from './precedence';
import { isRepeatable } from './repeatable';

/** Lets each layer that has the `instrument` trait wrap `inner`. One inside `when` does so for its requests only. */
function instrumented(layers: readonly Middleware[], inner: Middleware, index: number): Middleware {
  return layers.reduce((bare, layer) => {
    if (!layer.instrument) return bare;
    const wrapped = layer.instrument(bare, index);
    const condition = conditionOf(layer);
    return condition
      ? named<Middleware>(bare.name, (ctx, next) => (condition.forInstruments(ctx) ? wrapped : bare)(ctx, next))
      : wrapped;
  }, inner);
}

/** Composes a client's layers over `send`, with what has to happen between one layer and the next. */
export function composeStack(listed: readonly Listed[], send: Run): Run {
  const layers = listed.map(({ layer }) => layer);
  const isRanked = needsPrecedence(listed);
  const last = named<Run>(send.name, (ctx) => runToTransport(ctx, send));

  return chain(layers, last, (layer, index, from) => {
    // An instrument may pass on a `next` of its own, which a repeatable layer could not repeat.
    const isSplit = isRepeatable(layer) && layers.some(({ instrument }) => instrument);
    const observed = instrumented(layers, isSplit ? wrapLayer(layer, withRest(layer, from(index + 1))) : layer, index);
    const rerun = from(index);
    const inner = isRanked ? withPrecedence(listed, index, observed) : observed;
    return (ctx, next) => {
      const { request, call } = ctx as CallContext;
      lowerCaseNames(request.headers);
      call.holdBody(request.body);
      call.unread?.reached(index);
      const deferred = reach(ctx, index, rerun);
      return deferred ? deferred(ctx) : inner(ctx, next);
    };
  });
}
