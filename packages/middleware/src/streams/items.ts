import { type ErrorDetails, isShallotError, ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { parseJson } from '../codec/json';
import { parseExactJson } from '../json/bigint';
import { checkAmount } from '../settings/check';
import { isSchema, NOT_A_SCHEMA } from '../validate/conform';

/** 16 MiB. */
export const DEFAULT_MAX_ITEM_BYTES = 16 * 1024 * 1024;

/** What the readers of a stream of items both take. */
export interface ItemOptions<Item> {
  /** A zod schema, or any Standard Schema, for each item. */
  schema?: StandardSchemaV1<unknown, Item> | undefined;
  /** A larger item is a `TOO_LARGE` error, as soon as it passes the limit. Default: 16 MiB. */
  maxItemBytes?: number | undefined;
  /** Gives JSON integers beyond 2^53 as bigints, where they would be rounded. Default: false. */
  bigint?: boolean | undefined;
}

export function checkItemOptions({ schema, maxItemBytes }: ItemOptions<unknown>): void {
  checkAmount('maxItemBytes', maxItemBytes);
  if (schema !== undefined && !isSchema(schema)) throw new TypeError(NOT_A_SCHEMA);
}

/** One item's JSON, held to the same limits as a whole body. Blank text gives `undefined`. */
export function parseItem(text: string, bigint = false): unknown {
  return bigint ? parseExactJson(text) : parseJson(text);
}

/** The error for an item that {@link parseItem} has refused. */
export function unreadableItem(subject: string, cause: unknown, details?: ErrorDetails): ShallotError {
  const [code, fault] = isShallotError(cause, 'TOO_LARGE') ? [cause.code, 'too large'] : ['PARSE' as const, 'not JSON'];
  return new ShallotError(code, `${subject} is ${fault}: ${messageOf(cause)}`, { ...details, cause });
}
