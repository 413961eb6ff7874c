import { type CallOptions, ShallotError, type ShallotRequest, type ShallotResponse } from '@shallot/core';
import { isOneShot, openBody } from '@shallot/core/kit';
import { redirectMethod } from '@shallot/middleware/redirect';
import { policyIn, refererOf } from './referrer';

/** What fetch adds to the rules of the redirect layer (Fetch standard, "HTTP-redirect fetch"), for one call. */
export class Redirects {
  /** Whether any redirect was followed. */
  followed = false;
  /** Whether any led to another origin. */
  leftOrigin = false;
  readonly #request: Request;
  readonly #setsReferer: boolean;
  #referrerPolicy: string;

  constructor(request: Request, platformSends: boolean) {
    this.#request = request;
    this.#setsReferer = !platformSends && Boolean(request.referrer?.startsWith('http'));
    this.#referrerPolicy = request.referrerPolicy;
  }

  /** The call's `redirect` option. */
  get option(): CallOptions['redirect'] {
    return this.#request.redirect === 'follow' && { policy: (request, response) => this.#follow(request, response) };
  }

  /** Refuses a final response that fetch takes for a network error. */
  checkLast(response: ShallotResponse): void {
    const request = this.#request;
    const refuse = (code: 'REDIRECT' | 'HTTP_STATUS', reason: string): never => {
      openBody(response.body).cancel();
      // Without the request, the message is the one that programs know from Node's fetch.
      throw new ShallotError(code, reason, { response });
    };
    if (request.redirect === 'error') {
      const isRedirect = redirectMethod(request, response) || response.fetched?.type === 'opaqueredirect';
      if (isRedirect) refuse('REDIRECT', 'unexpected redirect');
    }
    if (response.status === 407) refuse('HTTP_STATUS', 'the proxy asks for credentials (status 407)');
  }

  #follow(request: ShallotRequest, response: ShallotResponse): string | false {
    const method = redirectMethod(request, response);
    const { location = '' } = response.headers;
    // The layer refuses a Location that is no URL.
    if (!method || !URL.canParse(location, request.url.href)) return method;
    const url = new URL(location, request.url);
    const refuse = (reason: string): ShallotError => new ShallotError('REDIRECT', reason, { request, response });
    if (url.username || url.password) throw refuse('the Location of the redirect holds credentials');
    if (response.status !== 303 && isOneShot(request.body)) throw refuse('a streamed body cannot be redirected');
    if (url.origin !== request.url.origin) {
      if (this.#request.mode === 'same-origin') throw refuse('the mode is same-origin, and the redirect leaves it');
      this.leftOrigin = true;
    }
    if (this.#setsReferer) {
      this.#referrerPolicy = policyIn(response.headers['referrer-policy']) ?? this.#referrerPolicy;
      const referer = refererOf(request.headers.referer, this.#referrerPolicy, url.href);
      if (referer) request.headers.referer = referer;
      else delete request.headers.referer;
    }
    this.followed = true;
    return method;
  }
}
