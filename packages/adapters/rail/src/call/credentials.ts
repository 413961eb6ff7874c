import type { RequestHeaders } from '@shallot/core';
import { withoutCredentials } from '@shallot/core/kit';
import { protocolOf, unbracketed } from '../address';
import type { Configuration } from '../plugin-api';
import type { RequestSettings } from '../types';

// Credentials, a Host header and a TLS server name belong to the server that they were first sent to.

type Sent = Pick<RequestSettings, 'headers' | 'servername'> & { host: string; secure: boolean };

/** For each configuration, the last request made from it, or from the one whose options it inherited. */
const lastSent = new WeakMap<Configuration, Sent>();

const hostOf = ({ request }: Configuration): string =>
  unbracketed(String(request.hostname || request.host)).toLowerCase();

export function originOf(configuration: Configuration): string {
  return `${protocolOf(configuration.proto)}//${hostOf(configuration)}:${configuration.request.port}`;
}

/** What a request to another origin may inherit. A server may have named that origin. */
export function forOtherOrigin(settings: RequestSettings): RequestSettings {
  return { ...settings, servername: null, headers: withoutCredentials((settings.headers ?? {}) as RequestHeaders) };
}

export function noteSent(configuration: Configuration): void {
  const { headers, servername } = configuration.request;
  const secure = configuration.proto !== 'http';
  lastSent.set(configuration, { host: hostOf(configuration), secure, headers: { ...headers }, servername });
}

export function noteInherited(configuration: Configuration, parent: Configuration): void {
  const sent = lastSent.get(parent);
  if (sent) lastSent.set(configuration, sent);
}

/**
 * If code has assigned another host to a configuration, as a `retry` listener does to fail over, or has
 * taken away its TLS, takes out what belongs to the server before. What the code has also changed
 * stays. So does all, for another port of the same host: the program chose that port, not a server.
 */
export function dropIfMoved(configuration: Configuration): void {
  const sent = lastSent.get(configuration);
  if (!sent) return;
  const downgraded = sent.secure && configuration.proto === 'http';
  if (sent.host === hostOf(configuration) && !downgraded) return;
  lastSent.delete(configuration);
  const { request, call } = configuration;
  const harmless = forOtherOrigin(sent).headers ?? {};
  const stale = Object.entries(sent.headers ?? {}).filter(
    ([name, value]) => !(name in harmless) && request.headers[name] === value,
  );
  for (const [name] of stale) delete request.headers[name];
  if (request.servername === sent.servername) request.servername = null;
  if (stale.length > 0) call.emit('warn', 'call', 'blocked', 'credentials for another host');
}
