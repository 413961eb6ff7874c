import type { Send } from '@shallot/core';
import { type Granted, requestGrant } from './grant';
import type { OAuth2Options } from './options';

export interface Token {
  readonly value: string;
  readonly expiresAt: number;
  renewAt: number;
  /** Once a server has refused this token: what every call that was refused with it waits for. */
  replacement?: Promise<Token>;
}

const RENEWAL_PAUSE_MS = 5000;

/** Holds the current token, and sees that one request for a new one is made at a time. */
export class Tokens {
  readonly #options: OAuth2Options;
  #refreshToken: string | undefined;
  /** The refresh token that the caller is known to have. */
  #handedOver: string | undefined;
  #current: Token | undefined;
  #pending: Promise<Token> | undefined;

  constructor(options: OAuth2Options) {
    this.#options = options;
    this.#refreshToken = options.refreshToken;
    this.#handedOver = options.refreshToken;
  }

  get(send: Send): Promise<Token> {
    // By the wall clock, which runs on while a machine sleeps.
    if (this.#current && Date.now() < this.#current.renewAt) return Promise.resolve(this.#current);
    this.#pending ??= this.#renew(send).finally(() => {
      this.#pending = undefined;
    });
    return this.#pending;
  }

  /** Stops handing out a token that a server has refused. */
  retire(token: Token): void {
    if (this.#current === token) this.#current = undefined;
  }

  /** The token to use in place of a refused one. However late a call asks, it causes no second request. */
  replace(token: Token, send: Send): Promise<Token> {
    this.retire(token);
    if (this.#current) return this.get(send);
    token.replacement ??= this.get(send);
    return token.replacement;
  }

  async #renew(send: Send): Promise<Token> {
    const { refreshAhead = 60_000, onRefreshToken } = this.#options;
    const askedAt = Date.now();
    let granted: Granted;
    try {
      granted = await requestGrant(send, this.#options, this.#refreshToken);
    } catch (error) {
      // Renewing early leaves time to fail: the old token serves until it expires.
      const old = this.#current;
      if (!old || Date.now() >= old.expiresAt) throw error;
      old.renewAt = Math.min(Date.now() + RENEWAL_PAUSE_MS, old.expiresAt);
      return old;
    }
    const { accessToken, lifetime, refreshToken } = granted;
    // Client credentials need no refresh token, so one that comes with them is ignored (RFC 6749 4.4.3).
    if (this.#refreshToken && refreshToken) this.#refreshToken = refreshToken;
    if (this.#refreshToken && this.#refreshToken !== this.#handedOver) {
      await onRefreshToken?.(this.#refreshToken);
      this.#handedOver = this.#refreshToken;
    }
    const expiresAt = askedAt + lifetime;
    this.#current = { value: accessToken, expiresAt, renewAt: expiresAt - Math.min(refreshAhead, lifetime / 2) };
    return this.#current;
  }
}
