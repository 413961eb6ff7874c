// An auth layer may have to run before a queue: the cache, which comes first, needs its token. A token that
// was fetched before a wait may have expired by the end of it, so the queue has it fetched again.
import type { Context } from '@shallot/core';
import { privateField } from '@shallot/core/kit';

/** Gives the whole value of a header, for the context of the request that has waited. */
export type Renew = (ctx: Context) => string | undefined | Promise<string | undefined>;

// Kept on the options, so that a layer's own request, such as the one for the token, is never signed by them.
const renewers = privateField<Readonly<Record<string, Renew>>>('shallot.renewers');
const listeners = privateField<readonly (() => void)[]>('shallot.renewalListeners');

/** Signs with `value`, and has `renew` asked for another if the request then waits in a queue. */
export function signRenewably(ctx: Context, header: string, value: string, renew: Renew): void {
  ctx.sign(header, value);
  renewers.set(ctx.options, { ...renewers.get(ctx.options), [header]: renew });
}

/** Calls `listener` if a credential is replaced further in. */
export function onRenewal(ctx: Context, listener: () => void): void {
  listeners.set(ctx.options, [...(listeners.get(ctx.options) ?? []), listener]);
}

/** For a queue to call after a wait. A header that another layer has changed or removed is left alone. */
export async function renewCredentials(ctx: Context): Promise<void> {
  const { url, headers } = ctx.request;
  if (url.origin !== ctx.origin) return;
  for (const [header, renew] of Object.entries(renewers.get(ctx.options) ?? {})) {
    const current = headers[header];
    if (current === undefined || current !== ctx.credentials?.[header]) continue;
    const value = await renew(ctx);
    if (value === current) continue;
    if (value === undefined) delete headers[header];
    else ctx.sign(header, value);
    for (const listener of listeners.get(ctx.options) ?? []) listener();
  }
}
