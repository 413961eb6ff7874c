import querystring from 'node:querystring';

/** A query or form, nested with brackets. Text stays as it is. */
export function toQueryString(fields: unknown): string {
  if (typeof fields !== 'object' || fields instanceof URLSearchParams) return String(fields);
  return (require('qs') as typeof import('qs')).stringify(fields);
}

/** `ids`, `ids[]` and `ids[0]` are all the list `ids`; `page[size]` and `page[number]` are two fields. */
function fieldName(pair: string): string {
  const name = querystring.unescape(pair.replace(/=.*/s, '').replaceAll('+', ' '));
  return name.replace(/\[\d*\].*/s, '');
}

/** The URL's query with `fields` in place of those of the same names. The others stay as they were written. */
export function mergeQuery(query: string, fields: unknown): string {
  const added = toQueryString(fields);
  if (!query || !added) return query || added;
  const replaced = new Set(added.split('&').map(fieldName));
  return [...query.split('&').filter((pair) => !replaced.has(fieldName(pair))), added].join('&');
}
