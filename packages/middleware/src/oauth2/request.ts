import type { ShallotRequest } from '@shallot/core';
import { basicCredentials } from '@shallot/core/kit';
import { encodeFields } from '../http/fields';
import type { OAuth2Options } from './options';

// The fields by which other grants prove who the user is (RFC 6749, 7523, 7636, 8628, 8693). A refresh has no use for them.
const PROOF =
  /^(username|password|code|code_verifier|redirect_uri|assertion|device_code|(subject|actor)_token(_type)?)$/;

// RFC 6749 2.3.1: both halves are form-encoded before they are joined.
const formEncoded = (text: string): string => encodeFields({ '': text }).slice(1);

/** The grant that `params` names, if it is one that acts for a user, and so may bring a refresh token. */
export function userGrantOf({ params }: OAuth2Options): string | undefined {
  const grant = params?.grant_type;
  return grant === 'client_credentials' || grant === 'refresh_token' ? undefined : grant;
}

function grantFields(options: OAuth2Options, refreshToken: string | undefined): Record<string, string> {
  if (!refreshToken) return { ...options.params, grant_type: userGrantOf(options) ?? 'client_credentials' };
  const kept = Object.entries(options.params ?? {}).filter(([name]) => !userGrantOf(options) || !PROOF.test(name));
  return { ...Object.fromEntries(kept), grant_type: 'refresh_token', refresh_token: refreshToken };
}

/** The request for a token: by the refresh grant if there is a `refreshToken`, and else by the client's first grant. */
export function tokenRequest(
  options: OAuth2Options,
  refreshToken: string | undefined,
  userAgent: string | undefined,
): ShallotRequest {
  const { tokenUrl, clientId, clientSecret, scope, clientAuth } = options;
  const basic =
    clientSecret && clientAuth !== 'body' && basicCredentials(formEncoded(clientId), formEncoded(clientSecret));
  const scopes = [scope ?? []].flat().join(' ');
  const body = encodeFields({
    ...grantFields(options, refreshToken),
    ...(scopes && { scope: scopes }),
    ...(!basic && { client_id: clientId }),
    ...(!basic && clientSecret && { client_secret: clientSecret }),
  });
  const headers = {
    accept: 'application/json',
    'accept-encoding': 'identity',
    'content-type': 'application/x-www-form-urlencoded',
    ...(userAgent && { 'user-agent': userAgent }),
    ...(basic && { authorization: basic }),
  };
  return { method: 'POST', url: new URL(tokenUrl), headers, body };
}
