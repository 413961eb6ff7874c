import { isShallotError, type ShallotRequest, type ShallotResponse } from '@shallot/core';
import { parseHttpDate } from '../http/dates';

/** How an attempt ended: with a response, an error, or an error that carries a response. */
export interface Outcome {
  /** The request that was tried. */
  readonly request: ShallotRequest;
  /** The response, if one came. */
  readonly response: ShallotResponse | undefined;
  /** What the attempt threw, if it failed. */
  readonly error: unknown;
  /** The number of attempts so far, from 1. */
  readonly attempt: number;
}

export const TRANSIENT_STATUSES: readonly number[] = [408, 429, 500, 502, 503, 504];

// A bad certificate, an unknown host or a proxy's refusal will be the same in a second.
const LASTING = /CERT|SELF_SIGNED|UNABLE_TO_|^ERR_(TLS|SSL)|^EPROTO$|^ENOTFOUND$/;

// Headers over the limit, as Node's parser, undici and our HTTP/2 connections report them. They will be as long next time.
const OVER_LIMIT = /^(HPE_(HEADER|CHUNK_EXTENSIONS)_OVERFLOW|(UND_ERR|HTTP2)_HEADERS_OVERFLOW)$/;

/** Whether an error is a failure of the network, or a timeout, that another attempt may not meet. */
export function isTransientError(error: unknown): boolean {
  if (!isShallotError(error, 'NETWORK')) return isShallotError(error, 'TIMEOUT');
  const { code = '', statusCode = 500 } = Object(error.cause) as { code?: string; statusCode?: number };
  return !LASTING.test(code) && !OVER_LIMIT.test(code) && statusCode >= 500;
}

/** Half of a delay that doubles from 250 ms up to 10 s, and a random part of the other half. */
export function jitteredBackoff(attempt: number): number {
  return Math.min(250 * 2 ** (attempt - 1), 10_000) * (0.5 + Math.random() / 2);
}

/**
 * The milliseconds that a response's Retry-After asks for (RFC 9110 10.2.3), if it has a valid one.
 *
 * @param response - The response, of which only the headers are read.
 */
export function retryAfter({ headers }: Pick<ShallotResponse, 'headers'>): number | undefined {
  const value = headers['retry-after']?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const date = parseHttpDate(value, { anyZone: true });
  if (date === undefined) return undefined;
  // The date is on the server's clock, which may be minutes from ours.
  return Math.max(0, date - (parseHttpDate(headers.date, { anyZone: true }) ?? Date.now()));
}
