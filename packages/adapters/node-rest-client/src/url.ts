import urls, { type Url } from 'node:url';
import { types } from 'node:util';

const LegacyUrl = (urls as unknown as { Url: new () => { parse(text: string): Url } }).Url;
const DOT_SEGMENT = /(^|[/\\])(\.|%2e){1,2}([/\\]|$)/i;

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

/**
 * Keeps a value inside the part of the URL that its placeholder is in. Slashes and escapes stay,
 * because programs pass whole paths and values that they have encoded themselves.
 */
function confine(name: string, value: string, before: string, isLast: boolean): string {
  const escaped = (signs: RegExp): string =>
    value.replace(/%(?![\da-f]{2})/gi, '%25').replace(signs, encodeURIComponent);
  if (/\?(.*&)?[^&]*=[^&]*$/s.test(before)) return escaped(/[#&\t\r\n]/g);
  if (before.includes('?')) return escaped(/#/g);
  if (!/\/\/[^/]*\//.test(before)) return value;
  if (isLast && value.startsWith('?')) return escaped(/#/g);
  if (DOT_SEGMENT.test(value)) throw new TypeError(`the value of \${${name}} holds a "." or ".." segment`);
  return escaped(/[?#\\]/g);
}

/** Fills each `${name}`, whatever its case. One without a value stays. */
export function fillPlaceholders(template: string, values: object | undefined): string {
  if (!values) return template;
  const byName = new Map<string, unknown>();
  for (const name in values) byName.set(name.toLowerCase(), values[name as never]);
  const pieces = template.split(/\$\{([^}]*)\}/);
  let url = pieces[0] as string;
  for (let at = 1; at < pieces.length; at += 2) {
    const name = pieces[at] as string;
    const after = pieces[at + 1] as string;
    const value = Object.hasOwn(values, name) ? values[name as never] : byName.get(name.toLowerCase());
    const isLast = at + 2 === pieces.length && after === '' && !url.endsWith('/');
    url += byName.has(name.toLowerCase()) ? confine(name, String(value), url, isLast) : `\${${name}}`;
    url += after;
  }
  return url;
}
