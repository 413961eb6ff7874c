// Every layer checks its settings with these, so that the messages read alike.
import { type Context, ShallotError } from '@shallot/core';
import { keysOf, MAX_DELAY } from '@shallot/core/kit';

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
  // A factory that is listed in place of its layer is called with a context.
  if (settings && 'respond' in settings && 'request' in settings) {
    throw badSetting(`${what} makes a layer, so call it: use: [${what}()]`, ctx);
  }
  for (const name of keysOf(settings)) {
    if (!known.includes(name)) throw badSetting(`${what} has no setting "${name}"; it takes ${known.join(', ')}`, ctx);
  }
}

// These three are for optional settings, so they let `undefined` pass.

/** Refuses anything but a number from zero to Infinity. */
export function checkAmount(what: string, value: unknown, ctx?: Context): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  throw badSetting(`${what} must be a number, zero or more`, ctx);
}

export function checkFunction(what: string, value: unknown, ctx?: Context): void {
  if (value !== undefined && typeof value !== 'function') throw badSetting(`${what} must be a function`, ctx);
}

export function checkList(what: string, value: unknown, of: 'string' | 'number', ctx?: Context): void {
  if (value === undefined || (Array.isArray(value) && value.every((item) => typeof item === of))) return;
  throw badSetting(`${what} must be a list of ${of === 'string' ? 'names' : 'numbers'}`, ctx);
}

// These two refuse `undefined` as well.

export function checkCount(what: string, value: unknown): void {
  if (Number.isSafeInteger(value) && (value as number) >= 1) return;
  throw badSetting(`${what} must be a whole number, 1 or more`);
}

/** Refuses anything but a delay that a timer can keep. */
export function checkDelay(what: string, value: unknown, least = 0): void {
  if (typeof value === 'number' && value >= least && value <= MAX_DELAY) return;
  throw badSetting(`${what} must be a number of milliseconds, from ${least} to ${MAX_DELAY}`);
}
