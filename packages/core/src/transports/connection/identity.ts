import type { RequestOptions } from 'node:https';
import { fingerprint } from './fingerprint';
import { agentOf, connectsPlainly, optionsOf } from './foreign-agent';
import type { AgentSettings } from './settings';

/** The options of `https.request` that tell a server who is calling, or that pick the server. */
const IDENTIFYING = [
  'auth',
  'cert',
  'clientCertEngine',
  'createConnection',
  'key',
  'localAddress',
  'lookup',
  'pfx',
  'privateKeyIdentifier',
  'pskCallback',
  'secureContext',
  'servername',
  'session',
  'socketPath',
];

/** Those of `options` that bear on who is calling whom. */
export function identifying(options: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(options).filter(([name, value]) => value && IDENTIFYING.includes(name)));
}

/** What an agent that is not the transport's own adds to that: its options if they say all, or else the agent itself. */
export function agentIdentity(options: RequestOptions): object | undefined {
  const agent = agentOf(options);
  return connectsPlainly(options) ? identifying(optionsOf(agent)) : agent;
}

/** What a transport's settings say of who is calling whom. */
export function settingsIdentity({ tls, proxy, agent, ...rest }: AgentSettings): Record<string, unknown> {
  const { url = proxy, tls: proxyTls = {} } = Object(proxy);
  return {
    ...identifying({ ...rest, ...tls }),
    proxy: url ? { url: String(url), ...identifying(proxyTls) } : undefined,
    http: agent?.http && agentIdentity({ protocol: 'http:', agent: agent.http }),
    https: agent?.https && agentIdentity({ protocol: 'https:', agent: agent.https }),
  };
}

function isEmpty(part: unknown): boolean {
  return !part || (Object.getPrototypeOf(part) === Object.prototype && Object.values(part).every(isEmpty));
}

/** The value of `Transport.identity`: a digest of `parts`, or undefined if they hold nothing. */
export function toIdentity(parts: Record<string, unknown>): string | undefined {
  const present = Object.entries(parts).filter(([, part]) => !isEmpty(part));
  return present.length > 0 ? fingerprint(Object.fromEntries(present)) : undefined;
}
