import { type Context, type Middleware, repeatable } from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { ownCopy, whileActive } from '../async/shared-work';
import { OAUTH2 } from '../settings/order';
import { checkOptions, type OAuth2Options } from './options';
import { type Token, Tokens } from './tokens';

export type {} from './grant';
export type { OAuth2Options } from './options';

async function signWithToken(ctx: Context, pending: Promise<Token>): Promise<Token> {
  const token = await whileActive(ctx, pending).catch((error: unknown) => Promise.reject(ownCopy(error)));
  ctx.sign('authorization', `Bearer ${token.value}`);
  return token;
}

/**
 * Signs requests to the call's own origin with an OAuth 2.0 access token (RFC 6749), which it fetches
 * and renews. After a 401 it gets a new token and sends the request once more.
 *
 * @example
 * api.use(oauth2({ tokenUrl: 'https://id.example.com/token', clientId, clientSecret, scope: 'read' }));
 */
export function oauth2(options: OAuth2Options): Middleware {
  checkOptions(options);
  const tokens = new Tokens({ ...options });

  return repeatable(async function oauth2(ctx, send) {
    const { url, headers, body } = ctx.request;
    if (url.origin !== ctx.origin || headers.authorization !== undefined) return send();
    const token = await signWithToken(ctx, tokens.get(send));
    const response = await send();
    if (response.status !== 401) return response;
    if (isOneShot(body)) {
      tokens.retire(token);
      return response;
    }
    send.discard(response);
    await signWithToken(ctx, tokens.replace(token, send));
    return send();
  }, OAUTH2);
}
