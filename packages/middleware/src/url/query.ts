import type { CallSource, Context } from '@shallot/core';
import { encodeFields, type Fields } from '../http/fields';

const nameOf = (pair: string): string | undefined => new URLSearchParams(pair).keys().next().value;

const namesIn = (fields: Fields | string | undefined): string[] =>
  fields ? [...new URLSearchParams(encodeFields(fields)).keys()] : [];

function without(pairs: readonly string[], names: readonly (string | undefined)[]): string[] {
  return pairs.filter((pair) => !names.includes(nameOf(pair)));
}

/** Tells the pairs that the base URL brought to a query from those that the caller wrote. */
function splitSearch(search: string, { baseUrl = '' }: CallSource): { inherited: string[]; written: string[] } {
  const written = search.slice(1).split('&');
  const inherited = namesIn(/\?[^#]*/.exec(baseUrl)?.[0]).flatMap((name) => {
    const at = written.findIndex((pair) => nameOf(pair) === name);
    return at < 0 ? [] : written.splice(at, 1);
  });
  return { inherited, written };
}

/**
 * Adds the option `query` to the URL. The nearer field wins: the call's `query`, its URL, the client's `query`, its
 * base URL. What stays of the URL stays byte for byte: it may be signed.
 */
export function addQuery({ request: { url }, options, source }: Context): void {
  const query = options.query ? encodeFields(options.query) : '';
  if (!url.search) {
    if (query) url.search = `?${query}`;
    return;
  }
  if (!query && !source.baseUrl?.includes('?')) return;
  const { inherited, written } = splitSearch(url.search, source);
  const writtenNames = written.map(nameOf);
  const own = namesIn(source.given.query);
  const yielding = namesIn(source.defaults.query).filter((name) => writtenNames.includes(name) && !own.includes(name));
  const added = without(query ? query.split('&') : [], yielding);
  const kept = without([...without(inherited, writtenNames), ...written], namesIn(added.join('&')));
  url.search = `?${[...kept, ...added].join('&')}`;
}
