import {
  type Context,
  compose,
  layer,
  type Middleware,
  repeatable,
  ShallotError,
  type ShallotResponse,
} from '@shallot/core';
import { isOneShot, maySign, privateField } from '@shallot/core/kit';
import { signLast } from '../auth/sign-last';
import { namedAs } from '../observe/instrument';
import { checkKeys } from '../settings/check';
import { CHALLENGE, DIGEST_AUTH } from '../settings/order';
import { answer, type DigestAuthOptions, type Session } from './answer';
import { type Challenge, nextNonce, strongestChallenge } from './challenge';
import { Sessions } from './sessions';

export type { DigestAuthOptions } from './answer';

/** What the two halves of the layer tell each other about one request. */
interface Login {
  /** The origin that the request is signed for. Unset if it has another credential, or is for another origin. */
  origin?: string;
  /** From the challenge to this very request. Some servers take a nonce only once, so calls do not swap theirs. */
  session?: Session;
}

// For a server that calls every nonce stale.
const MAX_ANSWERS = 3;

function check(options: DigestAuthOptions): void {
  if (typeof options?.username !== 'string' || typeof options.password !== 'string') {
    throw new TypeError('digestAuth needs a username and a password: digestAuth({ username, password })');
  }
  checkKeys('digestAuth', options, ['username', 'password']);
}

function challengeTo({ origin }: Login, { status, url, headers }: ShallotResponse): Challenge | undefined {
  // A browser follows redirects itself, so the response may be from anywhere.
  const isOurs = status === 401 && URL.canParse(url) && new URL(url).origin === origin;
  return isOurs ? strongestChallenge(headers['www-authenticate']) : undefined;
}

function cannotResend({ request }: Context, response: ShallotResponse): ShallotError {
  const reason =
    'the Digest challenge needs the request body again, and a stream cannot be sent twice; ' +
    'send text, bytes or a Blob, or make a call without a body first';
  return new ShallotError('INVALID_REQUEST', reason, { request, response });
}

/**
 * Answers the Digest challenges of the call's own origin (RFC 7616). Later calls use the same nonce, and need no
 * challenge of their own. If the server refuses the password, the caller gets its 401.
 *
 * @example
 * api.use(digestAuth({ username: 'ada', password }));
 */
export function digestAuth(options: DigestAuthOptions): Middleware {
  check(options);
  const user = { ...options };
  const sessions = new Sessions();
  const logins = privateField<Login>();

  // Apart from the signing, so that it can stand outside cookies: a challenge may come with one.
  const repeat = repeatable(async function digestChallenge(ctx, send) {
    const login: Login = {};
    logins.set(ctx, login);
    for (let answers = 0; ; answers += 1) {
      const response = await send();
      const challenge = challengeTo(login, response);
      if (!challenge) return response;
      const url = new URL(response.url);
      if (answers === MAX_ANSWERS || (answers > 0 && !challenge.stale)) {
        sessions.close(url, challenge);
        return response;
      }
      login.session = sessions.open(url, challenge);
      if (isOneShot(ctx.request.body)) throw cannotResend(ctx, response);
      send.discard(response);
    }
  }, CHALLENGE);

  const sign = layer(DIGEST_AUTH, async function digestAuth(ctx, next) {
    if (!maySign(ctx, 'authorization')) return next();
    const login = logins.get(ctx) ?? {};
    login.origin = ctx.origin;
    let used: Session | undefined;
    await signLast(ctx, () => ({
      caller: ['Digest', user.username, user.password],
      writes: [],
      async sign(last) {
        used = login.session ?? sessions.find(last.request.url);
        if (used) last.sign('authorization', await answer(last, user, used));
      },
    }));
    await next();
    const nonce = nextNonce(ctx.response?.headers['authentication-info']);
    if (used && nonce) sessions.open(ctx.request.url, { ...used.challenge, nonce });
  });

  return namedAs({ name: 'digestAuth' }, compose(repeat, sign));
}
