// The headers that fetch adds to a request (Fetch standard, "HTTP-network-or-cache fetch").
import type { HeadersInput, RequestHeaders, ShallotRequest } from '@shallot/core';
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
  if (request.mode && request.mode !== 'cors') headers['sec-fetch-mode'] = request.mode;
  addCacheHeaders(request, headers);
  const referer = refererOf(request.referrer, request.referrerPolicy, request.url);
  if (referer) headers.referer = referer;
  return headers;
}

const DEFAULTS = { accept: '*/*', 'accept-language': '*', 'sec-fetch-mode': 'cors', 'user-agent': 'node' };

/** The client's headers, after those that fetch sends unless it is told otherwise. */
export function withDefaultHeaders(given: HeadersInput = {}): HeadersInput {
  const pairs = Symbol.iterator in given ? [...given] : Object.entries(given);
  const isGiven = (name: string): boolean => pairs.some(([one]) => one.toLowerCase() === name);
  return [...Object.entries(DEFAULTS).filter(([name]) => !isGiven(name)), ...pairs];
}

export function acceptedCodings({ url, headers }: ShallotRequest): string {
  // A range of a compressed body cannot be decoded.
  if (headers.range !== undefined) return 'identity';
  return url.protocol === 'https:' ? 'br, gzip, deflate' : 'gzip, deflate';
}

/** The header names as the caller spelled them, which a `Headers` object does not tell. */
export function headerNamesOf(init: RequestInit | undefined): string[] | undefined {
  const given = init?.headers;
  if (Array.isArray(given)) return given.map(([name]) => String(name)).reverse();
  return given && !(Symbol.iterator in given) ? Object.keys(given).reverse() : undefined;
}
