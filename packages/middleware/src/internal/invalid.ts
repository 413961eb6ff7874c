import { type Context, ShallotError } from '@shallot/core';

export function invalidRequest({ request }: Context, reason: string, cause?: unknown): ShallotError {
  return new ShallotError('INVALID_REQUEST', reason, { request, cause });
}

/** A bad setting is a TypeError from a factory, and an `INVALID_REQUEST` from a call. */
export function badSetting(reason: string, ctx?: Context): Error {
  return ctx ? invalidRequest(ctx, reason) : new TypeError(reason);
}

/** Refuses a mistyped setting, which would otherwise be ignored. `what` names its owner. */
export function checkKeys(what: string, settings: object, known: readonly string[], ctx?: Context): void {
  if (typeof settings !== 'object' && settings !== undefined) {
    throw badSetting(`${what} takes an object with ${known.join(', ')}, not a ${typeof settings}`, ctx);
  }
  for (const name in settings) {
    if (!known.includes(name)) throw badSetting(`${what} has no setting "${name}"; it takes ${known.join(', ')}`, ctx);
  }
}

/** Refuses anything but a number from zero to Infinity. */
export function checkAmount(what: string, value: unknown, ctx?: Context): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  throw badSetting(`${what} must be a number, zero or more`, ctx);
}

export function checkFunction(what: string, value: unknown, ctx?: Context): void {
  if (value !== undefined && typeof value !== 'function') throw badSetting(`${what} must be a function`, ctx);
}
