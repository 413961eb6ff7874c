// A request keeps its place in `concurrency` while its token is fetched. If the token comes by a request that needs
// a place in the same limit, each would wait for the other, so the place has to be given up.
import type { Context } from '@shallot/core';
import { privateField } from '@shallot/core/kit';

/** A request's place among those that a limit lets be in flight. */
export interface Place {
  take(): Promise<void>;
  release(): void;
}

const STALLED_AFTER_MS = 500;

// Kept on the options, which a layer's own request does not inherit.
const places = privateField<readonly Place[]>('shallot.places');
/** For each client, how many of its requests have waited too long for a token, and wait still. */
const stalled = new WeakMap<Context['layers'], number>();

/** For a limit to say that the request holds a place in it. */
export function holdPlace(ctx: Context, place: Place): void {
  places.set(ctx.options, [...(places.get(ctx.options) ?? []), place]);
}

/** Gives up the request's places until `work` is done, then queues for them again. */
export async function withoutPlaces<T>(ctx: Context, work: Promise<T>): Promise<T> {
  const held = places.get(ctx.options) ?? [];
  for (const place of held) place.release();
  const result = await work;
  for (const place of held) await place.take();
  return result;
}

/** For the work of a user's function, which seldom needs a place. They are given up only if the work seems stuck. */
export async function withoutPlacesIfStalled<T>(ctx: Context, given: T | Promise<T>): Promise<T> {
  if (!places.get(ctx.options)) return given;
  const work = Promise.resolve(given);
  const count = (change: number): unknown => stalled.set(ctx.layers, (stalled.get(ctx.layers) ?? 0) + change);
  // Once one request is stuck, those let in behind it most likely wait for the same token.
  const patience = stalled.get(ctx.layers) ? 0 : STALLED_AFTER_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, patience, true);
  });
  if (!(await Promise.race([work.then(() => false), late]).finally(() => clearTimeout(timer)))) return work;
  count(1);
  return withoutPlaces(
    ctx,
    work.finally(() => count(-1)),
  );
}
