import { isShallotError } from '../errors';

// Errors arise in socket and timer callbacks, whose stacks say nothing of who made the call.

export interface CallSite {
  stack?: string;
}

// Noting the caller ahead costs a tenth of a loopback request, so a busy client mostly goes without.
const NOTED_PER_SECOND = 100;

/** Makes a function that notes where `entry` was called from, while that is affordable. */
export function callSites(): (entry: (...args: never[]) => unknown) => CallSite | undefined {
  let second = 0;
  let noted = 0;
  return (entry) => {
    const now = Math.floor(Date.now() / 1000);
    noted = now === second ? noted + 1 : 1;
    second = now;
    if (noted > NOTED_PER_SECOND) return undefined;
    const site = {};
    Error.captureStackTrace?.(site, entry);
    return site;
  };
}

/** Adds the caller to an error's stack. With no site noted, the engine's async stack still says who awaits the call. */
export function addCallSite(error: unknown, site: CallSite | undefined): unknown {
  if (isShallotError(error)) {
    const { stack = '' } = site?.stack ? site : new Error();
    error.stack += stack.replace(/^(?!\s+at ).*/, '');
  }
  return error;
}
