import { layer, type Middleware } from '@shallot/core';
import { checkSecret, type Secret, signWith } from '../auth/sign';

export type { Secret } from '../auth/sign';

/**
 * Signs requests to the call's own origin with a Bearer token. A function is asked at each request,
 * and may give nothing to leave that one unsigned.
 *
 * @example
 * api.use(bearerAuth(async () => (await session.load()).token));
 */
export function bearerAuth(token: Secret): Middleware {
  checkSecret('bearerAuth', token);
  return layer({ role: 'auth' }, function bearerAuth(ctx, next) {
    return signWith(ctx, next, 'authorization', token, 'Bearer ');
  });
}
