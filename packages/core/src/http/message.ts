import type { RequestBody } from '../body/request-body';
import type { HeadersInput, RequestHeaders, ResponseHeaders } from './headers';

export interface ShallotRequest {
  method: string;
  url: URL;
  headers: RequestHeaders;
  /** By the time it reaches the transport, a {@link RequestBody}. Layers may carry anything. */
  body?: unknown;
}

export interface ShallotResponse<Data = unknown> {
  status: number;
  statusText: string;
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
  statusText?: string;
  headers?: HeadersInput | ResponseHeaders;
  /** Text, bytes or a stream. Any other object is written as JSON. */
  body?: RequestBody | object | null;
  /** Default: the request's URL. */
  url?: string;
  data?: unknown;
}

/** A URL as responses report it: without user info or fragment. */
export function responseUrl(url: URL): string {
  const { href } = url;
  if (!href.includes('@') && !href.includes('#')) return href;
  // `search` does not tell an empty query from none.
  return url.origin + url.pathname + (url.search || (/^[^#]*\?/.test(href) ? '?' : ''));
}
