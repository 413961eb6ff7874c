// The headers that fetch adds to a request (Fetch standard, "HTTP-network-or-cache fetch").
import type { RequestHeaders, ShallotRequest } from '@shallot/core';
import { refererOf } from './referrer';

const CONDITIONS = ['if-match', 'if-modified-since', 'if-none-match', 'if-range', 'if-unmodified-since'];

function addCacheHeaders({ cache }: Request, headers: RequestHeaders): void {
  if (cache === 'no-cache') headers['cache-control'] ??= 'max-age=0';
  const conditional = cache === 'default' && CONDITIONS.some((name) => name in headers);
  if (cache === 'no-store' || cache === 'reload' || conditional) {
    headers.pragma ??= 'no-cache';
    headers['cache-control'] ??= 'no-cache';
  }
}

/** The caller's headers, and those that stand for its other options unless the platform's fetch will add them. */
export function headersOf(request: Request, platformSends: boolean): RequestHeaders {
  const headers: RequestHeaders = Object.fromEntries(request.headers);
  if (platformSends) return headers;
  // Neither is the caller's to say.
  if ('host' in headers) delete headers.host;
  if ('content-length' in headers && request.body === null) delete headers['content-length'];
  headers['sec-fetch-mode'] = request.mode;
  addCacheHeaders(request, headers);
  const referer = refererOf(request.referrer, request.referrerPolicy, request.url);
  if (referer) headers.referer = referer;
  return headers;
}

/** Fills in what neither the caller, the client nor a layer has set. */
export function addDefaultHeaders({ url, headers }: ShallotRequest): void {
  headers.accept ??= '*/*';
  headers['accept-language'] ??= '*';
  headers['user-agent'] ??= 'node';
  // A range of a compressed body cannot be decoded.
  if (headers.range !== undefined) headers['accept-encoding'] ??= 'identity';
  headers['accept-encoding'] ??= url.protocol === 'https:' ? 'br, gzip, deflate' : 'gzip, deflate';
}

/** The header names as the caller spelled them, which a `Headers` object does not tell. */
export function headerNamesOf(init: RequestInit | undefined): string[] | undefined {
  const given = init?.headers;
  if (Array.isArray(given)) return given.map(([name]) => String(name)).reverse();
  return given && !(Symbol.iterator in given) ? Object.keys(given).reverse() : undefined;
}
