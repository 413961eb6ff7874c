import { isShallotError, type ShallotError } from '@shallot/core';
import type { AxiosError, AxiosResponse } from 'axios';
import type { AxiosCall } from './call';

const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

const timeoutCode = ({ config }: AxiosCall): string =>
  config.transitional?.clarifyTimeoutError ? 'ETIMEDOUT' : 'ECONNABORTED';

export function timeoutError(call: AxiosCall): AxiosError {
  const { timeout, timeoutErrorMessage } = call.config;
  return call.error(timeoutErrorMessage || `timeout of ${timeout}ms exceeded`, timeoutCode(call));
}

const withCause = (error: AxiosError, cause: unknown): AxiosError =>
  Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });

function networkError(call: AxiosCall, error: ShallotError, response: AxiosResponse | undefined): AxiosError {
  if (response) return withCause(call.error('stream has been aborted', 'ERR_BAD_RESPONSE', response), error);
  const code = codeOf(error.cause);
  // The code that node:http gives a dropped connection is the one that programs and axios-retry know.
  return call.wrap(error.cause ?? error, code === 'UND_ERR_SOCKET' ? 'ECONNRESET' : String(code ?? 'ERR_NETWORK'));
}

/** Where axios has no such failure, the error keeps our code. Its message names that code in any case. */
function refusal(call: AxiosCall, error: ShallotError, response: AxiosResponse | undefined): AxiosError {
  const message = `${error.message} (${error.code})`;
  if (error.code === 'ABORTED') return withCause(call.canceled(message), error);
  return withCause(call.error(message, error.code === 'TIMEOUT' ? timeoutCode(call) : error.code, response), error);
}

/** What axios's http adapter fails with in the same case. `response` is given once its body is being read. */
export function toAxiosError(call: AxiosCall, error: unknown, response?: AxiosResponse): unknown {
  if (call.stopped) return call.stopped;
  if (call.axios.isAxiosError(error)) return error;
  if (!isShallotError(error)) return call.wrap(error, undefined, response);
  const { code, cause } = error;
  if (call.axios.isAxiosError(cause)) return cause;
  if (code === 'NETWORK') return networkError(call, error, response);
  if (codeOf(cause) === 'ERR_STREAM_PREMATURE_CLOSE') return call.canceled('Request stream has been aborted');
  // axios passes on the errors of a request's stream, of node:http and of zlib.
  if (cause && (code === 'INVALID_REQUEST' || code === 'PARSE')) return call.wrap(cause, undefined, response);
  return refusal(call, error, response);
}

/** What a response stream fails with. There, axios leaves the errors of the socket and of zlib as they are. */
export function toStreamError(call: AxiosCall, error: unknown): unknown {
  if (call.stopped) return call.stopped;
  if (isShallotError(error, 'NETWORK')) {
    return Object.assign(new Error('aborted', { cause: error }), { code: 'ECONNRESET' });
  }
  return isShallotError(error, 'PARSE') && error.cause ? error.cause : toAxiosError(call, error);
}
