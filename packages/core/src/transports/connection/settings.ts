import type { ConnectionOptions } from 'node:tls';

/** Passed to `tls.connect`. Certificates are verified unless `rejectUnauthorized` is false. */
export type TlsSettings = Omit<ConnectionOptions, 'host' | 'port' | 'path' | 'socket' | 'timeout' | 'ALPNProtocols'>;

export interface ProxySettings {
  /** An http or https URL, with any credentials as user info; or `'env'`. */
  url: string | URL;
  /** Whether to ask for a CONNECT tunnel. Default: for https targets only. */
  tunnel?: boolean | undefined;
  /** For the connection to an https proxy. Default: trust the same CAs as for targets. */
  tls?: TlsSettings | undefined;
}

/** A proxy's URL; or `'env'` for HTTP_PROXY, HTTPS_PROXY and NO_PROXY. */
export type ProxyOption = string | URL | ProxySettings;

/** What the got, undici and node transports all take. */
export interface ConnectionSettings {
  tls?: TlsSettings | undefined;
  /** Sends every request to this unix socket or named pipe, whatever its URL's host. */
  socketPath?: string | undefined;
  /** The most connections to one origin; further requests queue. Default: no limit. */
  maxSockets?: number | undefined;
  proxy?: ProxyOption | undefined;
  /** Uses HTTP/2 with https servers that offer it, except through a proxy. Default: false. */
  http2?: boolean | undefined;
}

/** Refuses a setting that would otherwise be ignored: a mistyped `proxy` or `tls` is no small thing. */
export function checkSettings(transport: string, settings: ConnectionSettings, own: readonly string[]): void {
  const known = ['tls', 'socketPath', 'maxSockets', 'proxy', 'http2', ...own];
  const unknown = Object.keys(settings).find((name) => !known.includes(name));
  if (unknown) throw new TypeError(`${transport}Transport has no setting "${unknown}"; it takes ${known.join(', ')}`);
  if (settings.maxSockets !== undefined && !(settings.maxSockets >= 1)) {
    throw new TypeError('maxSockets must be at least 1');
  }
  if (settings.socketPath && settings.proxy) throw new TypeError('socketPath and proxy cannot be used together');
}

/** A URL's host as sockets want it: an IPv6 literal has no brackets. */
export function hostOf({ hostname }: URL): string {
  return hostname.startsWith('[') ? hostname.slice(1, -1) : hostname;
}
