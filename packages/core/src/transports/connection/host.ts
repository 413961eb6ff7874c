import type { RequestOptions } from 'node:https';
import { isIP } from 'node:net';

/** A URL's host as sockets want it: an IPv6 literal has no brackets. */
export function hostOf({ hostname }: URL): string {
  return hostname.startsWith('[') ? hostname.slice(1, -1) : hostname;
}

/** The port of an http or https URL. */
export function portOf({ port, protocol }: URL): number {
  return Number(port) || (protocol === 'https:' ? 443 : 80);
}

/** `host:port`, as in a URL. */
export function authorityOf({ host, port }: RequestOptions): string {
  return host?.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

/** The Host header among a request's options, however it is spelled. */
export function hostHeaderOf({ headers = {} }: RequestOptions): string | undefined {
  const found = Object.keys(headers).find((name) => name.length === 4 && name.toLowerCase() === 'host');
  return found && String(Reflect.get(headers, found));
}

/** The TLS server name, chosen as `node:https` does. It is empty for an IP address (RFC 6066 3). */
export function serverNameOf(options: RequestOptions): string {
  if (typeof options.servername === 'string') return options.servername;
  const name = hostHeaderOf(options)?.replace(/^\[|\].*|:\d*$/g, '') ?? options.host ?? '';
  return isIP(name) ? '' : name;
}

/** Names the server that a request's options lead to. */
export function serverOf(options: RequestOptions): string {
  const servername = options.protocol === 'https:' ? serverNameOf(options) : '';
  return `${options.protocol}//${authorityOf(options)} ${servername}`;
}
