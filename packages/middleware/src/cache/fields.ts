import type { ResponseHeaders } from '@shallot/core';

/** Cache-Control directives by lower-case name. One without an argument has the empty string. */
export type Directives = ReadonlyMap<string, string>;

const DIRECTIVE = /([^\s,=]+)(?:=(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;
// RFC 9111 1.2.2.
const MAX_SECONDS = 2 ** 31;

// Set-Cookie is for the one who asked: replayed, it would hand out a session or bring back an old one.
const NEVER_STORED = /^(connection|keep-alive|proxy-.*|set-cookie2?|te|trailer|transfer-encoding|upgrade)$/;

/** Of a repeated directive, the first counts (RFC 9111 4.2.1). */
export function directivesOf(header = ''): Directives {
  const directives = new Map<string, string>();
  for (const [, given = '', quoted, bare] of header.matchAll(DIRECTIVE)) {
    const name = given.toLowerCase();
    if (!directives.has(name)) directives.set(name, quoted ?? bare ?? '');
  }
  return directives;
}

export function secondsOf(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) ? Math.min(Number(text), MAX_SECONDS) : undefined;
}

/** The headers that a cache may keep (RFC 9111 3.1). */
export function storedHeaders(headers: ResponseHeaders): ResponseHeaders {
  const hopByHop = directivesOf(headers.connection);
  const isKept = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !NEVER_STORED.test(name) && !hopByHop.has(name);
  return Object.fromEntries(Object.entries(headers).filter(isKept)) as ResponseHeaders;
}
