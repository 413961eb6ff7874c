import type { OutgoingHttpHeaders } from 'node:http';
import type { Url } from 'node:url';
import type { RequestBody } from '@shallot/core';
import { basicCredentials, isBytesInput, isRequestBody, toBytes } from '@shallot/core/kit';
import { mergeQuery, toQueryString } from './query';
import type { Options } from './types';
import { pathOf } from './url';

// From a legacy call's URL and options to the parts of a request. Headers are spelled and ordered as on the wire.

/** A body, and the headers that describe it. */
export interface Content {
  body: RequestBody | undefined;
  headers: OutgoingHttpHeaders;
}

const FORM_TYPE = 'application/x-www-form-urlencoded';
const encodedForms = new WeakSet<object>();

/** Puts the `query` option into `url`. Throws if the URL names no server. */
export function targetOf(url: Url, { query }: Options): { origin: string; path: string } {
  if (!url.protocol || !url.host) throw Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL' });
  if (query) url.query = mergeQuery(String(url.query ?? ''), query);
  return { origin: `${url.protocol}//${url.host}`, path: pathOf(url) };
}

function authorization({ auth }: Url, options: Options): string | undefined {
  const [username, password] = auth ? auth.split(/:(.*)/s) : [options.username, options.password];
  if (username && password !== undefined) return basicCredentials(username, password ?? '');
  return options.accessToken ? `Bearer ${options.accessToken}` : undefined;
}

/** All the headers but those that follow from the body. */
export function headersOf(url: Url, options: Options): OutgoingHttpHeaders {
  const credentials = authorization(url, options);
  return {
    Accept: '*/*',
    'User-Agent': 'Restler for node.js',
    Host: url.host ?? undefined,
    'Accept-Encoding': 'gzip, deflate',
    ...options.headers,
    ...(credentials && { Authorization: credentials }),
  };
}

/** Leaves the bytes in `options.data`, so that a retry sends them again whatever became of their source. */
function plainContent(options: Options): Content {
  const { data, encoding } = options;
  if (typeof data === 'object' && !isRequestBody(data)) {
    const form = Buffer.from(toQueryString(data));
    encodedForms.add(form);
    options.data = form;
  } else if (typeof data === 'string' || (data && !isRequestBody(data))) {
    options.data = Buffer.from(String(data), (encoding || 'utf8') as BufferEncoding);
  }
  const body = (options.data || undefined) as RequestBody | undefined;
  const headers: OutgoingHttpHeaders = {};
  if (encodedForms.has(body as object)) headers['Content-Type'] = FORM_TYPE;
  if (!body) headers['Content-Length'] = 0;
  else if (isBytesInput(body)) headers['Content-Length'] = toBytes(body).length;
  return { body, headers };
}

function multipartContent({ data }: Options): Content {
  const { multipartBody } = require('./multipart') as typeof import('./multipart');
  const { contentType, body } = multipartBody(data);
  const headers: OutgoingHttpHeaders = { 'Content-Type': contentType };
  if ('size' in body && body.size !== undefined) headers['Content-Length'] = body.size;
  return { body, headers };
}

/** Throws if `data` cannot be sent. */
export function contentOf(options: Options): Content {
  return options.multipart ? multipartContent(options) : plainContent(options);
}

/** The pipeline's headers, in the spelling and order of the legacy ones. An empty body has a length too. */
export function respell(wire: OutgoingHttpHeaders, legacy: OutgoingHttpHeaders, host: string): OutgoingHttpHeaders {
  const names = new Map(Object.keys(legacy).map((name) => [name.toLowerCase(), name]));
  const implied: OutgoingHttpHeaders = { host, 'content-length': wire['transfer-encoding'] ? undefined : '0' };
  const headers: OutgoingHttpHeaders = {};
  for (const [key, name] of names) {
    const value = wire[key] ?? implied[key];
    if (value !== undefined) headers[name] = value;
  }
  for (const key in wire) if (!names.has(key)) headers[key] = wire[key];
  return headers;
}
