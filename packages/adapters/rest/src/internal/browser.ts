import { isShallotError } from '@shallot/core';
import { pageUrl, parseUrl } from './origin';
import type { RootCall } from './root';

// What the xhr and jsonp clients share.

export function resolveInPage(path: string): string {
  return (parseUrl(path, pageUrl()) ?? parseUrl(path, 'http://localhost'))?.href ?? path;
}

/** A cancelled response has no `error`. */
export function browserErrorOf(error: unknown, { canceled }: RootCall): unknown {
  if (canceled) return undefined;
  if (isShallotError(error, 'TIMEOUT')) return 'timeout';
  return isShallotError(error, 'NETWORK') ? 'loaderror' : error;
}
