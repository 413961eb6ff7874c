import { type Context, ShallotError } from '@shallot/core';

export function invalidRequest({ request }: Context, reason: string, cause?: unknown): ShallotError {
  return new ShallotError('INVALID_REQUEST', reason, { request, cause });
}

/** Refuses a mistyped setting, which would otherwise be ignored. `what` names its owner. */
export function checkKeys(what: string, settings: object, known: readonly string[], ctx?: Context): void {
  for (const name in settings) {
    if (known.includes(name)) continue;
    const reason = `${what} has no setting "${name}"; it takes ${known.join(', ')}`;
    throw ctx ? invalidRequest(ctx, reason) : new TypeError(reason);
  }
}

/** Refuses anything but a number from zero to Infinity. */
export function checkAmount(what: string, value: unknown, ctx?: Context): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  const reason = `${what} must be a number, zero or more`;
  throw ctx ? invalidRequest(ctx, reason) : new TypeError(reason);
}
