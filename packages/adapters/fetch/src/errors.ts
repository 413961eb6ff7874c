import { isShallotError, ShallotError } from '@shallot/core';

/** Programs look for the system's `code`, such as ECONNREFUSED, on the cause of a failed fetch. So it is put there. */
function withSystemFields(error: unknown): unknown {
  if (!isShallotError(error, 'NETWORK')) return error;
  const { code, errno, syscall, address, port, hostname, errors } = Object(error.cause);
  if (typeof code !== 'string') return error;
  const fields = Object.entries({ code, errno, syscall, address, port, hostname, errors }).filter(([, value]) => value);
  // A copy, since `dedupe` may have given the same error to other callers.
  const copy = new ShallotError('NETWORK', error.message, { cause: error.cause });
  return Object.assign(copy, error, Object.fromEntries(fields));
}

/** What fetch fails with: the reason of an aborted signal, or else a TypeError. */
export function toFailure(message: string, error: unknown, signal: AbortSignal | undefined): unknown {
  return signal?.aborted ? signal.reason : new TypeError(message, { cause: withSystemFields(error) });
}
