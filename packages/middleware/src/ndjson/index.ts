import { type OneShotBody, ShallotError } from '@shallot/core';
import { type ByteStream, isOneShot, openBody } from '@shallot/core/kit';
import { newDecoder } from '../codec/charset';
import { checkKeys } from '../settings/check';
import { closableGenerator } from '../streams/closable';
import {
  checkItemOptions,
  DEFAULT_MAX_ITEM_BYTES,
  type ItemOptions,
  parseItem,
  unreadableItem,
} from '../streams/items';
import { LineSplitter } from '../streams/lines';
import { conform } from '../validate/conform';

/** The options of {@link ndjson}. */
export type NdjsonOptions<Item = unknown> = ItemOptions<Item>;

/** A response, or just its bytes. */
export type NdjsonSource = { readonly body: OneShotBody | null } | OneShotBody;

function bodyOf(source: NdjsonSource): OneShotBody | undefined {
  const body = isOneShot(source) ? source : source?.body;
  if (body !== null && !isOneShot(body)) throw new TypeError('ndjson takes a response, or a stream of bytes');
  return body ?? undefined;
}

async function* read<Item>(
  body: Promise<ByteStream>,
  { schema, bigint, maxItemBytes = DEFAULT_MAX_ITEM_BYTES }: NdjsonOptions<Item>,
): AsyncGenerator<Item, void> {
  const utf8 = newDecoder('utf-8', true);
  const splitter = new LineSplitter();
  let number = 1;

  const checkSize = (size: number): void => {
    if (size > maxItemBytes)
      throw new ShallotError('TOO_LARGE', `line ${number} of the body is over the limit of ${maxItemBytes} bytes`);
  };
  const parse = (line: Uint8Array): unknown => {
    checkSize(line.length);
    if (line.length === 0) return undefined;
    try {
      return parseItem(utf8.decode(line), bigint);
    } catch (cause) {
      throw unreadableItem(`line ${number} of the body`, cause);
    }
  };
  const check = (value: unknown): Item | Promise<Item> =>
    schema ? conform(schema, value, `line ${number} of the body`, {}) : (value as Item);

  for await (const chunk of await body) {
    for (const line of splitter.push(chunk)) {
      const value = parse(line);
      if (value !== undefined) yield check(value);
      number += 1;
    }
    checkSize(splitter.pending);
  }
  const last = parse(splitter.flush());
  if (last !== undefined) yield check(last);
}

/**
 * The values of a body with one JSON text on each line, read no faster than the loop takes them.
 * Leaving the loop closes the connection.
 *
 * @example
 * const response = await api.get('/export', { responseType: 'stream' });
 * for await (const row of ndjson(response, { schema: Row })) console.log(row.id);
 */
export function ndjson<Item = unknown>(
  response: NdjsonSource | PromiseLike<NdjsonSource>,
  options: NdjsonOptions<Item> = {},
): AsyncGenerator<Item, void> {
  checkKeys('ndjson', options, ['schema', 'maxItemBytes', 'bigint']);
  checkItemOptions(options);
  const body = Promise.resolve(response).then((source) => openBody(bodyOf(source)));
  // A failure is for the loop, which may begin later.
  const opened = body.catch(() => undefined);
  return closableGenerator((onClose) => {
    onClose(() => opened.then((stream) => stream?.cancel()));
    return read(body, options);
  });
}
