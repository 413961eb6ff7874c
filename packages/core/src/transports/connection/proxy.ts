import type { IncomingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';
import { isIP } from 'node:net';
import { userInfoCredentials } from '../../http/credentials';
import type { RequestHeaders, ResponseHeaders } from '../../http/headers';
import { responseUrl } from '../../http/message';
import { hostOf, portOf } from './host';
import { proxyFromEnv } from './proxy-env';
import { checkKeys, type ProxyOption, type ProxySettings, type TlsSettings } from './settings';

/** The way to a target through one proxy. */
export interface Route {
  /** With its user info, which is for the proxy's eyes only. */
  readonly proxy: URL;
  /** Whether the proxy relays bytes, as SOCKS and CONNECT do. If not, it reads each request and forwards it. */
  readonly tunnel: boolean;
  readonly tls: TlsSettings | undefined;
}

/** Gives the route to a URL, or nothing for a direct connection. */
export type Router = (url: URL) => Route | undefined;

export const isSocks = ({ protocol }: URL): boolean => protocol === 'socks5:' || protocol === 'socks5h:';

function parseProxy(address: string, tunnel: boolean | undefined): URL {
  const text = address.includes('://') ? address : `http://${address}`;
  // The text is not shown: where it cannot be parsed, its password cannot be found.
  if (!URL.canParse(text)) throw new TypeError('the proxy is not a valid URL; percent-encode its user and password');
  const proxy = new URL(text);
  if (!isSocks(proxy) && !/^https?:$/.test(proxy.protocol)) {
    throw new TypeError(`the proxy must be an http, https, socks5 or socks5h URL, not ${proxy.protocol}`);
  }
  if (!proxy.hostname) throw new TypeError('the proxy has no host');
  if (isSocks(proxy) && tunnel === false) throw new TypeError('a SOCKS proxy cannot be used with tunnel: false');
  return proxy;
}

/** Checks a `proxy` setting. The environment is read afresh for each request. */
export function createRouter(option: ProxyOption): Router {
  const settings: ProxySettings =
    typeof option === 'string' || 'href' in Object(option) ? { url: String(option) } : (option as ProxySettings);
  if (!settings.url) throw new TypeError("proxy must be a URL, 'env' or { url, tunnel, tls }");
  checkKeys('proxy', settings, ['url', 'tunnel', 'tls']);
  const { url: address, tunnel, tls } = settings;
  const routeVia = (proxy: URL, url: URL): Route => ({
    proxy,
    tunnel: isSocks(proxy) || (tunnel ?? url.protocol === 'https:'),
    tls,
  });
  if (address !== 'env') {
    const proxy = parseProxy(String(address), tunnel);
    return (url) => routeVia(proxy, url);
  }
  return (url) => {
    const found = proxyFromEnv(url);
    return found ? routeVia(parseProxy(found, tunnel), url) : undefined;
  };
}

/** The headers that log in to an http or https proxy. */
export function loginHeaders({ proxy }: Route): RequestHeaders {
  const credentials = userInfoCredentials(proxy);
  return credentials ? { 'proxy-authorization': credentials } : {};
}

/** The options for a connection to the proxy itself. Of the target's TLS options it has only the CAs. */
export function proxyOptions(
  { proxy, tls }: Route,
  { ca, lookup, family, localAddress }: RequestOptions,
): RequestOptions {
  const host = hostOf(proxy);
  const port = isSocks(proxy) ? Number(proxy.port) || 1080 : portOf(proxy);
  // Left alone, Node would check the proxy's certificate against the target's Host header.
  const servername = isIP(host) ? '' : host;
  const options = {
    protocol: proxy.protocol,
    host,
    port,
    lookup,
    family,
    localAddress,
    servername,
    ...(tls ?? { ca }),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Fits a request for `url` to its route. One that is forwarded goes to the proxy, and names the whole URL (RFC 9112 3.2.2). */
export function applyRoute(options: RequestOptions, route: Route, url: URL): void {
  const headers = options.headers as RequestHeaders;
  if (route.tunnel) {
    // Inside a tunnel, only the target would read it.
    delete headers['proxy-authorization'];
  } else {
    Object.assign(options, proxyOptions(route, options));
    options.path = responseUrl(url);
    options.headers = { host: url.host, ...headers, ...loginHeaders(route) };
  }
}

/**
 * Whether the connection that carried a request for `path` must not be used again. Some proxies,
 * tinyproxy for one, close theirs after each response and do not say so.
 */
export function proxyMayClose(path: string, headers: ResponseHeaders | IncomingHttpHeaders): boolean {
  return !path.startsWith('/') && !/keep-alive/i.test(`${headers.connection} ${headers['proxy-connection']}`);
}
