import type { OutgoingHttpHeaders } from 'node:http';
import type { Url } from 'node:url';
import type { RequestBody } from '@shallot/core';
import { basicCredentials, isBytesInput, isRequestBody, toBytes } from '@shallot/core/kit';
import type { Options } from './types';
import { pathOf } from './url';

/** A legacy call, worked out once for each time that it is sent. */
export interface Outgoing {
  /** Without user info. */
  target: string;
  path: string;
  /** Spelled and ordered as they go on the wire. */
  headers: OutgoingHttpHeaders;
  body: RequestBody | undefined;
}

const FORM_TYPE = 'application/x-www-form-urlencoded';
const encodedForms = new WeakSet<object>();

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
