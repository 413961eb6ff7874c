import type { RequestHeaders } from '@shallot/core';
import { withoutCredentials } from '@shallot/core/kit';
import { bracketed, protocolOf, unbracketed } from '../address';
import type { Configuration } from '../plugin-api';
import type { RequestSettings, Response } from '../types';

// Credentials, a Host header and a TLS server name go wherever the program sends them, but not where a server does.

/** A Location to another origin, and the request that it answered. */
interface Referral extends Pick<RequestSettings, 'headers' | 'servername'> {
  origin: string;
  location: string;
  locationHost: string | undefined;
}

/** For each configuration, the latest referral in answer to it, or to the one whose options it inherited. */
const referrals = new WeakMap<Configuration, Referral>();

const hostOf = ({ request }: Configuration): string =>
  unbracketed(String(request.hostname || request.host)).toLowerCase();

export function originOf(configuration: Configuration): string {
  return `${protocolOf(configuration.proto)}//${hostOf(configuration)}:${configuration.request.port}`;
}

/** What a request to another origin may inherit. A server may have named that origin. */
export function forOtherOrigin(settings: RequestSettings): RequestSettings {
  return { ...settings, servername: null, headers: withoutCredentials((settings.headers ?? {}) as RequestHeaders) };
}

/** Whether the response is a failure that points nowhere, so that the next host is the program's own choice. */
export function leadsNowhere({ statusCode = 0, headers }: Response): boolean {
  return statusCode >= 400 && headers.location === undefined;
}

export function noteLocation(configuration: Configuration, { headers: { location } }: Response): void {
  if (!location) return;
  const { headers, servername, port } = configuration.request;
  const base = URL.parse(`${protocolOf(configuration.proto)}//${bracketed(hostOf(configuration))}:${port}`);
  const url = URL.parse(location, base?.href);
  if (url && url.origin === base?.origin) return;
  referrals.set(configuration, {
    origin: originOf(configuration),
    location: location.toLowerCase(),
    locationHost: url?.hostname,
    headers: { ...headers },
    servername,
  });
}

export function noteInherited(configuration: Configuration, parent: Configuration): void {
  const referral = referrals.get(parent);
  if (referral) referrals.set(configuration, referral);
}

/**
 * If code has moved a configuration to the host of a Location, as a redirect plugin may, takes out what
 * belongs to the server before. What the code has also changed stays.
 */
export function dropIfReferred(configuration: Configuration): void {
  const referral = referrals.get(configuration);
  if (!referral || referral.origin === originOf(configuration)) return;
  // A plugin may take the host as it is written, or as URL normalises it.
  const host = hostOf(configuration);
  if (!referral.location.includes(host) && referral.locationHost !== bracketed(host)) return;
  referrals.delete(configuration);
  const { request, call } = configuration;
  const harmless = forOtherOrigin(referral).headers ?? {};
  const stale = Object.entries(referral.headers ?? {}).filter(
    ([name, value]) => !(name in harmless) && request.headers[name] === value,
  );
  for (const [name] of stale) delete request.headers[name];
  if (request.servername === referral.servername) request.servername = null;
  if (stale.length > 0) call.emit('warn', 'call', 'blocked', 'credentials for another host');
}
