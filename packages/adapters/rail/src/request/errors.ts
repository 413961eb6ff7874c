import { isShallotError, type ShallotError } from '@shallot/core';

const wrappers = new WeakMap<object, ShallotError>();

/** Node's own error where there is one, as rail's callers and plugins expect. */
export function legacyError(error: unknown): Error {
  if (!isShallotError(error, 'NETWORK') || typeof error.cause !== 'object' || !error.cause) return error as Error;
  wrappers.set(error.cause, error);
  return error.cause as Error;
}

/** Undoes {@link legacyError}. */
export const nativeError = (error: unknown): unknown => wrappers.get(error as object) ?? error;

export const codedError = (code: string, message: string): Error => Object.assign(new Error(message), { code });
