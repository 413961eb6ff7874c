import type { OutgoingHttpHeaders } from 'node:http';
import urls, { type Url } from 'node:url';
import type { RequestBody } from '@shallot/core';
import { basicCredentials, isBytesInput, isRequestBody, toBytes } from '@shallot/core/kit';
import type { Options } from './types';

/** A legacy call, worked out once for each time that it is sent. */
export interface Outgoing {
  /** Without user info. */
  target: string;
  path: string;
  /** Spelled and ordered as they go on the wire. */
  headers: OutgoingHttpHeaders;
  body: RequestBody | undefined;
}

const LegacyUrl = (urls as unknown as { Url: new () => Url & { parse(text: string): Url } }).Url;
const FORM_TYPE = 'application/x-www-form-urlencoded';
const encodedForms = new WeakSet<object>();

// What `url.parse` would only cut into pieces, with nothing to escape, fold or decode.
const PLAIN_URL =
  /^(https?:)\/\/(([a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,2}|[\d.]{7,15})(?::(\d+))?)(\/[\w./%~-]*)(\?[\w.=&%~+-]+)?$/;

/** The same result, at a fifth of the cost. */
function plainUrl(text: string): Url | undefined {
  const parts = PLAIN_URL.exec(text);
  if (!parts || text.includes('xn--')) return undefined;
  const url = new LegacyUrl();
  url.protocol = parts[1] as string;
  url.slashes = true;
  url.host = parts[2] as string;
  url.hostname = parts[3] as string;
  url.port = parts[4] ?? null;
  url.pathname = parts[5] as string;
  url.search = parts[6] ?? null;
  url.query = parts[6]?.slice(1) ?? null;
  url.path = url.pathname + (url.search ?? '');
  url.href = text;
  return url;
}

/** The object of `url.parse`, which programs read, without that function's warning. */
export function parseUrl(text: string): Url {
  const url = plainUrl(text) ?? new LegacyUrl().parse(text);
  url.port ||= url.protocol === 'https:' ? '443' : '80';
  return url;
}

/** The path and query as written. Only what cannot go on the wire is escaped. */
function pathOf({ pathname, query }: Url): string {
  return `${pathname || '/'}${query ? `?${query}` : ''}`.replace(/[^!-~]+|#/g, encodeURIComponent);
}

function toQueryString(fields: unknown): string {
  if (typeof fields !== 'object' || fields instanceof URLSearchParams) return String(fields);
  return (require('qs') as typeof import('qs')).stringify(fields);
}

function authorization({ auth }: Url, options: Options): string | undefined {
  const [username, password] = auth ? auth.split(/:(.*)/s) : [options.username, options.password];
  if (username && password !== undefined) return basicCredentials(username, password ?? '');
  return options.accessToken ? `Bearer ${options.accessToken}` : undefined;
}

/** Leaves the bytes in `options.data`, so that a retry sends them again whatever became of their source. */
function plainBody(options: Options, headers: OutgoingHttpHeaders): RequestBody | undefined {
  const { data, encoding } = options;
  if (typeof data === 'object' && !isRequestBody(data)) {
    const form = Buffer.from(toQueryString(data));
    encodedForms.add(form);
    options.data = form;
  } else if (typeof data === 'string' || (data && !isRequestBody(data))) {
    options.data = Buffer.from(String(data), encoding || 'utf8');
  }
  const body = (options.data || undefined) as RequestBody | undefined;
  if (encodedForms.has(body as object)) headers['Content-Type'] = FORM_TYPE;
  if (!body) headers['Content-Length'] = 0;
  else if (isBytesInput(body)) headers['Content-Length'] = toBytes(body).length;
  return body;
}

function formData(options: Options, headers: OutgoingHttpHeaders): RequestBody {
  const { multipartBody } = require('./multipart') as typeof import('./multipart');
  const { contentType, body } = multipartBody(options.data);
  headers['Content-Type'] = contentType;
  if ('size' in body && body.size !== undefined) headers['Content-Length'] = body.size;
  return body;
}

/** Puts the `query` option into `url`, and throws if the call cannot be made. */
export function describe(url: Url, options: Options): Outgoing {
  if (!url.protocol || !url.host) throw Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL' });
  if (options.query) url.query = toQueryString(options.query) || url.query || '';
  const headers: OutgoingHttpHeaders = {
    Accept: '*/*',
    'User-Agent': 'Restler for node.js',
    Host: url.host,
    'Accept-Encoding': 'gzip, deflate',
    ...options.headers,
  };
  const credentials = authorization(url, options);
  if (credentials) headers.Authorization = credentials;
  const body = options.multipart ? formData(options, headers) : plainBody(options, headers);
  const path = pathOf(url);
  return { target: `${url.protocol}//${url.host}${path}`, path, headers, body };
}
