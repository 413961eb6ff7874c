// From traffic to HAR 1.2, with credentials hidden.
import type { Context, ShallotResponse } from '@shallot/core';
import { redactBody } from '../observe/redact-body';
import type { Redactor } from '../observe/redactor';
import { hideSecrets } from '../observe/sent-secrets';
import { textOf } from '../streams/text';
import { declaresOtherCharset } from './charset';
import type { Entry, HarRequest } from './har';

/** With the members that HAR requires and a replay does not read. */
type Whole<Part> = Part & Record<string, unknown>;

// Narrower than for requests: a replay must give the program the data that it was recorded with.
const ISSUED_SECRET =
  /^((access|refresh|id|auth|oauth|session)[-_]?token|(client|oauth_token)[-_]?secret|api[-_]?key|jwt|password)$/i;

const toPairs = (pairs: Iterable<[string, string]>): { name: string; value: string }[] =>
  Array.from(pairs, ([name, value]) => ({ name, value }));

const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

// Transports do not tell which version they spoke, and cookies are in the headers.
const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1 };

export function toHarRequest(
  { request, credentials }: Context,
  body: Uint8Array,
  redactor: Redactor,
): Whole<HarRequest> {
  const url = redactor.url(request.url).replace(/#.*/s, '');
  const mimeType = request.headers['content-type'] ?? '';
  const redacted = redactBody(body, mimeType, redactor.isSecretKey);
  const text = textOf(redacted);
  const content = text === undefined ? { text: base64(redacted), _encoding: 'base64' as const } : { text };
  return {
    method: request.method,
    url,
    ...common,
    headers: toPairs(redactor.headers(request.headers, credentials)),
    queryString: toPairs(new URL(url).searchParams),
    ...(body.length > 0 && { postData: { mimeType, ...content, ...(redacted !== body && { _exact: true }) } }),
    bodySize: redacted.length,
  };
}

/** A redirect or a link may have put a credential in the URL, in its path or under any name. */
export function hideInUrl(request: Whole<HarRequest>, secrets: readonly string[]): Whole<HarRequest> {
  const { origin, pathname, search } = new URL(request.url);
  const target = hideSecrets(pathname + search, secrets);
  if (target === pathname + search) return request;
  const url = origin + target;
  return { ...request, url, queryString: toPairs(new URL(url).searchParams) };
}

export interface Received extends Pick<ShallotResponse, 'status' | 'statusText' | 'headers'> {
  body: Uint8Array;
  cut: boolean;
  started: Date;
  /** Milliseconds to the headers, and from there to the end. */
  wait: number;
  receive: number;
}

/** The response without its quotations of `secrets`. Every other byte stays as it is. */
export function hideInResponse(received: Received, secrets: readonly string[]): Received {
  if (secrets.length === 0) return received;
  const hide = (text: string): string => hideSecrets(text, secrets);
  const headers = Object.entries(received.headers).map(([name, value = []]) => [
    name,
    Array.isArray(value) ? value.map(hide) : hide(String(value)),
  ]);
  return {
    ...received,
    statusText: hide(received.statusText),
    headers: Object.fromEntries(headers),
    body: Buffer.from(hide(Buffer.from(received.body).toString('latin1')), 'latin1'),
  };
}

export function toEntry(request: HarRequest, received: Received, redactor: Redactor): Whole<Entry> {
  const { status, statusText, headers, cut, wait, receive } = received;
  const mimeType = headers['content-type'] ?? '';
  const body = redactBody(received.body, mimeType, (name) => ISSUED_SECRET.test(name) || redactor.isListed(name));
  // The text of a HAR is UTF-8, so in any other charset only base64 keeps the bytes.
  const text = textOf(body);
  const isUtf8 = text !== undefined && !declaresOtherCharset(mimeType, body);
  const content = {
    size: body.length,
    mimeType,
    ...(isUtf8 ? { text } : { text: base64(body), encoding: 'base64' }),
    ...(headers['content-encoding'] && { _coding: headers['content-encoding'] }),
    ...(cut && { _cut: true }),
  };
  const response = {
    status,
    statusText,
    ...common,
    headers: toPairs(redactor.headers(headers)),
    content,
    redirectURL: redactor.url(headers.location ?? ''),
    bodySize: -1,
  };
  const times = { startedDateTime: received.started.toISOString(), time: wait + receive };
  return { request, response, ...times, cache: {}, timings: { send: 0, wait, receive } };
}
