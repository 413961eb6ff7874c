import type { OutgoingHttpHeaders } from 'node:http';
import type { Url } from 'node:url';
import type { RequestHeaders, ShallotRequest, ShallotResponse } from '@shallot/core';
import { withoutCredentials } from '@shallot/core/kit';
import { contentOf, headersOf } from './outgoing';
import type { Options, Request } from './types';

export const REDIRECT_STATUSES: ReadonlySet<number | undefined> = new Set([301, 302, 303, 307, 308]);

type Reading = Pick<Options, 'method' | 'data'> & { headers: OutgoingHttpHeaders };

/** With lower-case names and one text for each. The length is left for the transport to measure. */
function flatten(legacy: OutgoingHttpHeaders): RequestHeaders {
  const headers: RequestHeaders = {};
  for (const [spelled, value] of Object.entries(legacy)) {
    const name = spelled.toLowerCase();
    if (value === undefined || value === null) delete headers[name];
    else if (name !== 'content-length') headers[name] = [value].flat().join(name === 'cookie' ? '; ' : ', ');
  }
  return headers;
}

/**
 * restler's rules for the redirects of one attempt. Each request is made from `request.options` as they
 * are by then, so that a `response` listener can add a cookie or change the method.
 */
export class Redirects {
  readonly #legacy: Request;
  readonly #start: Url;
  #origin: string | undefined;
  /** What the options said when they were last read. */
  #read: Reading;
  #contentHeaders: OutgoingHttpHeaders;

  constructor(legacy: Request, contentHeaders: OutgoingHttpHeaders) {
    this.#contentHeaders = contentHeaders;
    this.#legacy = legacy;
    this.#start = legacy.url;
    this.#read = this.#readOptions();
  }

  /** The policy for `redirect()`, which goes on to make the next request from this one. */
  readonly policy = (request: ShallotRequest, { status }: ShallotResponse): string | false => {
    const { options } = this.#legacy;
    if (!options.followRedirects || !REDIRECT_STATUSES.has(status)) return false;
    this.#origin ??= request.url.origin;
    const before = this.#read;
    if (options.data !== before.data) {
      const { body, headers } = contentOf(options);
      request.body = body;
      this.#contentHeaders = headers;
      delete request.headers['content-length'];
      Object.assign(request.headers, flatten(headers));
    }
    this.#read = this.#readOptions();
    this.#updateHeaders(request, flatten(before.headers), flatten(this.#read.headers));
    this.#legacy.headers = { ...this.#read.headers, ...this.#contentHeaders };
    if (options.method && options.method !== before.method) request.method = options.method.toUpperCase();

    // Unlike a browser, restler repeats a POST after a 301 or 302.
    return status === 303 ? 'GET' : request.method;
  };

  #readOptions(): Reading {
    const { options } = this.#legacy;
    return { method: options.method, data: options.data, headers: headersOf(this.#start, options) };
  }

  /** Only what has changed, so that a header which an earlier redirect dropped stays dropped. */
  #updateHeaders(request: ShallotRequest, before: RequestHeaders, now: RequestHeaders): void {
    for (const name in before) if (!(name in now)) delete request.headers[name];
    const allowed = request.url.origin === this.#origin ? now : withoutCredentials(now);
    for (const [name, value] of Object.entries(allowed)) if (value !== before[name]) request.headers[name] = value;
  }
}
