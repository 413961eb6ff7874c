import {
  type CallOptions,
  type Client,
  type HeaderValue,
  layer,
  type Middleware,
  ShallotError,
  type ShallotResponse,
} from '@shallot/core';
import { isSecretKey } from '@shallot/core/kit';
import { encodeFields } from '../http/fields';
import { PREPARE } from '../settings/order';

/** How a page's request differs from the first. `params`, `query` and `headers` are laid over the first's. */
export interface NextPage extends Omit<CallOptions, 'schema' | 'credentialOrigin'> {
  /** Relative to the page before. Default: the first URL. */
  url?: string | URL | undefined;
}

type Query = Record<string, string[]>;

function queryOf(fields: CallOptions['query']): Query {
  const pairs = new URLSearchParams(encodeFields(fields ?? ''));
  return Object.fromEntries([...pairs.keys()].map((name) => [name, pairs.getAll(name)]));
}

const BODY_OPTIONS = ['body', 'json', 'form', 'multipart'] as const;

const pairsOf = <Value>(fields: object): [string, Value][] =>
  Symbol.iterator in fields ? [...(fields as Iterable<[string, Value]>)] : Object.entries(fields);

/** Not one list of both: there a repeated name would join the two values. */
function layHeaders(first: CallOptions['headers'] = {}, changes: CallOptions['headers'] = {}): [string, HeaderValue][] {
  const later = pairsOf<HeaderValue>(changes);
  const replaced = new Set(later.map(([name]) => name.toLowerCase()));
  return [...pairsOf<HeaderValue>(first).filter(([name]) => !replaced.has(name.toLowerCase())), ...later];
}

/** A field that is given with no value has an empty list, which removes the first page's. */
function changedFields(changes: NonNullable<CallOptions['query']>): Query {
  const named = typeof changes === 'string' ? [] : pairsOf(changes);
  const removed = named.filter(([, value]) => [value ?? []].flat().length === 0).map(([name]) => [name, []]);
  return { ...Object.fromEntries(removed), ...queryOf(changes) };
}

function layQuery(first: CallOptions['query'], changes: NonNullable<CallOptions['query']>): Query | string {
  const later = changedFields(changes);
  if (typeof first !== 'string') return { ...queryOf(first), ...later };
  // Text stays as it is written: its escapes need not be UTF-8.
  const stays = (field: string): boolean => Object.keys(queryOf(field)).some((name) => !Object.hasOwn(later, name));
  return [...first.split('&').filter(stays), encodeFields(changes)].filter(Boolean).join('&');
}

/** Resolves a URL that a server gave. */
export function resolvePage(target: string | URL, response: ShallotResponse): URL {
  const url = URL.canParse(String(target), response.url) ? new URL(target, response.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new ShallotError('PARSE', 'the link to the next page is not an http or https URL', { response });
  url.hash = '';
  return url;
}

/** Makes the calls of one listing, and keeps its credentials to the origin of the first. */
export class Pages {
  readonly #client: Client;
  readonly #target: string | URL;
  readonly #options: CallOptions;
  #origin: string | undefined;
  #firstUrl: URL | undefined;

  constructor(client: Client, target: string | URL, options: CallOptions) {
    this.#client = client;
    this.#target = target;
    this.#options = options;
  }

  first(): Promise<ShallotResponse> {
    const paginate: Middleware = (ctx, next) => {
      this.#origin = ctx.origin;
      this.#firstUrl = new URL(ctx.request.url);
      return next();
    };
    const use = [layer(PREPARE, paginate), this.#options.use];
    return this.#client.request(this.#target, { ...this.#options, use });
  }

  next(url: URL | undefined, changes: Omit<NextPage, 'url'>): Promise<ShallotResponse> {
    const options = { ...this.#options };
    // The first request's body may hold credentials too.
    const leavesOrigin = url !== undefined && url.origin !== this.#origin;
    if (leavesOrigin) delete options.method;
    if (leavesOrigin || BODY_OPTIONS.some((name) => name in changes))
      for (const name of BODY_OPTIONS) delete options[name];
    // A link has no placeholders to fill.
    if (url) delete options.params;
    Object.assign(options, changes);
    options.headers = layHeaders(this.#options.headers, changes.headers);
    if (changes.params) options.params = { ...(!url && this.#options.params), ...changes.params };
    if (changes.query) options.query = layQuery(this.#options.query, changes.query);
    if (!url) return this.#client.request(this.#target, options);
    const use = [this.#follow(changedFields(changes.query ?? '')), options.use];
    return this.#client.request(url, { ...options, credentialOrigin: this.#origin, use });
  }

  // A link is a whole URL: the first page's query is not added to it, save for credentials and the
  // client's defaults, and those only at home. It takes a layer to see the defaults.
  #follow(asked: Query): Middleware {
    const origin = this.#origin;
    const { username, password } = this.#firstUrl as URL;
    const firstQuery = queryOf(this.#options.query);
    return layer(PREPARE, function paginate({ request: { url }, options }, next) {
      const atHome = url.origin === origin;
      const stays = ([name]: [string, unknown]): boolean =>
        atHome && !url.searchParams.has(name) && (isSecretKey(name) || !Object.hasOwn(firstQuery, name));
      const kept = Object.entries(queryOf(options.query)).filter(stays);
      if (options.query) options.query = { ...Object.fromEntries(kept), ...asked };
      if (atHome && !url.username && !url.password) Object.assign(url, { username, password });
      return next();
    });
  }
}
