import { toBase64 } from '../body/bytes';
import type { RequestHeaders } from './headers';
import { isSecretHeader } from './redact';

/** The value of an Authorization header for the Basic scheme, in UTF-8 (RFC 7617). */
export function basicCredentials(username: string, password = ''): string {
  return `Basic ${toBase64(`${username}:${password}`)}`;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A lone % is part of the password.
  }
}

/** Basic credentials from a URL's user info, if it has any. */
export function userInfoCredentials({ username, password }: URL): string | undefined {
  return username || password ? basicCredentials(decode(username), decode(password)) : undefined;
}

/** The headers that may go on to another origin. */
export function withoutCredentials(headers: Readonly<RequestHeaders>): RequestHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !isSecretHeader(name) && !/^host$/i.test(name)));
}
