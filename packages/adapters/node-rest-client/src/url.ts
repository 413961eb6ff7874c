import urls, { type Url } from 'node:url';
import { types } from 'node:util';

const LegacyUrl = (urls as unknown as { Url: new () => { parse(text: string): Url } }).Url;

/** As `url.parse`, which leaves a path as it was written, without that function's warning. */
export function parseUrl(text: string): Url {
  const url = URL.canParse(text) ? new LegacyUrl().parse(text) : undefined;
  if (!url?.host) throw Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL' });
  url.path = (url.path ?? '/').replace(/[^!-~]+/g, encodeURIComponent);
  return url;
}

/** A query or form, nested with brackets. */
export function encodeFields(fields: object, parent?: string): string {
  if (fields instanceof URLSearchParams) return String(fields);
  const pairs = Object.entries(fields ?? {}).map(([name, given]) => {
    const key = parent ? `${parent}[${name}]` : name;
    const value = types.isDate(given) ? given.toISOString() : given;
    if (typeof value === 'object' && value !== null) return encodeFields(value, key);
    return `${encodeURIComponent(key)}=${encodeURIComponent(value)}`;
  });
  return pairs.join('&');
}
