import type { Proto } from './types';

export const DEFAULT_PORTS: Readonly<Record<Proto, number>> = { http: 80, https: 443, http2: 443 };

export const protocolOf = (proto: Proto): string => (proto === 'http' ? 'http:' : 'https:');

/** An https URL does not say which version to speak, so a call that wants HTTP/2 keeps it. */
export const protoFor = (scheme: string, wanted: Proto): Proto =>
  (scheme === 'https' && wanted === 'http2' ? wanted : scheme) as Proto;

export const bracketed = (host: string): string => (host.includes(':') && host[0] !== '[' ? `[${host}]` : host);

export const unbracketed = (host: string): string => (host[0] === '[' ? host.slice(1, -1) : host);

export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** Escapes only what cannot stand in a request line. */
export const requestTarget = (path: string): string => path.replace(/[^!-~]+/g, percentEncode);

export const invalidUrl = (message: string): Error =>
  Object.assign(new TypeError(message), { code: 'ERR_INVALID_URL' });

// Node's own error holds the whole URL, secrets and all.
export const invalidAddress = (): Error => invalidUrl('the host or port of the request is not valid');

/** The text of a request's URL. Whatever its parts hold, the host is `host`. */
export function hrefOf(proto: Proto, host: string, port: number | string, path: string): string {
  if (!/^[^/\\?#@\s]+$/.test(host) || !/^\d+$/.test(String(port))) throw invalidAddress();
  return `${protocolOf(proto)}//${bracketed(host)}:${port}${path.startsWith('/') ? '' : '/'}${requestTarget(path)}`;
}

export function toUrl(href: string): URL {
  const url = URL.parse(href);
  if (!url) throw invalidAddress();
  return url;
}
