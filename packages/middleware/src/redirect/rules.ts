import { ShallotError, type ShallotRequest, type ShallotResponse } from '@shallot/core';
import { isOneShot, withoutCredentials } from '@shallot/core/kit';
import { escapeBytes } from '../http/message';

type Head = Pick<ShallotResponse, 'status' | 'headers'>;

const BODY_HEADERS = /^(content-(encoding|language|length|location|type)|transfer-encoding)$/i;

/**
 * The method of the next request by the Fetch standard, or `false` if the status is no redirect.
 *
 * @param request - The request that was sent.
 * @param response - Its response.
 */
export function redirectMethod(
  { method }: Pick<ShallotRequest, 'method'>,
  { status }: Pick<Head, 'status'>,
): string | false {
  if (status === 303) return method === 'HEAD' ? method : 'GET';
  if (status === 301 || status === 302) return method === 'POST' ? 'GET' : method;
  return (status === 307 || status === 308) && method;
}

/**
 * The request that follows a redirect with `method`. Credentials stay with their origin, and a
 * change to GET drops the body. Throws `REDIRECT` if it cannot be followed.
 */
export function redirectRequest(request: ShallotRequest, response: Head, method: string): ShallotRequest {
  const refuse = (reason: string): ShallotError =>
    new ShallotError('REDIRECT', reason, { request, response: response as ShallotResponse });
  const location = escapeBytes(response.headers.location ?? '');
  if (!URL.canParse(location, request.url.href)) throw refuse('the Location of the redirect is not a valid URL');
  const url = new URL(location, request.url);
  if (!/^https?:$/.test(url.protocol)) throw refuse(`a redirect to ${url.protocol} is not followed`);

  const keepsBody = method === request.method && response.status !== 303;
  if (keepsBody && isOneShot(request.body)) {
    throw refuse(`the ${response.status} redirect needs the request body again, and a stream cannot be sent twice`);
  }
  const headers = url.origin === request.url.origin ? { ...request.headers } : withoutCredentials(request.headers);
  if (!keepsBody) for (const name in headers) if (BODY_HEADERS.test(name)) delete headers[name];
  return { method, url, headers, body: keepsBody ? request.body : undefined };
}
