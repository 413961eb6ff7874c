import { isShallotError, type Transport } from '@shallot/core';
import { fetchTransport } from '@shallot/core/fetch';
import { pageUrl, parseUrl } from '../url/origin';
import { callOf, type RootCall } from './root-client';

// What the xhr and jsonp clients share.

/** Uses `transport` for legacy calls, and fetch for the requests that layers make themselves, as for an OAuth token. */
export function orFetch(transport: Transport): Transport {
  const other = fetchTransport();
  return { ...transport, send: (request, ctx) => (callOf(ctx) ? transport : other).send(request, ctx) };
}

export function resolveInPage(path: string): string {
  return (parseUrl(path, pageUrl()) ?? parseUrl(path, 'http://localhost'))?.href ?? path;
}

/** A cancelled response has no `error`. */
export function browserErrorOf(error: unknown, { canceled }: RootCall): unknown {
  if (canceled) return undefined;
  if (isShallotError(error, 'TIMEOUT')) return 'timeout';
  return isShallotError(error, 'NETWORK') ? 'loaderror' : error;
}
