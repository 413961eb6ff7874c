import http from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';
import { userInfoCredentials } from '../../http/credentials';
import type { RequestHeaders, ResponseHeaders } from '../../http/headers';
import { responseUrl } from '../../http/message';
import { redactUrl } from '../../http/redact';
import type { WireRequest } from '../transport';
import { type ConnectionSettings, hostOf, type ProxySettings, type TlsSettings } from './settings';

/** The way to a target through one proxy. Equal routes are the same object. */
export interface Route {
  readonly proxy: URL;
  readonly tunnel: boolean;
  /** For the proxy's eyes only. */
  readonly headers: RequestHeaders;
  readonly tls: TlsSettings;
}

/** Gives the route to a URL, or nothing for a direct connection. */
export type Router = (url: URL) => Route | undefined;

function routesVia(address: string, tls: TlsSettings): { direct: Route; tunnelled: Route } {
  const text = address.includes('://') ? address : `http://${address}`;
  const proxy = URL.canParse(text) ? new URL(text) : undefined;
  if (!proxy || !/^https?:$/.test(proxy.protocol)) {
    throw new TypeError(`the proxy ${redactUrl(text)} is not an http or https URL`);
  }
  const credentials = userInfoCredentials(proxy);
  const headers: RequestHeaders = credentials ? { 'proxy-authorization': credentials } : {};
  // Left alone, Node would check the proxy's certificate against the target's Host header.
  const servername = isIP(hostOf(proxy)) ? '' : proxy.hostname;
  const route = { proxy: new URL(proxy.origin), headers, tls: { servername, ...tls } };
  return { direct: { ...route, tunnel: false }, tunnelled: { ...route, tunnel: true } };
}

export function createRouter({ proxy, tls }: ConnectionSettings): Router {
  if (!proxy) return () => undefined;
  const settings: ProxySettings = typeof proxy === 'object' && 'url' in proxy ? proxy : { url: proxy };
  const proxyTls = settings.tls ?? (tls?.ca ? { ca: tls.ca } : {});
  const fixed = settings.url === 'env' ? undefined : String(settings.url);
  const known = new Map(fixed ? [[fixed, routesVia(fixed, proxyTls)]] : []);
  return (url) => {
    const address = fixed ?? getProxyForUrl(url.href);
    if (!address) return undefined;
    const routes = known.get(address) ?? routesVia(address, proxyTls);
    known.set(address, routes);
    return (settings.tunnel ?? url.protocol === 'https:') ? routes.tunnelled : routes.direct;
  };
}

/** Where a request goes and what it says there: to a direct proxy, the whole URL (RFC 9112 3.2.2). */
export function address(
  { url, headers }: WireRequest,
  route: Route | undefined,
): { server: URL; path: string; headers: RequestHeaders } {
  // Inside a tunnel, only the target would read it.
  if (route?.tunnel) delete headers['proxy-authorization'];
  if (!route || route.tunnel) return { server: url, path: url.pathname + url.search, headers };
  return { server: route.proxy, path: responseUrl(url), headers: { host: url.host, ...headers, ...route.headers } };
}

/**
 * Whether the connection that carried a request for `path` must not be used again. Some proxies,
 * tinyproxy for one, close theirs after each response and do not say so.
 */
export function proxyMayClose(path: string, headers: ResponseHeaders | http.IncomingHttpHeaders): boolean {
  return !path.startsWith('/') && !/keep-alive/i.test(`${headers.connection} ${headers['proxy-connection']}`);
}

/** Asks the proxy for a tunnel to `host` and `port`. Returns a function that gives up. */
export function openTunnel(
  route: Route,
  host: string,
  port: number | string,
  callback: (error: Error | null, socket?: Socket) => void,
): (reason: Error) => void {
  const authority = `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
  const request = (route.proxy.protocol === 'https:' ? https : http).request(route.proxy, {
    ...route.tls,
    method: 'CONNECT',
    path: authority,
    headers: { host: authority, connection: 'keep-alive', ...route.headers },
    agent: false,
  });
  request.once('connect', ({ statusCode = 0 }, socket, head) => {
    if (statusCode >= 200 && statusCode < 300) {
      if (head.length > 0) socket.unshift(head);
      return callback(null, socket.setNoDelay());
    }
    socket.destroy();
    const refusal = new Error(`the proxy ${route.proxy.host} refused a tunnel with status ${statusCode}`);
    callback(Object.assign(refusal, { code: 'ERR_PROXY_TUNNEL', statusCode }));
  });
  request.on('error', callback).end();
  return (reason) => request.destroy(reason);
}
