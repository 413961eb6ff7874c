import type { ShallotRequest, ShallotResponse } from '@shallot/core';

export const SAFE_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'];

const TIME = String.raw`\d\d:\d\d:\d\d`;
const HTTP_DATE = new RegExp(String.raw`^[a-z]{3,9}, \d\d?[ -][a-z]{3}[ -](\d\d|\d{4}) ${TIME} GMT$`, 'i');
const ASCTIME = new RegExp(String.raw`^[a-z]{3} [a-z]{3} [ \d]\d ${TIME} \d{4}$`, 'i');

/** A URL without user info or fragment. */
export function resourceOf(url: URL): string {
  return url.origin + url.pathname + url.search;
}

/** The request headers that a response's Vary names, in lower case and sorted. */
export function varyOf({ headers }: Pick<ShallotResponse, 'headers'>): string[] {
  return [...new Set(headers.vary?.toLowerCase().match(/[^\s,]+/g))].sort();
}

/** The three forms of RFC 9110 5.6.7. `Date.parse` alone finds a date in nearly anything, "0" included. */
export function timeOf(text = ''): number | undefined {
  if (!HTTP_DATE.test(text) && !ASCTIME.test(text)) return undefined;
  const time = Date.parse(/GMT$/i.test(text) ? text : `${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}

export function contentLength({ headers }: Pick<ShallotRequest | ShallotResponse, 'headers'>): number | undefined {
  const declared = headers['content-length'];
  return declared !== undefined && /^\d+$/.test(declared) ? Number(declared) : undefined;
}

export function hasBody({ body }: ShallotRequest): boolean {
  return body !== undefined && body !== null;
}

/** A URL from a header. Those arrive as Latin-1, so each character beyond ASCII is one byte of it. */
export function escapeBytes(url: string): string {
  return url.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}
