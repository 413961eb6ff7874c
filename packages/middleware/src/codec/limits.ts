import { ShallotError } from '@shallot/core';

export const DEFAULT_MAX_DEPTH = 512;

export function tooDeep(maxDepth: number): RangeError {
  return new RangeError(`it is nested more than ${maxDepth} deep`);
}

/** For a body whose value would take too much memory. `setting` is how to raise the limit. */
export function tooMany(limit: number, what: string, setting?: string): ShallotError {
  return new ShallotError('TOO_LARGE', `it has more than ${limit} ${what}${setting ? `; see ${setting}` : ''}`);
}
