import type { ShallotRequest, ShallotResponse } from '@shallot/core';

/** A URL without user info or fragment. */
export function resourceOf(url: URL): string {
  return url.origin + url.pathname + url.search;
}

/** The request headers that a response's Vary names, in lower case and sorted. */
export function varyOf({ headers }: Pick<ShallotResponse, 'headers'>): string[] {
  return [...new Set(headers.vary?.toLowerCase().match(/[^\s,]+/g))].sort();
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

/** Where a body that only watches another, as that of `progress` does, keeps the other. */
export const WATCHED_BODY: unique symbol = Symbol.for('shallot.watchedBody');

/** A request's body, to be read without that counting as an upload. */
export function unwatchedBody({ body }: Pick<ShallotRequest, 'body'>): unknown {
  const watched = (body as { [WATCHED_BODY]?: unknown } | undefined)?.[WATCHED_BODY];
  return watched === undefined ? body : unwatchedBody({ body: watched });
}
