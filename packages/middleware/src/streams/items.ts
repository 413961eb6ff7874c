import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Payload } from '../codec/codec';
import { jsonCodec } from '../codec/json';
import { DEFAULT_MAX_DEPTH } from '../parse/decode';
import { checkAmount } from '../settings/check';
import { isSchema } from '../validate/conform';

/** 16 MiB. */
export const DEFAULT_MAX_ITEM_BYTES = 16 * 1024 * 1024;

export interface ItemOptions<Item> {
  /** A zod schema, or any Standard Schema, for each item. */
  schema?: StandardSchemaV1<unknown, Item> | undefined;
  /** A larger item is a `TOO_LARGE` error, as soon as it passes the limit. Default: 16 MiB. */
  maxItemBytes?: number | undefined;
}

export function checkItemOptions({ schema, maxItemBytes }: ItemOptions<unknown>): void {
  checkAmount('maxItemBytes', maxItemBytes);
  if (schema !== undefined && !isSchema(schema))
    throw new TypeError('schema must be a zod schema or another Standard Schema');
}

/** One item's JSON, held to the same depth as a whole body. Blank text gives `undefined`. */
export function parseItem(text: string): unknown {
  return jsonCodec.decode?.({ text: () => text, maxDepth: DEFAULT_MAX_DEPTH } as Payload);
}
