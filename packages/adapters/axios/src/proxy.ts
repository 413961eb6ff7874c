// Which proxy a request goes through, by axios's reading of `proxy` and of the environment.
import { BlockList, isIP } from 'node:net';
import type { AxiosProxyConfig } from 'axios';
import type { AxiosCall } from './call';
import { ownFields } from './config';

const fromEnv = (name: string): string => process.env[name] || process.env[name.toUpperCase()] || '';

/** A host in the one spelling that a URL gives it, without brackets or a final dot. */
function canonical(host: string): string {
  const text = `http://${isIP(host) === 6 ? `[${host}]` : host}`;
  return (URL.canParse(text) ? new URL(text).hostname : host).replace(/^\[|\]$|\.$/g, '');
}

function inSubnet(host: string, network: string, bits?: number): boolean {
  const [hostKind, kind] = [host, network].map((one) => (isIP(one) === 6 ? 'ipv6' : 'ipv4'));
  const most = kind === 'ipv6' ? 128 : 32;
  if (!isIP(host) || !isIP(network) || (bits ?? most) > most) return false;
  const list = new BlockList();
  list.addSubnet(network, bits ?? most, kind);
  return list.check(host, hostKind);
}

const isLoopback = (host: string): boolean =>
  ['localhost', '::1', '0.0.0.0', '::'].includes(host) || inSubnet(host, '127.0.0.0', 8);

/** Whether one entry of NO_PROXY covers the URL: a host, a `.suffix`, a `*suffix` or a subnet, with any port. */
function covers(entry: string, url: URL): boolean {
  const [, name = entry, port] = isIP(entry) ? [] : (/^([^/]+):(\d+)$/.exec(entry) ?? []);
  if (port && Number(port) !== Number(url.port || (url.protocol === 'https:' ? 443 : 80))) return false;
  const host = canonical(url.hostname);
  if (/^[.*]/.test(name)) return host.endsWith(name.replace(/^\*|\.$/g, ''));
  const [, network = name, bits] = /^(.+)\/(\d+)$/.exec(name) ?? [];
  const listed = canonical(network);
  if (bits) return inSubnet(host, listed, Number(bits));
  return host === listed || inSubnet(host, listed) || (isLoopback(host) && isLoopback(listed));
}

function proxyFromEnv(url: URL): string | undefined {
  const proxy = fromEnv(`${url.protocol.slice(0, -1)}_proxy`) || fromEnv('all_proxy');
  if (!proxy) return undefined;
  const exceptions = fromEnv('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/);
  if (exceptions.some((entry) => entry && covers(entry, url))) return undefined;
  return proxy.includes('://') ? proxy : `${url.protocol}//${proxy}`;
}

function userInfoOf(call: AxiosCall, auth: AxiosProxyConfig['auth'] | string): string {
  if (!auth) return '';
  const [username, ...password] =
    typeof auth === 'string' ? auth.split(':') : [ownFields(auth).username, ownFields(auth).password];
  if (!username && !password[0]) throw call.error('Invalid proxy authorization', 'ERR_BAD_OPTION');
  return `${encodeURIComponent(username ?? '')}:${encodeURIComponent(password.join(':'))}@`;
}

function proxyFromConfig(call: AxiosCall, proxy: AxiosProxyConfig & { hostname?: string }, url: URL): string {
  const host = proxy.hostname || proxy.host;
  if (!host) throw call.error('proxy must be an object with a host and a port', 'ERR_BAD_OPTION_VALUE');
  const protocol = (proxy.protocol || url.protocol).replace(/:$/, '');
  const authority = `${isIP(host) === 6 ? `[${host}]` : host}${proxy.port ? `:${proxy.port}` : ''}`;
  return `${protocol}://${userInfoOf(call, proxy.auth)}${authority}`;
}

/** The URL of the proxy for one request, if it has one. A layer's own request has no `call`. */
export function proxyFor(url: URL, call: AxiosCall | undefined): string | undefined {
  if (!call) return proxyFromEnv(url);
  const { proxy, socketPath } = call.config;
  // An agent such as https-proxy-agent's makes its own tunnel.
  const agentTunnels = url.protocol === 'https:' && Object.hasOwn(call.agents.https ?? {}, 'proxy');
  if (proxy === false || socketPath || agentTunnels) return undefined;
  if (!proxy) return proxyFromEnv(url);
  return proxy instanceof URL ? proxy.href : proxyFromConfig(call, ownFields(proxy), url);
}
