import type { RequestBody } from '../body/request-body';
import type { HeadersInput, RequestHeaders, ResponseHeaders } from './headers';

/** A request as layers see it. */
export interface ShallotRequest {
  /** The method, such as `GET`. */
  method: string;
  /** The absolute URL. */
  url: URL;
  /** The headers, under lower-case names. */
  headers: RequestHeaders;
  /** By the time it reaches the transport, a {@link RequestBody}. Layers may carry anything. */
  body?: unknown;
}

/** What a call resolves to. */
export interface ShallotResponse<Data = unknown> {
  /** The status code. */
  status: number;
  /** The reason phrase, which may be empty. */
  statusText: string;
  /** A plain object with lower-case names. Repeats are joined by `, `, but `set-cookie` is an array. */
  headers: ResponseHeaders;
  /** Where this response came from: after redirects, the last URL. */
  url: string;
  /** Read at most once. */
  body: AsyncIterable<Uint8Array>;
  /** The parsed body, if a layer has parsed it. */
  data: Data;
}

/** What `ctx.respond` takes. */
export interface Reply {
  /** Default: 200. */
  status?: number;
  /** The reason phrase. */
  statusText?: string;
  /** The response's headers. */
  headers?: HeadersInput | ResponseHeaders;
  /** Text, bytes or a stream. Any other object is written as JSON. */
  body?: RequestBody | object | null;
  /** Default: the request's URL. */
  url?: string;
  /** The parsed body, for a reply that `parse` will not see. */
  data?: unknown;
}

/** A URL as responses report it: without user info or fragment. */
export function responseUrl(url: URL): string {
  const { href } = url;
  if (!href.includes('@') && !href.includes('#')) return href;
  // `search` does not tell an empty query from none.
  return url.origin + url.pathname + (url.search || (/^[^#]*\?/.test(href) ? '?' : ''));
}
