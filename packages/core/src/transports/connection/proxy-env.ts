import http from 'node:http';
import { BlockList, isIP } from 'node:net';
import { hostOf, portOf } from './host';

function variable(name: string): string | undefined {
  const { env } = process;
  // Under CGI, HTTP_PROXY holds the Proxy header of whoever sent the request (CVE-2016-5385).
  const forgeable = name === 'http_proxy' && env.REQUEST_METHOD !== undefined;
  return env[name] || (forgeable ? undefined : env[name.toUpperCase()]) || undefined;
}

function inRange(address: string, range: string): boolean {
  const version = isIP(address);
  const most = version === 6 ? 128 : 32;
  const [, network = '', bits = most] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== version || Number(bits) > most) return false;
  const family = version === 6 ? 'ipv6' : 'ipv4';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(address, family);
}

/** Whether one entry of NO_PROXY covers a URL. A name covers its subdomains, with or without a leading dot. */
function covers(entry: string, url: URL): boolean {
  // A bare IPv6 address has several colons, and no port.
  const [, pattern = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port && Number(port) !== portOf(url)) return false;
  if (pattern === '*') return true;
  const host = hostOf(url);
  if (isIP(host)) return inRange(host, pattern.replace(/[[\]]/g, ''));
  const domain = pattern.replace(/^\*?\.?|\.$/g, '');
  return domain !== '' && `.${host.replace(/\.$/, '')}`.endsWith(`.${domain}`);
}

/** The proxy that the environment names for a URL, read as curl reads it. */
export function proxyFromEnv(url: URL): string | undefined {
  const proxy = variable(`${url.protocol.slice(0, -1)}_proxy`) ?? variable('all_proxy');
  if (!proxy) return undefined;
  const exempt = (variable('no_proxy') ?? '').toLowerCase().split(/[\s,]+/);
  return exempt.some((entry) => covers(entry, url)) ? undefined : proxy.trim();
}

/** Whether Node sends its own requests through the environment's proxy: NODE_USE_ENV_PROXY, or `--use-env-proxy`. */
export function nodeUsesEnvProxy(): boolean {
  return Boolean((http.globalAgent as { options?: { proxyEnv?: unknown } }).options?.proxyEnv);
}
