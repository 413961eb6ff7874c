import { type CallOptions, type Client, type ErrorDetails, isShallotError, ShallotError } from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isRefusal } from '../async/refusal';
import { IDEMPOTENT_METHODS } from '../http/methods';
import { isTransientError, jitteredBackoff, retryAfter, TRANSIENT_STATUSES } from '../retry/policy';
import { checkAmount, checkKeys } from '../settings/check';
import { closableGenerator, type OnClose } from '../streams/closable';
import {
  checkItemOptions,
  DEFAULT_MAX_ITEM_BYTES,
  type ItemOptions,
  parseItem,
  unreadableItem,
} from '../streams/items';
import { conform } from '../validate/conform';
import { type Attempt, connect } from './connect';
import { EventReader, type Position, type ServerSentEvent } from './reader';

export type { ServerSentEvent } from './reader';

/** How {@link sse} connects again. */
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
   * `false` never reconnects, and `true` always does. By default a POST or PATCH is never repeated. With
   * `{ limit, delay }` it is, once the server has sent an `id` or `retry` field to show that it expects this.
   */
  reconnect?: boolean | ReconnectOptions | undefined;
}

// Timers may fire a moment before the clock says that they are due.
const TIMER_SLACK = 5;

async function dataOf<Data>(
  schema: StandardSchemaV1<unknown, Data>,
  text: string,
  bigint: boolean | undefined,
  details: ErrorDetails,
): Promise<Data> {
  let value: unknown;
  try {
    value = parseItem(text, bigint);
  } catch (cause) {
    // A schema may allow for plain text, such as a closing "[DONE]".
    const result = await schema['~standard'].validate(text);
    if (!result.issues) return result.value;
    throw unreadableItem('the data of an event', cause, details);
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
  if (reconnect === true || IDEMPOTENT_METHODS.includes(ctx?.request.method ?? 'GET')) return true;
  // An id alone is no leave to repeat a POST: many servers number the events of an answer that then ends.
  return reconnect !== undefined && (Boolean(lastEventId) || retry !== undefined);
}

async function* listen<Data>(
  client: Client,
  url: string | URL,
  { schema, bigint, maxItemBytes = DEFAULT_MAX_ITEM_BYTES, lastEventId, reconnect, ...options }: SseOptions<Data>,
  onClose: OnClose,
): AsyncGenerator<ServerSentEvent<Data>, void> {
  const { limit = 5, delay = 1000 } = typeof reconnect === 'object' ? reconnect : {};
  const position: Position = { lastEventId, retry: undefined };
  // The first connection has had its retries from the client, so its failure is final.
  let failures = Number.POSITIVE_INFINITY;
  // The last connection, if its body ended whole.
  let ended: EventReader | undefined;

  const deliver = async (event: ServerSentEvent, { details }: EventReader): Promise<ServerSentEvent<Data>> => {
    // One chunk may hold many events, and an abort should not wait for them.
    if (options.signal?.aborted)
      throw new ShallotError('ABORTED', 'aborted while reading events', { ...details, cause: options.signal.reason });
    return { ...event, data: schema ? await dataOf(schema, event.data, bigint, details) : (event.data as Data) };
  };

  for (let wait = 0; ; ) {
    const attempt: Attempt = { lastEventId: position.lastEventId, wait, onClose };
    let asked: number | undefined;
    try {
      failures += 1;
      const { body, details } = await connect(client, url, options, attempt);
      if (!body) break;
      failures = 0;
      ended = undefined;
      const reader = new EventReader(position, maxItemBytes, details);
      for await (const event of reader.read(body)) yield await deliver(event, reader);
      ended = reader;
      if (limit === 0 || !mayRepeat(attempt, position, reconnect)) break;
    } catch (error) {
      if (failures >= limit || !mayPass(error, attempt) || !mayRepeat(attempt, position, reconnect)) throw error;
      asked = isShallotError(error, 'HTTP_STATUS') && error.response ? retryAfter(error.response) : undefined;
    }
    wait = Math.max(position.retry ?? delay, asked ?? (failures > 0 ? jitteredBackoff(failures) : 0));
  }
  // The standard drops an event that lacks its blank line, for the next connection to bring again. None will now.
  const last = ended?.unfinishedEvent();
  if (ended && last) yield await deliver(last, ended);
}

/**
 * Server-sent events, read no faster than the loop takes them. When the connection ends it is made
 * again with Last-Event-ID, until the server answers 204; a POST only if `reconnect` says so. Leaving the loop closes it.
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
  if (options.bigint && !options.schema) throw new TypeError('bigint needs a schema: without one, data is text');
  if (options.reconnect !== undefined && typeof options.reconnect !== 'boolean') {
    checkKeys('reconnect', options.reconnect, ['limit', 'delay']);
    checkAmount('the reconnect limit', options.reconnect.limit);
    checkAmount('the reconnect delay', options.reconnect.delay);
  }
  return closableGenerator((onClose) => listen(client, url, options, onClose));
}
