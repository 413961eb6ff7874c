import type { ResponseHeaders, ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { receivedHeaders } from './layers';
import type { Redirects } from './redirects';
import { toStream } from './stream';

// 0 is a browser's status for a response that it hides.
const NULL_BODY_STATUSES = [0, 101, 103, 204, 205, 304];
const REASON_PHRASE = /^[\t\x20-\x7e\x80-\xff]*$/;
const MAX_DRAINED_BYTES = 64 * 1024;

function refuseChange(): never {
  throw new TypeError('immutable');
}

const REFUSED = { value: refuseChange, writable: true, configurable: true };
const IMMUTABLE = { append: REFUSED, delete: REFUSED, set: REFUSED };

/** Gives a Response, and its clones, what only fetch can: its constructor has no say in these. */
function asFetched(response: Response, members: PropertyDescriptorMap): Response {
  Object.defineProperties(response.headers, IMMUTABLE);
  return Object.defineProperties(response, members);
}

/** Node's fetch reads a reason phrase as UTF-8, and node:http as Latin-1. */
function reasonOf({ statusText, fetched }: ShallotResponse): string {
  if (fetched || !/[\x80-\xff]/.test(statusText) || !REASON_PHRASE.test(statusText)) return statusText;
  try {
    return decodeURIComponent(statusText.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
  } catch {
    return statusText;
  }
}

function appendHeaders({ headers }: Response, fields: ResponseHeaders): void {
  for (const [name, value] of Object.entries<string | string[] | undefined>(fields)) {
    if (typeof value === 'string') headers.append(name, value);
    else for (const one of value ?? []) headers.append(name, one);
  }
}

/** The platform's Response for one of ours. */
export function toResponse(
  received: ShallotResponse,
  method: string,
  redirects: Redirects,
  signal: AbortSignal | undefined,
): Response {
  const { status, url, fetched } = received;
  const statusText = reasonOf(received);
  const body = openBody(received.body);
  const hasBody = method !== 'HEAD' && !NULL_BODY_STATUSES.includes(status);
  // Cancelling it would cost a connection that is about to be free.
  if (!hasBody) body.readAll(MAX_DRAINED_BYTES).catch(() => {});

  const members: PropertyDescriptorMap = {
    url: { value: fetched?.type === 'opaque' ? '' : url, configurable: true },
    redirected: { value: redirects.followed || Boolean(fetched?.redirected), configurable: true },
    type: { value: redirects.leftOrigin ? 'cors' : (fetched?.type ?? 'basic'), configurable: true },
    clone: {
      value(this: Response): Response {
        return asFetched(Object.getPrototypeOf(this).clone.call(this), members);
      },
      writable: true,
      configurable: true,
    },
  };
  // Servers send statuses and phrases that the constructor refuses.
  const init = { status, statusText };
  if (status < 200 || status > 599) {
    init.status = 500;
    members.status = { value: status, configurable: true };
  }
  if (!REASON_PHRASE.test(statusText)) {
    init.statusText = '';
    members.statusText = { value: statusText, configurable: true };
  }
  try {
    const response = new Response(hasBody ? toStream(body, signal) : null, init);
    appendHeaders(response, receivedHeaders(received));
    return asFetched(response, members);
  } catch (error) {
    body.cancel();
    throw error;
  }
}
