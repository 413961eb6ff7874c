import type { OutgoingHttpHeaders } from 'node:http';
import { redactQuery, toBase64 } from '@shallot/core/kit';
import { fillPlaceholders } from './placeholders';
import type { Args, Client, RequestConfig, RequestOptions, ResponseConfig } from './types';
import { encodeFields, parseUrl } from './url';

/** A legacy call, with the client's settings laid under its own. */
export interface Description {
  /** What `req.options` shows. */
  options: RequestOptions;
  target: string;
  headers: OutgoingHttpHeaders;
  /** Whether the request says `Content-Length: 0`, whatever its method. */
  isEmpty: boolean;
  requestConfig: RequestConfig;
  responseConfig: ResponseConfig;
}

/** A mistake in `parameters`, in the original's words. Unless it is fatal, the call is made all the same. */
export function checkArgs(template: string, { parameters }: Args): { text: string; fatal: boolean } | undefined {
  if (!parameters || Object.keys(parameters).length === 0) return undefined;
  if (typeof parameters !== 'object') {
    const text = `cannot serialize parameters: invalid type ${typeof parameters} should be an object type`;
    return { text, fatal: true };
  }
  const path = /^(?:[^/?#]*\/\/[^/?#]*)?([^?#]*\?[^#]+)/.exec(template)?.[1];
  if (!path) return undefined;
  const text = `parameters argument cannot be used if parameters are already defined in URL ${redactQuery(path)}`;
  return { text, fatal: false };
}

function withQuery(path: string, parameters: object | undefined): string {
  const query = parameters && encodeFields(parameters);
  if (!query) return path;
  if (!path.includes('?')) return `${path}?${query}`;
  return path.endsWith('?') ? path + query : `${path}&${query}`;
}

const isContentLength = (name: string): boolean => name.toLowerCase() === 'content-length';

function wireHeaders(client: Client, { headers, auth }: RequestOptions, isEmpty: boolean): OutgoingHttpHeaders {
  // The length of an empty body is declared just before sending, as a layer may yet add a body.
  const wire = Object.fromEntries(Object.entries(headers).filter(([name]) => !(isEmpty && isContentLength(name))));
  const lacks = (name: string): boolean => !Object.keys(headers).some((key) => key.toLowerCase() === name);
  if (auth && lacks('authorization')) wire.Authorization = `Basic ${toBase64(auth)}`;
  // Programs make a client for each call, and each would keep its own connections to the proxy.
  if (client.useProxy && lacks('connection')) wire.Connection = 'close';
  return wire;
}

/** Throws if the call cannot be made. */
export function describe(client: Client, method: string, template: string, args: Args | undefined): Description {
  const url = parseUrl(fillPlaceholders(template, args?.path));
  const { user, password } = client.options;
  const requestConfig = { ...client.requestConfig, ...args?.requestConfig };
  const options: RequestOptions = {
    host: url.hostname,
    port: url.port,
    path: url.path as string,
    href: url.href,
    ...(user && { auth: `${user}:${password ?? ''}` }),
    ...(client.connection as object),
    method,
    headers: { ...client.connection?.headers, ...args?.headers },
  };
  options.path = withQuery(options.path, args?.parameters);
  if (requestConfig.followRedirects !== undefined) options.followRedirects = requestConfig.followRedirects;
  if (requestConfig.maxRedirects !== undefined) options.maxRedirects = requestConfig.maxRedirects;
  const isEmpty = args ? args.data === undefined : /^(POST|PUT|DELETE|PATCH)$/.test(method);
  if (isEmpty) options.headers['Content-Length'] = 0;

  const host = options.hostname ?? options.host ?? '';
  const authority = `${host.includes(':') ? `[${host}]` : host}${options.port ? `:${options.port}` : ''}`;
  const login = url.auth ? `${url.auth.split(':').map(encodeURIComponent).join(':')}@` : '';
  const maxResponseBytes =
    args?.responseConfig?.maxResponseBytes ??
    args?.maxResponseBytes ??
    client.responseConfig?.maxResponseBytes ??
    client.options.maxResponseBytes;
  return {
    options,
    target: `${url.protocol}//${login}${authority}${options.path}`,
    headers: wireHeaders(client, options, isEmpty),
    isEmpty,
    requestConfig,
    responseConfig: { ...client.responseConfig, ...args?.responseConfig, maxResponseBytes },
  };
}
