import type { ShallotRequest, ShallotResponse } from './http/message';
import { redactUrl } from './http/redact';

/** What a call is waiting for. */
export type Phase = 'layers' | 'backoff' | 'queue' | 'connect' | 'upload' | 'headers' | 'body';

/** The error codes, as keys. A layer adds its own by augmenting this interface. */
export interface ErrorCodes {
  /** The status is 400 or more, or `acceptStatus` refused it. */
  HTTP_STATUS: true;
  /** A time limit ran out. `phase` says where. */
  TIMEOUT: true;
  /** The signal was aborted, or the client was closed. */
  ABORTED: true;
  /** The connection failed, or the body was cut short. */
  NETWORK: true;
  /** The body does not fit its coding, charset or type, or is nested too deep. */
  PARSE: true;
  /** A value does not match its schema. `issues` says how. */
  VALIDATION: true;
  /** A buffered body, a document or one item of a stream is over its limit. */
  TOO_LARGE: true;
  /** There were too many redirects, or one cannot be followed. */
  REDIRECT: true;
  /** A URL, header, body or option is bad, or the body's stream failed. */
  INVALID_REQUEST: true;
  /** A layer neither called `next()` nor answered. */
  NO_RESPONSE: true;
  /** A mock or a recording has no reply for the request. */
  NO_MATCH: true;
  /** `guard` has refused the request's address. */
  BLOCKED: true;
}

/** The `code` of a {@link ShallotError}. */
export type ErrorCode = keyof ErrorCodes;

/** What a {@link ShallotError} is told besides its code and reason. */
export interface ErrorDetails {
  /** Its method and its redacted URL open the message. */
  request?: Pick<ShallotRequest, 'method'> & { url: URL | string };
  /** The response, if one came. */
  response?: ShallotResponse;
  /** What the call was waiting for. */
  phase?: Phase;
  /** The error that led to this one. */
  cause?: unknown;
}

// Registered, so that the ESM and CommonJS copies of this class recognise each other's errors.
const BRAND = Symbol.for('shallot.error');

/** The error of a failed call. Printing or serialising it shows no credential. */
export class ShallotError extends Error {
  /** The kind of failure. */
  declare readonly code: ErrorCode;
  /** The request's method. */
  declare readonly method?: string;
  /** The request's URL, redacted. */
  declare readonly url?: string;
  /** The response's status, if there was a response. */
  declare readonly status?: number;
  /** What the call was doing when it timed out or was aborted. */
  declare readonly phase?: Phase;
  /** Not enumerable: cookies and bodies stay out of logs. */
  declare readonly response?: ShallotResponse;

  /**
   * @param code - The kind of failure.
   * @param reason - Follows the method and URL in the message.
   * @param details - What else is known.
   */
  constructor(code: ErrorCode, reason: string, { request, response, phase, cause }: ErrorDetails = {}) {
    const where = request && { method: request.method, url: redactUrl(request.url) };
    super(where ? `${where.method} ${where.url}: ${reason}` : reason, cause === undefined ? {} : { cause });
    Object.assign(this, { code }, where, response && { status: response.status }, phase && { phase });
    Object.defineProperty(this, 'response', { get: () => response, configurable: true });
  }

  toJSON(): Record<string, unknown> {
    return { ...(this as object), name: this.name, message: this.message };
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses keep the ordinary test
    return this === ShallotError ? isShallotError(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

Object.defineProperties(ShallotError.prototype, {
  name: { value: 'ShallotError', writable: true, configurable: true },
  [BRAND]: { value: true },
});

/** Whether `value` is a ShallotError from any copy of this package, with `code` if one is given. */
export function isShallotError<Code extends ErrorCode = ErrorCode>(
  value: unknown,
  code?: Code,
): value is ShallotError & { readonly code: Code } {
  return (
    typeof value === 'object' &&
    value !== null &&
    BRAND in value &&
    (code === undefined || (value as { code?: unknown }).code === code)
  );
}

/** The text of anything thrown. A failed connection to several addresses has only a code. */
export function messageOf(thrown: unknown): string {
  const { message, code } = Object(thrown) as { message?: unknown; code?: unknown };
  return String(message || code || thrown);
}
