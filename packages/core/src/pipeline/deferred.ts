// A layer that another function calls is not in the client's list, so `arrange` cannot place it.
// If it finds itself too far out, it leaves itself on the context, to be run when the call reaches its place.
import type { CallContext, Run } from '../call/call-context';
import type { Context, Middleware, Next } from '../call/context';
import { privateField } from '../call/private-field';
import { arrange, type Listed, mustWrap } from './arrange';
import { chain } from './chain';

interface Deferred extends Listed {
  readonly run: Middleware;
  /** The index, in `ctx.layers`, of the layer that it comes before. */
  readonly before: number;
}

/** The index, in `ctx.layers`, of the layer that was entered last. */
const position = privateField<number>('shallot.position');
const deferred = privateField<readonly Deferred[]>('shallot.deferred');
const aboveTransport = privateField<readonly Middleware[]>('shallot.aboveTransport');

/** Where `layer` has to run, if that is further in than the call has come. */
function placeFurtherIn(ctx: Context, layer: Middleware): number | undefined {
  const here = position.get(ctx);
  if (here === undefined || ctx.layers[here] === layer) return undefined;
  const wraps = (other: Middleware): boolean => mustWrap(other, layer, ctx.layers);
  const last = ctx.layers.findLastIndex(wraps);
  const places = (deferred.get(ctx) ?? []).filter((other) => wraps(other.layer)).map(({ before }) => before);
  if (last > here) places.push(last + 1);
  // The function that called it may go on to add to the request.
  if (layer.inside?.includes('*')) places.push(here + 1);
  return places.length > 0 ? Math.max(...places) : undefined;
}

/** Runs `run` now, or once the call is inside the layers that the traits of `layer` name. */
export function runInPlace(ctx: Context, next: Next, layer: Middleware, run: Middleware): unknown {
  const before = placeFurtherIn(ctx, layer);
  if (before === undefined) return run(ctx, next);
  deferred.set(ctx, [...(deferred.get(ctx) ?? []), { layer, rank: 0, run, before }]);
  return next();
}

/** Notes that the call has reached `index`. Gives the layers that were deferred to there, composed over `rerun`. */
export function reach(ctx: Context, index: number, rerun: Run): Run | undefined {
  const waiting = deferred.get(ctx);
  if (!waiting?.some(({ before }) => before <= index)) return void position.set(ctx, index);
  // One at a time, since each may defer another.
  const [first] = arrange(waiting.filter(({ before }) => before <= index)) as [Deferred];
  deferred.set(
    ctx,
    waiting.filter((other) => other !== first),
  );
  return chain([first.run], rerun);
}

/**
 * Runs `layer` just above the transport, for each request made beneath this point. It sees the request
 * as every other layer has left it. Of several, the one added first is nearest to the transport.
 * It might add a credential, so `cache` and `dedupe` share nothing beneath it, unless it says `inside: ['reuse']`.
 */
export function beforeSend(ctx: Context, layer: Middleware): void {
  aboveTransport.set(ctx, [layer, ...(aboveTransport.get(ctx) ?? [])]);
}

/** The layers that `beforeSend` has added so far. */
export function layersBeforeSend(ctx: Context): readonly Middleware[] {
  return aboveTransport.get(ctx) ?? [];
}

/** Runs the layers of `beforeSend`, and then `send`. */
export function runToTransport(ctx: Context, send: Run): Promise<void> {
  const layers = aboveTransport.get(ctx);
  return layers ? chain(layers, send)(ctx) : send(ctx);
}

/**
 * For a layer that sends a request by other means than the client's transport. The layers of `beforeSend` run first,
 * as they would above a transport, and `transportOf` gives them one that is called `name`.
 */
export function sendInstead(ctx: Context, name: string, send: Run): Promise<void> {
  const own = ctx as CallContext;
  own.call = { ...own.call, transport: { name } };
  return runToTransport(ctx, send);
}
