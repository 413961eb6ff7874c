import { layer, type Middleware } from '@shallot/core';
import { basicCredentials } from '@shallot/core/kit';
import { signWith } from '../auth/sign';
import { checkKeys } from '../settings/check';

/** The settings of {@link basicAuth}. */
export interface BasicAuthOptions {
  /** The user name. It cannot hold a colon. */
  username: string;
  /** The password. */
  password?: string | undefined;
}

/** Signs requests to the call's own origin with the Basic scheme, in UTF-8 (RFC 7617). */
export function basicAuth(credentials: BasicAuthOptions): Middleware;
export function basicAuth(username: string, password?: string): Middleware;
export function basicAuth(first: BasicAuthOptions | string, second?: string): Middleware {
  if (typeof first === 'object') checkKeys('basicAuth', first, ['username', 'password']);
  const { username, password } = typeof first === 'object' ? first : { username: first, password: second };
  if (typeof username !== 'string') throw new TypeError('basicAuth needs a username');
  if (username.includes(':')) {
    throw new TypeError('a Basic username cannot hold a colon: the server would split it there');
  }
  const credentials = basicCredentials(username, password);
  return layer({ role: 'auth' }, function basicAuth(ctx, next) {
    return signWith(ctx, next, 'authorization', credentials);
  });
}
