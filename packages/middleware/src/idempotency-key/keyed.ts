import type { Context } from '@shallot/core';
import { callField } from '@shallot/core/kit';
import { IDEMPOTENT_METHODS } from '../http/methods';

const keyed = callField<boolean>('shallot.hasIdempotencyKey');

/** Notes that the call's request goes out with an idempotency key. Layers further out can see that too. */
export function markKeyed(ctx: Context): void {
  keyed.set(ctx, true);
}

/** Whether `idempotencyKey` has seen to it that the server acts only once on this call. */
export function isKeyed(ctx: Context): boolean {
  return keyed.get(ctx) ?? false;
}

/**
 * Whether a request may be sent again: if its method is among the user's `methods`, or, without such a list, if it is
 * idempotent by its method or its key. A key may show only once an attempt has begun.
 */
export function mayRepeat(ctx: Context, methods: readonly string[] | undefined): boolean {
  const method = ctx.request.method.toUpperCase();
  if (methods) return methods.some((listed) => listed.toUpperCase() === method);
  return IDEMPOTENT_METHODS.includes(method) || isKeyed(ctx);
}
