import type http from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import type { ConnectionOptions } from 'node:tls';

/** Passed to `tls.connect`. Certificates are verified unless `rejectUnauthorized` is false. */
export type TlsSettings = Omit<ConnectionOptions, 'host' | 'port' | 'path' | 'socket' | 'timeout' | 'ALPNProtocols'>;

/** A proxy, and how to use it. */
export interface ProxySettings {
  /** An http, https, socks5 or socks5h URL, with any credentials as user info; or `'env'`. */
  url: string | URL;
  /** Whether to ask an http or https proxy for a CONNECT tunnel. Default: for https targets only. */
  tunnel?: boolean | undefined;
  /** For the connection to an https proxy. Default: trust the same CAs as for targets. */
  tls?: TlsSettings | undefined;
}

/** A proxy's URL; or `'env'` for HTTP_PROXY, HTTPS_PROXY, ALL_PROXY and NO_PROXY. */
export type ProxyOption = string | URL | ProxySettings;

/** Your own agents, by protocol. They replace the transport's pools for direct connections. */
export interface Agents {
  /** For http URLs. */
  http?: http.Agent | undefined;
  /** For https URLs. */
  https?: http.Agent | undefined;
}

/** What the got, undici and node transports all take. */
export interface ConnectionSettings {
  /** For https servers: the CAs to trust, a client certificate, the server name. */
  tls?: TlsSettings | undefined;
  /** Sends every request to this unix socket or named pipe, whatever its URL's host. */
  socketPath?: string | undefined;
  /** The most HTTP/1.1 connections to one origin; further requests queue. Default: no limit. */
  maxSockets?: number | undefined;
  /** `false` connects directly. Default: `'env'` where NODE_USE_ENV_PROXY has its effect on Node, and else `false`. */
  proxy?: ProxyOption | false | undefined;
  /** Uses HTTP/2 with https servers that offer it, except through a proxy or your own agent. Default: false. */
  http2?: boolean | undefined;
  /** Resolves host names, as in `net.connect`. Default: `dns.lookup`. */
  lookup?: LookupFunction | undefined;
  /** The IP address of this machine to connect from. */
  localAddress?: string | undefined;
}

/** The settings of the transports that end in `node:http`. */
export interface AgentSettings extends ConnectionSettings {
  agent?: Agents | undefined;
}

const SHARED = ['tls', 'socketPath', 'maxSockets', 'proxy', 'http2', 'lookup', 'localAddress'];

/** Refuses a key that would otherwise be ignored: a mistyped `proxy` or `tls` is no small thing. */
export function checkKeys(owner: string, settings: object, known: readonly string[]): void {
  const unknown = Object.keys(settings).find((name) => !known.includes(name));
  if (unknown) throw new TypeError(`${owner} has no setting "${unknown}"; it takes ${known.join(', ')}`);
}

const isAgent = (value: unknown): boolean => typeof Object(value).addRequest === 'function';

function checkAgents(agents: Agents): void {
  if (typeof agents !== 'object' || isAgent(agents)) {
    throw new TypeError('agent must name the protocol of each agent: { http: agent } or { https: agent }');
  }
  // An object that was made for got has a key `http2`, often with no agent in it.
  const given = Object.entries(agents).filter(([, agent]) => agent);
  checkKeys('agent', Object.fromEntries(given), ['http', 'https']);
  for (const [protocol, agent] of given) {
    if (!isAgent(agent)) throw new TypeError(`agent.${protocol} is not an http.Agent`);
  }
}

/** Throws a TypeError for a setting that is unknown or cannot have its effect. `own` names the transport's own. */
export function checkSettings(transport: string, settings: AgentSettings, own: readonly string[]): void {
  checkKeys(`${transport}Transport`, settings, [...SHARED, ...own]);
  const { maxSockets, socketPath, lookup, localAddress, agent } = settings;
  if (maxSockets !== undefined && !(maxSockets >= 1)) throw new TypeError('maxSockets must be at least 1');
  if (lookup && typeof lookup !== 'function') throw new TypeError('lookup must be a function like dns.lookup');
  if (localAddress && !isIP(localAddress)) throw new TypeError('localAddress must be an IP address');
  for (const name of ['proxy', 'lookup', 'localAddress'] as const) {
    if (socketPath && settings[name]) throw new TypeError(`socketPath and ${name} cannot be used together`);
  }
  if (agent) checkAgents(agent);
}
