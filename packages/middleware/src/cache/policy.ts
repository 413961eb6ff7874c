import type { RequestHeaders } from '@shallot/core';
import CachePolicy from 'http-cache-semantics';
import { parseHttpDate } from '../http/dates';
import type { Head } from './entry';
import { type Directives, directivesOf, secondsOf } from './fields';

const FLAGS = ['no-cache', 'no-store', 'private', 'public'];
const DURATIONS = ['max-age', 's-maxage', 'stale-while-revalidate', 'stale-if-error', 'min-fresh', 'max-stale'];
// RFC 9110 15.1.
const HEURISTIC_STATUSES = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501];
// Parts and verdicts on one request. And those that `retry` and `oauth2` answer by asking again.
const UNSTORED_STATUSES = [206, 304, 412, 416, 401, 407, 408, 429, 500, 502, 503, 504];

const HOUR = 60 * 60 * 1000;

/** The directives in the one spelling that the library reads. An invalid duration counts as 0. */
function plainly(directives: Directives): string | undefined {
  const parts = [...directives].flatMap(([name, value]) => {
    if (FLAGS.includes(name) || (name === 'max-stale' && value === '')) return name;
    return DURATIONS.includes(name) ? `${name}=${secondsOf(value) ?? 0}` : [];
  });
  return directives.size > 0 ? parts.join(',') : undefined;
}

const httpDate = (time: number | undefined): string | undefined =>
  time === undefined ? undefined : new Date(time).toUTCString();

/** The age on arrival (RFC 9111 4.2.3), in seconds. Nothing, if the Age header is invalid. */
function ageOf({ headers, requestedAt, receivedAt }: Head): number | undefined {
  const stated = secondsOf(headers.age?.split(',', 1)[0]?.trim() ?? '0');
  if (stated === undefined) return undefined;
  // Date is cut to whole seconds, and servers reuse one for up to a second more.
  const apparent = (receivedAt - (parseHttpDate(headers.date) ?? receivedAt)) / 1000 - 2;
  const corrected = stated + (receivedAt - requestedAt) / 1000;
  return Math.max(apparent, corrected);
}

/**
 * What RFC 9111 allows for one response. http-cache-semantics decides, from headers
 * that have been parsed strictly; it is corrected where it departs from the RFC.
 */
export class Policy extends CachePolicy {
  readonly #head: Head;
  readonly #directives: Directives;
  readonly #ageOnArrival: number;
  readonly #shared: boolean;

  constructor(head: Head, shared: boolean) {
    const { status, headers, receivedAt } = head;
    const directives = directivesOf(headers['cache-control']);
    const plain = {
      'cache-control': plainly(directives),
      pragma: headers.pragma,
      date: httpDate(parseHttpDate(headers.date) ?? receivedAt),
      expires: headers.expires === undefined ? undefined : httpDate(parseHttpDate(headers.expires) ?? 0),
      'last-modified': httpDate(parseHttpDate(headers['last-modified'])),
    };
    // The library stores only statuses it knows. 302 stands for any that needs explicit freshness.
    const response = { status: HEURISTIC_STATUSES.includes(status) ? status : 302, headers: plain };
    super({ headers: {} }, response, { shared });
    this.#head = head;
    this.#directives = directives;
    this.#shared = shared;
    this.#ageOnArrival = ageOf(head) ?? this.maxAge();
  }

  override age(): number {
    return this.#ageOnArrival + Math.max(0, Date.now() - this.#head.receivedAt) / 1000;
  }

  /** Milliseconds to keep the response, as an answer to `request`. 0 if it may not be kept, or is of no use. */
  keepFor(request: RequestHeaders): number {
    const { status, headers } = this.#head;
    const has = (name: string): boolean => this.#directives.has(name);
    const forbidden =
      !this.storable() ||
      UNSTORED_STATUSES.includes(status) ||
      (has('must-understand') && !HEURISTIC_STATUSES.includes(status)) ||
      directivesOf(headers.vary).has('*') ||
      directivesOf(request['cache-control']).has('no-store') ||
      // RFC 9111 3.5.
      (this.#shared && 'authorization' in request && !['public', 's-maxage', 'must-revalidate'].some(has));
    if (forbidden) return 0;
    const useful = this.timeToLive();
    // Once stale, it can still be revalidated, or given to a request that says max-stale.
    if (headers.etag || headers['last-modified']) return useful + 24 * HOUR;
    return useful > 0 ? useful + HOUR / 6 : 0;
  }

  /** Whether the response may be given as it is; given and refreshed in the background; or neither. */
  verdict(request: RequestHeaders): 'use' | 'use-and-refresh' | 'validate' {
    if (this.stale() && this.#forbidsStale()) return 'validate';
    const cacheControl = plainly(directivesOf(request['cache-control']));
    // Pragma counts only where there is no Cache-Control (RFC 7234 5.4).
    const headers = { 'cache-control': cacheControl, pragma: cacheControl === undefined ? request.pragma : undefined };
    if (/max-age=0(,|$)/.test(cacheControl ?? '')) return 'validate';
    const { response, revalidation } = this.evaluateRequest({ headers });
    if (!response) return 'validate';
    return revalidation ? 'use-and-refresh' : 'use';
  }

  /** RFC 5861 4. */
  servesOnError(request: RequestHeaders): boolean {
    const asked = directivesOf(request['cache-control']);
    const allowed = secondsOf(asked.get('stale-if-error') ?? this.#directives.get('stale-if-error'));
    if (allowed === undefined || asked.has('no-cache') || this.#forbidsStale()) return false;
    return this.age() < this.maxAge() + allowed;
  }

  // RFC 9111 4.2.4. The library never reuses a must-revalidate response, even a fresh one, so it is not told.
  #forbidsStale(): boolean {
    const names = ['no-cache', 'must-revalidate', ...(this.#shared ? ['proxy-revalidate', 's-maxage'] : [])];
    return names.some((name) => this.#directives.has(name));
  }
}
