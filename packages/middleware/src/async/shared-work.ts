import { type Context, isShallotError, ShallotError } from '@shallot/core';

export function endedError({ request }: Context, reason: ShallotError | undefined): ShallotError {
  return reason ?? new ShallotError('ABORTED', 'the call is over', { request });
}

/** Waits for work that goes on without this call, unless the call ends first. */
export function whileActive<T>(ctx: Context, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const forget = ctx.onEnd((reason) => reject(endedError(ctx, reason)));
    work.then(resolve, reject).finally(forget);
  });
}

/** One caller's copy of a failure that several share: the client adds each caller's line to the stack. */
export function ownCopy(error: unknown): unknown {
  if (!isShallotError(error)) return error;
  const { code, message, cause, response } = error;
  return Object.assign(new ShallotError(code, message, { cause, response }), error);
}
