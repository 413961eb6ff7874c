import type { CallOptions, Client, ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { encodeFields, type Fields } from '../http/fields';
import { nextLink } from '../http/links';
import { checkAmount } from '../settings/check';
import { type NextPage, Pages, resolvePage } from './pages';

export type { NextPage } from './pages';

/** What a function gives for a page: an answer, or nothing after the last. */
type Answer<Value> = Value | null | undefined | false | Promise<Value | null | undefined | false>;

/** Any call option, and these. Without `cursor` or `next`, the Link header leads the way. */
export interface PaginateOptions<Data = unknown> extends CallOptions {
  /** Checks each page. */
  schema?: StandardSchemaV1<unknown, Data> | undefined;
  /** Gives the next page's cursor, the query fields that ask for that page, or its `URL`. */
  cursor?: ((response: ShallotResponse<Data>) => Answer<string | number | Fields>) | undefined;
  /** The query field for a cursor. Default: `cursor`. */
  cursorParam?: string | undefined;
  /** Gives the next page's URL, or the options that ask for that page. */
  next?: ((response: ShallotResponse<Data>) => Answer<string | URL | NextPage>) | undefined;
  /** Stops after this many. Default: no limit. */
  maxPages?: number | undefined;
}

// By its tag, because `instanceof` fails across realms.
const isUrl = (value: unknown): value is URL => Object.prototype.toString.call(value) === '[object URL]';

async function stepAfter<Data>(
  response: ShallotResponse<Data>,
  { cursor, cursorParam = 'cursor', next }: PaginateOptions<Data>,
): Promise<NextPage | undefined> {
  if (cursor) {
    const value = await cursor(response);
    if (!value && value !== 0) return undefined;
    if (isUrl(value)) return { url: value };
    return { query: typeof value === 'object' ? value : { [cursorParam]: value } };
  }
  const step = next ? await next(response) : nextLink(response.headers.link);
  if (!step) return undefined;
  if (typeof step === 'string' || isUrl(step)) return { url: step };
  if (typeof step !== 'object') throw new TypeError(`next must give a URL or call options, not a ${typeof step}`);
  return step;
}

/** What tells one page's request from another's. */
function keyOf(url: string, { query, params, headers, json, form, multipart, body }: NextPage): string {
  const parts = [query && encodeFields(query), params, headers, json, form, multipart, body];
  const spell = (_: string, value: unknown): unknown => {
    if (typeof value === 'bigint') return String(value);
    return typeof value === 'object' && value && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value;
  };
  return url + JSON.stringify(parts, spell);
}

async function* walk<Data>(
  client: Client,
  target: string | URL,
  options: PaginateOptions<Data>,
): AsyncGenerator<ShallotResponse<Data>, void> {
  const { cursor, cursorParam, next, maxPages = Number.POSITIVE_INFINITY, ...callOptions } = options;
  if (maxPages < 1) return;
  const pages = new Pages(client, target, callOptions);
  const asked = new Set<string>();
  const answered = new Set<string>();
  let changes: NextPage = {};
  let response = (await pages.first()) as ShallotResponse<Data>;

  for (let count = 1; ; count += 1) {
    let step: NextPage | undefined;
    try {
      // A redirect, or a cursor that means the start, leads back by a request that looked new.
      const page = keyOf(response.url, { ...changes, query: undefined, params: undefined });
      if (answered.has(page)) return;
      answered.add(page);
      yield response;
      if (count < maxPages) step = await stepAfter(response, options);
    } finally {
      openBody(response.body).cancel();
    }
    if (!step) return;
    const { url: link, ...rest } = step;
    const url = link ? resolvePage(link, response) : undefined;
    const request = keyOf(url?.href ?? '', rest);
    if (asked.has(request) || answered.has(request)) return;
    asked.add(request);
    changes = rest;
    response = (await pages.next(url, changes)) as ShallotResponse<Data>;
  }
}

/**
 * The pages of a listing, each fetched when the loop asks for it. It ends at the last page, or when
 * the way leads back to one already seen. Credentials stay with the origin of the first.
 *
 * @example
 * for await (const { data } of paginate(api, '/issues', { schema: z.array(Issue) })) console.log(data.length);
 */
export function paginate<Data = unknown>(
  client: Client,
  url: string | URL,
  options: PaginateOptions<Data> = {},
): AsyncGenerator<ShallotResponse<Data>, void> {
  checkAmount('maxPages', options.maxPages);
  for (const name of ['cursor', 'next'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function')
      throw new TypeError(`${name} must be a function of the response`);
  }
  if (options.cursor && options.next) throw new TypeError('paginate takes cursor or next, not both');
  return walk(client, url, options);
}
