import { type CallOptions, type Client, type ErrorDetails, isShallotError, ShallotError } from '@shallot/core';
import { isOneShot, messageOf } from '@shallot/core/kit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRefusal } from '../async/refusal';
import { IDEMPOTENT_METHODS } from '../http/methods';
import { isTransientError, jitteredBackoff, retryAfter, TRANSIENT_STATUSES } from '../retry/policy';
import { checkAmount, checkKeys } from '../settings/check';
import { closableGenerator, type OnClose } from '../streams/closable';
import { checkItemOptions, DEFAULT_MAX_ITEM_BYTES, type ItemOptions, parseItem } from '../streams/items';
import { conform } from '../validate/conform';
import { type Attempt, connect } from './connect';
import { type Position, readEvents, type ServerSentEvent } from './reader';

export type { ServerSentEvent } from './reader';

export interface ReconnectOptions {
  /** How many reconnections in a row may fail. Default: 5. */
  limit?: number | undefined;
  /** Milliseconds to wait, until the server sends a `retry` field. Default: 1000. */
  delay?: number | undefined;
}

/** Any call option, and these. With a `schema`, each event's data is read as JSON. */
export interface SseOptions<Data = string> extends Omit<CallOptions, 'schema' | 'responseType'>, ItemOptions<Data> {
  /** Where to go on from. */
  lastEventId?: string | undefined;
  /**
   * `false` never reconnects, and `true` always does. By default a POST is repeated only once the
   * server has sent an `id` or `retry` field, which shows that it expects this.
   */
  reconnect?: boolean | ReconnectOptions | undefined;
}

// Timers may fire a moment before the clock says that they are due.
const TIMER_SLACK = 5;

async function dataOf<Data>(
  schema: StandardSchemaV1<unknown, Data>,
  text: string,
  details: ErrorDetails,
): Promise<Data> {
  let value: unknown;
  try {
    value = parseItem(text);
  } catch (cause) {
    // A schema may allow for plain text, such as a closing "[DONE]".
    const result = await schema['~standard'].validate(text);
    if (!result.issues) return result.value;
    throw new ShallotError('PARSE', `the data of an event is not JSON: ${messageOf(cause)}`, { ...details, cause });
  }
  return conform(schema, value, 'the data of an event', details);
}

function mayPass(error: unknown, { ctx }: Attempt): boolean {
  if (ctx && performance.now() + TIMER_SLACK >= ctx.deadline) return false;
  if (isShallotError(error, 'HTTP_STATUS')) return TRANSIENT_STATUSES.includes(error.status ?? 0);
  return isTransientError(error) || isRefusal(error);
}

function mayRepeat({ ctx }: Attempt, { lastEventId, retry }: Position, reconnect: SseOptions['reconnect']): boolean {
  if (reconnect === false || isOneShot(ctx?.request.body)) return false;
  const expected = Boolean(lastEventId) || retry !== undefined;
  return reconnect === true || expected || IDEMPOTENT_METHODS.includes(ctx?.request.method ?? 'GET');
}

async function* listen<Data>(
  client: Client,
  url: string | URL,
  { schema, maxItemBytes = DEFAULT_MAX_ITEM_BYTES, lastEventId, reconnect, ...options }: SseOptions<Data>,
  onClose: OnClose,
): AsyncGenerator<ServerSentEvent<Data>, void> {
  const { limit = 5, delay = 1000 } = typeof reconnect === 'object' ? reconnect : {};
  const position: Position = { lastEventId, retry: undefined };
  // The first connection has had its retries from the client, so its failure is final.
  let failures = Number.POSITIVE_INFINITY;

  for (let wait = 0; ; ) {
    const attempt: Attempt = { lastEventId: position.lastEventId, wait, onClose };
    let asked: number | undefined;
    try {
      failures += 1;
      const { body, details } = await connect(client, url, options, attempt);
      if (!body) return;
      failures = 0;
      for await (const event of readEvents(body, position, maxItemBytes, details)) {
        // One chunk may hold many events, and an abort should not wait for them.
        if (options.signal?.aborted)
          throw new ShallotError('ABORTED', 'aborted while reading events', {
            ...details,
            cause: options.signal.reason,
          });
        yield { ...event, data: schema ? await dataOf(schema, event.data, details) : (event.data as Data) };
      }
      if (limit === 0 || !mayRepeat(attempt, position, reconnect)) return;
    } catch (error) {
      if (failures >= limit || !mayPass(error, attempt) || !mayRepeat(attempt, position, reconnect)) throw error;
      asked = isShallotError(error, 'HTTP_STATUS') && error.response ? retryAfter(error.response) : undefined;
    }
    wait = Math.max(position.retry ?? delay, asked ?? (failures > 0 ? jitteredBackoff(failures) : 0));
  }
}

/**
 * Server-sent events, read no faster than the loop takes them. When the connection ends it is made
 * again with Last-Event-ID, until the server answers 204. Leaving the loop closes it.
 *
 * @example
 * for await (const { data } of sse(api, '/prices', { schema: Price })) console.log(data.amount);
 */
export function sse<Data = string>(
  client: Client,
  url: string | URL,
  options: SseOptions<Data> = {},
): AsyncGenerator<ServerSentEvent<Data>, void> {
  checkItemOptions(options);
  if (typeof options.reconnect === 'object') {
    checkKeys('reconnect', options.reconnect, ['limit', 'delay']);
    checkAmount('the reconnect limit', options.reconnect.limit);
    checkAmount('the reconnect delay', options.reconnect.delay);
  }
  return closableGenerator((onClose) => listen(client, url, options, onClose));
}
