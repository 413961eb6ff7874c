const DOT_SEGMENT = /(^|[/\\])(\.|%2e){1,2}([/\\]|$)/i;
const ENDS_IN_QUERY_VALUE = /\?(.*&)?[^&]*=[^&]*$/s;
const HAS_PATH = /\/\/[^/]*\//;

/** A placeholder, with the URL so far and the template's text up to the next one. */
interface Slot {
  name: string;
  before: string;
  after: string;
  endsUrl: boolean;
}

function escapeSigns(value: string, signs: RegExp): string {
  return value.replace(/%(?![\da-f]{2})/gi, '%25').replace(signs, encodeURIComponent);
}

function inOrigin(value: string, { before, after }: Slot): string {
  if (!before.includes('//')) return value;
  // `https://${tenant}.example.com`: the value must not end the host early.
  if (/^[.:@-]/.test(after)) return escapeSigns(value, /[/\\?#@]/g);
  // `https://example.com${path}`: nor turn the host into a login.
  return before.endsWith('//') ? value : value.replace(/^[^/\\?#]*/, (start) => start.replaceAll('@', '%40'));
}

function inPath(value: string, { name, before, after, endsUrl }: Slot): string {
  const isWholeQuery = endsUrl && value.startsWith('?') && !before.endsWith('/');
  if (isWholeQuery) return escapeSigns(value, /#/g);
  const segments = before.slice(before.lastIndexOf('/') + 1) + value + after.replace(/[/?#].*/s, '');
  if (DOT_SEGMENT.test(segments)) throw new TypeError(`the value of \${${name}} holds a "." or ".." segment`);
  return escapeSigns(value, /[?#\\]/g);
}

/**
 * Keeps a value inside the part of the URL that its placeholder is in. Slashes and escapes stay,
 * because programs pass whole paths and values that they have encoded themselves.
 */
function confine(value: string, slot: Slot): string {
  if (ENDS_IN_QUERY_VALUE.test(slot.before)) return escapeSigns(value, /[#&\t\r\n]/g);
  if (slot.before.includes('?')) return escapeSigns(value, /#/g);
  return HAS_PATH.test(slot.before) ? inPath(value, slot) : inOrigin(value, slot);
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
    const slot = { name, before: url, after, endsUrl: at + 2 === pieces.length && after === '' };
    url += byName.has(name.toLowerCase()) ? confine(String(value), slot) : `\${${name}}`;
    url += after;
  }
  return url;
}
