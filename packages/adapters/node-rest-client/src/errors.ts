import type { IncomingMessage } from 'node:http';
import { types } from 'node:util';
import { isShallotError } from '@shallot/core';
import type { Request, RequestError } from './types';

/** With the codes of follow-redirects, which programs compare. */
function redirectError(cause: Error): Error {
  const [message, code] = /more than \S+ redirects$/.test(cause.message)
    ? ['Max redirects exceeded.', 'ERR_FR_TOO_MANY_REDIRECTS']
    : [`Redirected request failed: ${cause.message}`, 'ERR_FR_REDIRECTION_FAILURE'];
  return Object.assign(new Error(message, { cause }), { code });
}

function unwrap(error: unknown): unknown {
  if (!isShallotError(error)) return error;
  if (error.code === 'REDIRECT') return redirectError(error);
  return (['NETWORK', 'INVALID_REQUEST', 'PARSE'].includes(error.code) && error.cause) || error;
}

/** The error that node-rest-client's users expect: Node's own where one is behind it, with the request. */
export function legacyError(thrown: unknown, request: Request, response: IncomingMessage | undefined): RequestError {
  const cause = unwrap(thrown);
  const error = cause instanceof Error || types.isNativeError(cause) ? cause : new Error(String(cause));
  // Not enumerable: the request holds credentials, and errors get logged.
  const attach = (name: string, value: unknown): unknown =>
    Reflect.defineProperty(error, name, { value, writable: true, enumerable: false, configurable: true });
  attach('request', request);
  if (response) attach('response', response);
  return error as RequestError;
}
