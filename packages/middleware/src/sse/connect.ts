import {
  type CallOptions,
  type Client,
  type Context,
  type ErrorDetails,
  layer,
  type Middleware,
  ShallotError,
} from '@shallot/core';
import { openBody, toBytes } from '@shallot/core/kit';
import { sleep } from '../async/sleep';
import { mediaTypeOf } from '../codec/media-type';
import { httpErrors } from '../http-errors';
import { PREPARE } from '../settings/order';
import type { OnClose } from '../streams/closable';
import { toLatin1 } from '../streams/text';

const EVENT_STREAM = 'text/event-stream';

export interface Connection {
  /** Nothing, if the server has said with a 204 that the stream is over. */
  body: AsyncIterable<Uint8Array> | undefined;
  details: ErrorDetails;
}

export interface Attempt {
  lastEventId: string | undefined;
  /** Milliseconds to wait first. */
  wait: number;
  onClose: OnClose;
  /** Set by `connect`: the call as the layers left it, with its method, body and deadline. */
  ctx?: Context;
}

function prepare(attempt: Attempt): Middleware {
  const { lastEventId, wait } = attempt;
  return layer({ ...PREPARE, reads: ['responseType'] }, async function sse(ctx, next) {
    attempt.ctx = ctx;
    attempt.onClose(() => ctx.abort());
    const { headers } = ctx.request;
    if (!headers.accept?.includes(EVENT_STREAM)) headers.accept = EVENT_STREAM;
    // A header holds bytes, and this one holds UTF-8 (HTML, "The Last-Event-ID header").
    if (lastEventId) headers['last-event-id'] = toLatin1(toBytes(lastEventId));
    else if (lastEventId === '') delete headers['last-event-id'];
    // Waiting within the call lets its signal, and closing the client, end the wait.
    ctx.phase = 'backoff';
    if (wait > 0) await sleep(ctx, wait);
    ctx.phase = 'layers';
    await next();
  });
}

// An error is never an event stream, even for a client that takes any status for an answer.
const refuseErrors = layer(PREPARE, httpErrors());

/** Makes one call, and checks that its answer is an event stream. */
export async function connect(
  client: Client,
  url: string | URL,
  options: CallOptions,
  attempt: Attempt,
): Promise<Connection> {
  const use = [prepare(attempt), refuseErrors, options.use];
  const response = await client.request(url, { ...options, responseType: 'stream', use });
  const details = { request: attempt.ctx?.request, response };
  const type = mediaTypeOf(response.headers['content-type']);
  const body = openBody(response.body);
  // From here on a reader that leaves has had enough, and the call is not logged as aborted.
  attempt.onClose(() => body.cancel());
  if (response.status !== 204 && type === EVENT_STREAM) return { body, details };
  body.cancel();
  if (response.status === 204) return { body: undefined, details };
  throw new ShallotError('PARSE', `the response is ${type || 'of no stated type'}, not ${EVENT_STREAM}`, details);
}
