import { type Context, isShallotError, type LayerTraits, type Next, onBodyEnd } from '@shallot/core';

/** Keeps a layer's name on what wraps it, for other instruments to read. */
export function namedAs<Wrapper extends object>({ name }: { name: string }, wrapper: Wrapper): Wrapper {
  return Object.defineProperty(wrapper, 'name', { value: name });
}

/** An `instrument` trait by which a layer deep in the stack also runs `outer` once, around the whole call. */
export function aroundCall(outer: (ctx: Context, next: Next) => unknown): NonNullable<LayerTraits['instrument']> {
  return (inner, index) => {
    if (index > 0) return inner;
    return namedAs(inner, (ctx: Context, next: Next) => outer(ctx, async () => void (await inner(ctx, next))));
  };
}

/** False for a layer that another function calls: its traits are lost, and it has to work where it stands. */
export function isInstalled({ layers }: Context, instrument: LayerTraits['instrument']): boolean {
  return layers.some((layer) => layer.instrument === instrument);
}

/**
 * Runs `next`, and tells `listener` once how the call went: when it returns, fails or is aborted.
 * A call that asked for a stream is not over until its body is.
 */
export async function followCall(ctx: Context, next: Next, listener: (error?: unknown) => void): Promise<void> {
  let told = false;
  const tell = (error?: unknown): void => {
    if (told) return;
    told = true;
    listener(error);
  };
  ctx.onEnd((reason) => reason && tell(reason));
  try {
    await next();
  } catch (error) {
    tell(error ?? new Error('a layer threw nothing'));
    throw error;
  }
  if (ctx.options.responseType !== 'stream' || !ctx.response) return tell();
  // A real abort was told above. This one is a reader that has had enough, which is no failure.
  onBodyEnd(ctx.response, (error) => tell(isShallotError(error, 'ABORTED') ? undefined : error));
}
