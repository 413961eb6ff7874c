import { type Context, isShallotError, type Send, ShallotError } from '@shallot/core';
import { sleep } from '../async/sleep';
import { USER_AGENT } from '../http/user-agent';
import { jitteredBackoff, retryAfter } from '../retry/policy';
import { DEFAULT_TOKEN_TIMEOUT, type OAuth2Options } from './options';
import { readTokenReply, type TokenReply } from './reply';
import { tokenRequest } from './request';

/** The call that happens to ask for a token, and lends its way to the network. */
export interface Asker {
  readonly ctx: Context;
  readonly send: Send;
}

// A mistaken Retry-After must not lock a client out for good.
const MAX_PAUSE_MS = 60 * 60 * 1000;

const mayPass = (status: number): boolean => status === 408 || status === 429 || status >= 500;

/** Makes token requests, and none while the endpoint is failing or has asked for a pause. */
export class TokenEndpoint {
  readonly #options: OAuth2Options;
  #pause: { readonly until: number; readonly error: unknown } | undefined;
  #failures = 0;

  constructor(options: OAuth2Options) {
    this.#options = options;
  }

  /** Never rejects. During a pause, it gives the error that began the pause. */
  async ask(asker: Asker, refreshToken: string | undefined): Promise<TokenReply> {
    if (this.#pause && Date.now() < this.#pause.until) return { error: this.#pause.error };
    const reply = await this.#request(asker, refreshToken);
    const wait = this.#waitAfter(reply);
    this.#failures = wait === undefined ? 0 : this.#failures + 1;
    this.#pause = wait === undefined ? undefined : { until: Date.now() + wait, error: reply.error };
    return reply;
  }

  /** After `error`, waits until the endpoint may be asked again. False if that is of no use, or beyond `deadline`. */
  async waitOut(error: unknown, ctx: Context, deadline: number): Promise<boolean> {
    if (!isShallotError(error, 'TOKEN_REFUSED') || !mayPass((error.cause as { status: number }).status)) return false;
    const pause = this.#pause;
    if (!pause) return true;
    const wait = Math.max(0, pause.until - Date.now());
    if (performance.now() + wait >= deadline) return false;
    ctx.phase = 'backoff';
    await sleep(ctx, wait);
    ctx.phase = 'layers';
    if (this.#pause === pause) this.#pause = undefined;
    return true;
  }

  /** How long to leave the endpoint alone. Nothing, unless its answer is one that may pass. */
  #waitAfter({ response }: TokenReply): number | undefined {
    if (!response || !mayPass(response.status)) return undefined;
    // A rate limit takes seconds to lift. An outage is reported to the calls quickly.
    const step = response.status === 429 ? this.#failures + 4 : Math.min(this.#failures + 1, 3);
    return Math.min(retryAfter(response) ?? jitteredBackoff(step), MAX_PAUSE_MS);
  }

  // It goes through the inner layers, and so by the client's own transport. It outlives the call that
  // started it: others wait for it, and a rotated refresh token must not be lost.
  async #request({ ctx, send }: Asker, refreshToken: string | undefined): Promise<TokenReply> {
    const { tokenTimeout = DEFAULT_TOKEN_TIMEOUT } = this.#options;
    const request = tokenRequest(this.#options, refreshToken, ctx.request.headers['user-agent'] ?? USER_AGENT);
    const controller = new AbortController();
    const timer = setTimeout(() => {
      controller.abort(new ShallotError('TIMEOUT', `no token after ${tokenTimeout} ms`, { request }));
    }, tokenTimeout);
    try {
      const response = await send(request, { detached: true, signal: controller.signal, options: {} });
      return await readTokenReply(request, response);
    } catch (error) {
      return { error };
    } finally {
      clearTimeout(timer);
    }
  }
}
