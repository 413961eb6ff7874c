import { ShallotError } from '@shallot/core';
import type { Asker, TokenEndpoint } from './endpoint';
import { DEFAULT_TOKEN_TIMEOUT, type OAuth2Options } from './options';
import type { AccessToken, TokenReply } from './reply';
import { userGrantOf } from './request';

export interface Token {
  readonly value: string;
  /** By the wall clock, which runs on while a machine sleeps. */
  readonly expiresAt: number;
  renewAt: number;
  /** Once a server has refused this token: what every call that was refused with it waits for. */
  replacement?: Promise<Token>;
}

const RENEWAL_PAUSE_MS = 5000;

/** Holds the current tokens, and sees that one request for new ones is made at a time. */
export class Tokens {
  readonly #options: OAuth2Options;
  readonly #endpoint: TokenEndpoint;
  #refreshToken: string | undefined;
  /** The refresh token that the caller is known to have. */
  #saved: string | undefined;
  #current: Token | undefined;
  #pending: Promise<Token> | undefined;
  /** While `onRefreshToken` runs, the renewal's outcome. A call that it makes must not wait for it to return. */
  #whileSaving: Promise<Token> | undefined;

  constructor(options: OAuth2Options, endpoint: TokenEndpoint) {
    this.#options = options;
    this.#endpoint = endpoint;
    this.#refreshToken = options.refreshToken;
    this.#saved = options.refreshToken;
  }

  /** The current token, unless it is due to be replaced. */
  get ready(): Token | undefined {
    return this.#current && Date.now() < this.#current.renewAt ? this.#current : undefined;
  }

  get(asker: Asker): Promise<Token> {
    if (this.#whileSaving) return this.#whileSaving;
    const { ready } = this;
    if (ready) return Promise.resolve(ready);
    this.#pending ??= this.#renew(asker).finally(() => {
      this.#pending = undefined;
    });
    return this.#pending;
  }

  /** Stops handing out a token that a server has refused. */
  retire(token: Token): void {
    if (this.#current === token) this.#current = undefined;
  }

  /** The token to use in place of a refused one. However late a call asks, it causes no second request. */
  replace(token: Token, asker: Asker): Promise<Token> {
    this.retire(token);
    if (this.#current || this.#whileSaving) return this.get(asker);
    token.replacement ??= this.get(asker);
    return token.replacement;
  }

  async #renew(asker: Asker): Promise<Token> {
    const askedAt = Date.now();
    const reply = await this.#ask(asker);
    const token = reply.token ? this.#dated(reply.token, askedAt) : this.#stillValid();
    const outcome = (): Promise<Token> => (token ? Promise.resolve(token) : Promise.reject(reply.error));
    if (this.#refreshToken && this.#refreshToken !== this.#saved) {
      this.#whileSaving = outcome();
      this.#whileSaving.catch(() => {});
      await this.#save(this.#refreshToken).finally(() => {
        this.#whileSaving = undefined;
      });
    }
    this.#current = token;
    return outcome();
  }

  async #ask(asker: Asker): Promise<TokenReply> {
    const hasUserGrant = userGrantOf(this.#options) !== undefined;
    let reply = await this.#endpoint.ask(asker, this.#refreshToken);
    // The grant that brought a refresh token may bring another once that has expired.
    if (hasUserGrant && this.#refreshToken && !reply.refreshToken && [400, 401].includes(reply.response?.status ?? 0))
      reply = await this.#endpoint.ask(asker, undefined);
    // Client credentials need no refresh token, so one that comes with them is ignored (RFC 6749 4.4.3).
    if (reply.refreshToken && (this.#refreshToken || hasUserGrant)) this.#refreshToken = reply.refreshToken;
    return reply;
  }

  #dated({ value, lifetime }: AccessToken, askedAt: number): Token {
    const { refreshAhead = 60_000 } = this.#options;
    const expiresAt = askedAt + lifetime;
    return { value, expiresAt, renewAt: expiresAt - Math.min(refreshAhead, lifetime / 2) };
  }

  /** Renewing early leaves time to fail: the old token serves until it expires. */
  #stillValid(): Token | undefined {
    const old = this.#current;
    if (!old || Date.now() >= old.expiresAt) return undefined;
    old.renewAt = Math.min(Date.now() + RENEWAL_PAUSE_MS, old.expiresAt);
    return old;
  }

  async #save(refreshToken: string): Promise<void> {
    const { onRefreshToken, tokenTimeout = DEFAULT_TOKEN_TIMEOUT } = this.#options;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooLate = new Promise((_, reject) => {
      const reason = `onRefreshToken did not finish within ${tokenTimeout} ms`;
      timer = setTimeout(() => reject(new ShallotError('TIMEOUT', reason)), tokenTimeout);
    });
    try {
      await Promise.race([onRefreshToken?.(refreshToken), tooLate]);
      this.#saved = refreshToken;
    } finally {
      clearTimeout(timer);
    }
  }
}
