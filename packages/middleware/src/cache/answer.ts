import type { Context, Reply, RequestHeaders, ResponseHeaders, ShallotRequest, ShallotResponse } from '@shallot/core';
import { parseHttpDate } from '../http/dates';
import type { Entry, Head } from './entry';
import { storedHeaders } from './fields';

/** How the cache came by a response. */
export type CacheStatus = 'hit' | 'stale' | 'revalidated' | 'miss';

// These describe the stored bytes, which a 304 does not change (RFC 9111 3.2).
const OF_THE_BODY = /^content-(length|encoding|range|md5|digest)$/;

const opaqueTag = (etag: string): string => etag.trim().replace(/^W\//, '');

export function isConditional(headers: RequestHeaders): boolean {
  return 'if-none-match' in headers || 'if-modified-since' in headers;
}

/** The headers that ask whether the entry is still current (RFC 9111 4.3.1). */
export function validatorsOf({ headers: { etag, 'last-modified': modified } }: Head): RequestHeaders {
  return { ...(etag && { 'if-none-match': etag }), ...(modified && { 'if-modified-since': modified }) };
}

/** The entry as a 304 leaves it; nothing, if the 304 is about another representation (RFC 9111 4.3.4). */
export function freshen(entry: Entry, { headers, requestedAt, receivedAt }: Head): Entry | undefined {
  const { age: _age, date: _date, ...kept } = entry.headers;
  if (headers.etag && kept.etag && opaqueTag(headers.etag) !== opaqueTag(kept.etag)) return undefined;
  const updates = Object.entries(storedHeaders(headers)).filter(([name]) => !OF_THE_BODY.test(name));
  const merged = { ...kept, ...Object.fromEntries(updates) } as ResponseHeaders;
  return { ...entry, headers: merged, requestedAt, receivedAt };
}

/** Whether the caller's own validators match the entry (RFC 9111 4.3.2). */
function callerHas(request: RequestHeaders, { status, headers, receivedAt }: Head): boolean {
  if (status !== 200) return false;
  const tags = request['if-none-match'];
  if (tags !== undefined) {
    return tags === '*' || tags.split(',').some((tag) => headers.etag && opaqueTag(tag) === opaqueTag(headers.etag));
  }
  const modified = parseHttpDate(headers['last-modified'] ?? headers.date) ?? receivedAt;
  return modified <= (parseHttpDate(request['if-modified-since']) ?? Number.NEGATIVE_INFINITY);
}

/** The part that a single satisfiable Range selects (RFC 9110 14.2). */
function partOf({ status, body }: Entry, headers: ResponseHeaders, range = ''): Reply | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? [];
  // A part of a compressed body could not be decoded.
  if (status !== 200 || headers['content-encoding'] || (!first && !last)) return undefined;
  const start = first ? Number(first) : Math.max(0, body.length - Number(last));
  const end = first && last ? Math.min(Number(last) + 1, body.length) : body.length;
  if (start >= end) return undefined;
  const framing = { 'content-range': `bytes ${start}-${end - 1}/${body.length}`, 'content-length': `${end - start}` };
  return {
    status: 206,
    statusText: 'Partial Content',
    headers: { ...headers, ...framing },
    body: body.subarray(start, end),
  };
}

/** Whether the entry can answer the request's Range, if it has one. */
export function covers(entry: Entry, { range }: RequestHeaders): boolean {
  return range === undefined || partOf(entry, entry.headers, range) !== undefined;
}

function replyFrom(entry: Entry, request: ShallotRequest, headers: ResponseHeaders): Reply {
  const { status, statusText, body } = entry;
  if (callerHas(request.headers, entry)) return { status: 304, statusText: 'Not Modified', headers };
  if (request.method === 'HEAD') return { status, statusText, headers };
  return partOf(entry, headers, request.headers.range) ?? { status, statusText, headers, body };
}

/** Answers the request from an entry, with `extra` headers laid over its own. */
export function answer(ctx: Context, entry: Entry, cacheStatus: CacheStatus, extra: ResponseHeaders): ShallotResponse {
  const headers = { ...entry.headers, ...extra } as ResponseHeaders;
  return Object.assign(ctx.respond(replyFrom(entry, ctx.request, headers)), { cacheStatus });
}
