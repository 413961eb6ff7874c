// The URL and headers of a call.
import { unescape as decode } from 'node:querystring';
import type { RequestHeaders } from '@shallot/core';
import { basicCredentials } from '@shallot/core/kit';
import type { AxiosRequestConfig } from 'axios';
import type { AxiosCall } from './call';
import { ownFields } from './config';

const ABSOLUTE = /^\s*[a-z][a-z\d+.-]*:/i;
const NOT_FIELD_VALUE = /[^\t\x20-\x7e\x80-\xff]/g;

// axios's own code joins and serializes, so each version's rules hold.
const uriOf = ({ axios }: AxiosCall, config: AxiosRequestConfig): string => new axios.Axios({}).getUri(config);

/** `baseURL` and `url` joined. */
export function fullUrlOf(call: AxiosCall): string {
  const { baseURL, url, allowAbsoluteUrls = true } = call.config;
  if (!baseURL && typeof url === 'string' && /^https?:\/\//.test(url)) return url;
  try {
    return String(uriOf(call, { baseURL, url, allowAbsoluteUrls }) ?? '');
  } catch (error) {
    throw call.axios.isAxiosError(error) ? call.error(error.message, error.code ?? 'ERR_INVALID_URL') : error;
  }
}

function withParams(call: AxiosCall, url: string): string {
  const { params, paramsSerializer } = call.config;
  if (!params) return url;
  try {
    return uriOf(call, { url, params, paramsSerializer });
  } catch (cause) {
    const code = call.axios.isAxiosError(cause) ? cause.code : 'ERR_BAD_REQUEST';
    throw Object.assign(call.wrap(cause, code), { url: call.config.url, exists: true });
  }
}

/** The URL with its params, in a form that the client will not take for a template. */
export function targetOf(call: AxiosCall, fullUrl: string, clientHasBase: boolean): URL | string {
  const { socketPath, params } = call.config;
  if (clientHasBase && !ABSOLUTE.test(fullUrl)) return withParams(call, fullUrl).replace(/[{}]/g, encodeURIComponent);
  const url = new URL(fullUrl, socketPath ? 'http://localhost' : undefined);
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw call.error(`Unsupported protocol ${url.protocol}`, 'ERR_BAD_REQUEST');
  }
  if (params) {
    const written = withParams(call, `/${url.search}`).slice(1);
    url.search = written;
    if (url.search !== written && /^[!-~]+$/.test(written)) call.query = { parsed: url.search, written };
  }
  return url;
}

function acceptedCodings({ config }: AxiosCall): string {
  const zstd =
    config.transitional?.advertiseZstdAcceptEncoding && 'createZstdDecompress' in process.getBuiltinModule('zlib');
  return `gzip, compress, deflate, br${zstd ? ', zstd' : ''}`;
}

/** axios's headers as the client takes them. It leaves out those set to `null` or `false`, and what cannot be sent. */
export function toRequestHeaders(given: object): RequestHeaders {
  const headers: RequestHeaders = {};
  for (const [spelled, value] of Object.entries(given)) {
    if (value === undefined || value === null || value === false) continue;
    const name = spelled.toLowerCase();
    const text = Array.isArray(value) ? value.join(name === 'cookie' ? '; ' : ', ') : String(value);
    headers[name] = text.replace(NOT_FIELD_VALUE, '');
  }
  return headers;
}

/** Those of the `sent` headers that were given as lists and that no layer has changed. axios sends a line for each value. */
export function headerLists({ config }: AxiosCall, sent: object): Record<string, string[]> {
  const lists = Object.entries(config.headers).filter(([, values]) => Array.isArray(values) && values.length > 1);
  return Object.fromEntries(lists.filter(([name, values]) => Reflect.get(sent, name) === values.join(', ')));
}

/** The headers to send. Credentials in `auth`, or else in the URL, take the place of an Authorization header. */
export function headersOf(call: AxiosCall, target: URL | string): RequestHeaders {
  const { headers: given, auth } = call.config;
  given.set('User-Agent', `axios/${call.axios.VERSION}`, false);
  given.set('Accept-Encoding', acceptedCodings(call), false);
  const headers = toRequestHeaders(given);
  if (typeof target !== 'string' && (target.username || target.password)) {
    headers.authorization = basicCredentials(decode(target.username), decode(target.password));
    target.username = '';
    target.password = '';
  }
  if (auth) {
    const { username, password } = ownFields(auth);
    headers.authorization = basicCredentials(username || '', password || '');
  }
  return headers;
}
