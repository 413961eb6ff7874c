import type { CallSource, Context } from '@shallot/core';
import { encodeFields, type Fields } from '../http/fields';

const nameOf = (pair: string): string | undefined => new URLSearchParams(pair).keys().next().value;

const namesIn = (fields: Fields | string | undefined): string[] =>
  fields ? [...new URLSearchParams(encodeFields(fields)).keys()] : [];

/** The names in the client's default `query` that give way to the same names in the call's URL. */
function yieldingNames({ defaults, given, baseUrl }: CallSource, search: string): string[] {
  if (!defaults.query) return [];
  const written = namesIn(search);
  // What the base URL brought to the query was not written by the caller.
  for (const name of namesIn(/\?[^#]*/.exec(baseUrl ?? '')?.[0])) {
    if (written.includes(name)) written.splice(written.indexOf(name), 1);
  }
  const own = namesIn(given.query);
  return namesIn(defaults.query).filter((name) => written.includes(name) && !own.includes(name));
}

function without(query: string, names: readonly (string | undefined)[]): string[] {
  return query.split('&').filter((pair) => !names.includes(nameOf(pair)));
}

/** Adds the option `query` to the URL. What the URL already has stays byte for byte: it may be signed. */
export function addQuery({ request: { url }, options, source }: Context): void {
  const query = options.query && encodeFields(options.query);
  if (!query) return;
  if (!url.search) {
    url.search = `?${query}`;
    return;
  }
  const added = without(query, yieldingNames(source, url.search));
  url.search = `?${[...without(url.search.slice(1), namesIn(added.join('&'))), ...added].join('&')}`;
}
