import type { Headers, Request } from '../types';

/** Names that nearly every call has, which need not be spelled out again for each. */
const USUAL_NAMES = new Map(
  [
    'Accept',
    'Authorization',
    'Cache-Control',
    'Connection',
    'Content-Length',
    'Content-Type',
    'Date',
    'Host',
    'Keep-Alive',
    'Server',
    'Transfer-Encoding',
  ].map((name) => [name.toLowerCase(), name]),
);

/** `content-type` as `Content-Type`. */
export function normalizeHeaderName(name: string): string {
  const lower = name.toLowerCase();
  return USUAL_NAMES.get(lower) ?? lower.replace(/(?:^|-)[^-]/g, (start) => start.toUpperCase());
}

export function normalizeHeaders(headers: Readonly<Headers>): Headers {
  const normalized: Headers = {};
  for (const name in headers) normalized[normalizeHeaderName(name)] = headers[name];
  return normalized;
}

/** The key under which `headers` has the lower-case `name`. */
export function spellingIn(headers: object | undefined, name: string): string | undefined {
  for (const key in headers) if (key.toLowerCase() === name) return key;
  return undefined;
}

/** Works on a copy: callers share one headers object between requests, and between clients. */
export function setHeader(request: Request, name: string, value: string): void {
  const other = spellingIn(request.headers, name.toLowerCase());
  request.headers = { ...request.headers, [name]: value };
  if (other && other !== name) delete request.headers[other];
}
