// What layers tell cache and dedupe about a request, beyond what its URL and headers show.
import { type Context, layer, type Middleware } from '@shallot/core';
import { beforeSend, privateField } from '@shallot/core/kit';

const restrictions = privateField<readonly string[]>('shallot.sharingRestrictions');
// Kept on the options, because a layer's own request is not signed with the call's credentials.
const lateHeaders = privateField<readonly string[]>('shallot.lateHeaders');

/** Lets the requests beneath this point share responses only with requests that gave the same `name`. */
export function shareOnlyWithin(ctx: Context, name: string): void {
  restrictions.set(ctx, [...restrictionsOf(ctx), name]);
}

/** The names given to {@link shareOnlyWithin}. */
export function restrictionsOf(ctx: Context): readonly string[] {
  return restrictions.get(ctx) ?? [];
}

/** Says that a signer will write these headers as the request leaves, and that they tell nothing new of the caller. */
export function announceHeaders(ctx: Context, names: readonly string[]): void {
  lateHeaders.set(ctx.options, [...announcedHeaders(ctx), ...names]);
}

/** The names given to {@link announceHeaders}. */
export function announcedHeaders(ctx: Context): readonly string[] {
  return lateHeaders.get(ctx.options) ?? [];
}

/** `beforeSend`, for a layer that adds no credential which cache and dedupe do not know of. They go on sharing. */
export function beforeSharedSend(ctx: Context, last: Middleware): void {
  beforeSend(ctx, layer({ inside: ['reuse'] }, last));
}
