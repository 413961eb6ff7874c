import { type Context, type Middleware, repeatable, type ShallotResponse } from '@shallot/core';
import { isOneShot, maySign } from '@shallot/core/kit';
import { withoutPlaces } from '../async/places';
import { ownCopy, whileActive } from '../async/shared-work';
import { signRenewably } from '../auth/renewal';
import { OAUTH2 } from '../settings/order';
import { type Asker, TokenEndpoint } from './endpoint';
import { checkOptions, DEFAULT_TOKEN_TIMEOUT, type OAuth2Options } from './options';
import { type Token, Tokens } from './tokens';

export type { OAuth2Options } from './options';
export type {} from './reply';

// How often one call asks again after the token endpoint has answered 408, 429 or 5xx.
const TOKEN_RETRIES = 2;

/**
 * Signs requests to the call's own origin with an OAuth 2.0 access token (RFC 6749), which it fetches
 * and renews. After a 401 it gets a new token and sends the request once more.
 *
 * @example
 * api.use(oauth2({ tokenUrl: 'https://id.example.com/token', clientId, clientSecret, scope: 'read' }));
 */
export function oauth2(options: OAuth2Options): Middleware {
  checkOptions(options);
  const settings = { ...options, params: { ...options.params } };
  const endpoint = new TokenEndpoint(settings);
  const tokens = new Tokens(settings, endpoint);

  // Each call does its own waiting, so that no timer is left when the calls have gone.
  async function tokenFor(asker: Asker, refused?: Token): Promise<Token> {
    const { ctx } = asker;
    const deadline = Math.min(ctx.deadline, performance.now() + (settings.tokenTimeout ?? DEFAULT_TOKEN_TIMEOUT));
    let pending = refused ? tokens.replace(refused, asker) : tokens.get(asker);
    for (let retries = 0; ; retries += 1) {
      try {
        return await whileActive(ctx, pending);
      } catch (error) {
        if (retries === TOKEN_RETRIES || !(await endpoint.waitOut(error, ctx, deadline))) throw ownCopy(error);
        pending = tokens.get(asker);
      }
    }
  }

  return repeatable(async function oauth2(ctx, send) {
    if (!maySign(ctx, 'authorization')) return send();
    const { body } = ctx.request;
    let token = await tokenFor({ ctx, send });
    const renewAfterQueue = async (queued: Context): Promise<string> => {
      token = tokens.ready ?? (await withoutPlaces(queued, tokenFor({ ctx: queued, send })));
      return `Bearer ${token.value}`;
    };
    const sendSigned = (): Promise<ShallotResponse> => {
      signRenewably(ctx, 'authorization', `Bearer ${token.value}`, renewAfterQueue);
      return send();
    };

    const response = await sendSigned();
    if (response.status !== 401) return response;
    if (isOneShot(body)) {
      tokens.retire(token);
      return response;
    }
    send.discard(response);
    token = await tokenFor({ ctx, send }, token);
    return sendSigned();
  }, OAUTH2);
}
