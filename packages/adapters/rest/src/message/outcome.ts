import {
  type ErrorCode,
  isShallotError,
  readBody,
  ShallotError,
  type ShallotRequest,
  type ShallotResponse,
} from '@shallot/core';
import { messageOf, openBody } from '@shallot/core/kit';
import { isObject } from '../chain/client';
import type { Response } from '../types';
import { setText } from './entity';
import { setParsed, unwrapped } from './entity-state';
import { normalizeHeaders } from './headers';

// Responses and failures, between their native and their legacy shapes.

/** The native error behind each rejected response. */
const causes = new WeakMap<object, { shown: unknown; error: unknown }>();

export function setHead(response: Partial<Response>, { status, headers }: ShallotResponse): void {
  response.status = { ...response.status, code: status };
  response.headers = normalizeHeaders(headers);
}

/** Sets the entity from the body; or from `data`, if a layer answered with that alone. */
export function setEntity(response: Partial<Response>, native: ShallotResponse, bytes: Uint8Array): void {
  if (bytes.length === 0 && native.data !== undefined) setParsed(response, native.data);
  else setText(response, bytes, native.headers['content-type']);
}

/** Fills in the response that a layer has made an error of, as `httpErrors` does. */
export async function setRefused(
  response: Partial<Response>,
  error: unknown,
  request: ShallotRequest,
  limit: number | undefined,
): Promise<void> {
  const native = isShallotError(error) ? error.response : undefined;
  if (!native) return;
  setHead(response, native);
  const bytes = await readBody({ request, response: native }, limit).catch(() => undefined);
  if (bytes) {
    native.body = openBody(bytes);
    setEntity(response, native, bytes);
  } else if (native.data !== undefined) {
    setParsed(response, native.data);
  }
}

/** What Node itself would have reported. */
export function nodeErrorOf(error: unknown): unknown {
  return isShallotError(error, 'NETWORK') ? (error.cause ?? error) : error;
}

/**
 * What a legacy call rejects with: the response, with `shown` as its error. A request that cannot be
 * made gives a bare error instead, which no interceptor takes for a reason to try again.
 */
export function toRejection(response: Partial<Response>, error: unknown, shown: unknown): unknown {
  if (isShallotError(error, 'INVALID_REQUEST')) return error.cause instanceof Error ? error.cause : error;
  if (shown !== undefined) response.error = shown;
  causes.set(response, { shown, error });
  return response;
}

/** Whether a response is the outcome of cancelling, even if its request has since been marked as wanted again. */
export function wasCanceled(response: object): boolean {
  return isShallotError(causes.get(response)?.error, 'ABORTED');
}

const CODES = new Map<unknown, ErrorCode>([
  ['timeout', 'TIMEOUT'],
  ['precanceled', 'ABORTED'],
  ['mime-deserialization', 'PARSE'],
  ['mime-serialization', 'INVALID_REQUEST'],
  ['mime-unknown', 'INVALID_REQUEST'],
]);

export function isResponse(value: unknown): value is Partial<Response> {
  if (!isObject(value) || value instanceof Error || unwrapped.has(value)) return false;
  return isObject(value.request) || isObject(value.status) || 'entity' in value || 'error' in value;
}

/** The native error for what a legacy call rejected with. `response` is its native form, if it has a status. */
export function toNativeError(reason: unknown, request: ShallotRequest, response?: ShallotResponse): unknown {
  if (!isResponse(reason)) return reason;
  const { error, cause = error } = reason;
  const known = causes.get(reason);
  if (known && known.shown === error) return known.error;
  if (isShallotError(error)) return error;
  if (response && error === undefined) {
    return new ShallotError('HTTP_STATUS', `the status was ${response.status}`, { request, response });
  }
  const fromNetwork = error === 'loaderror' || (isObject(error) && ('syscall' in error || error.code === 'ECONNRESET'));
  const code = CODES.get(error) ?? (fromNetwork ? 'NETWORK' : undefined);
  if (!code && isObject(error)) return error;
  const message = error === undefined ? 'an interceptor refused the call' : messageOf(error);
  return new ShallotError(code ?? (response ? 'VALIDATION' : 'INVALID_REQUEST'), message, { request, response, cause });
}
