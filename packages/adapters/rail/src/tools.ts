import { invalidUrl, percentEncode, unbracketed } from './address';
import type { Headers } from './types';

type Bag = Record<string, unknown>;

export interface ParsedUrl {
  proto: string;
  host: string;
  port: number | null;
  path: string;
}

const URL_PARTS = /^([a-z][a-z\d+.-]*):\/\/([^/\\?#]+)([^?#]*)([^#]*)/i;
// A host that needs no folding to lower case or punycode, and is kept as written.
const PLAIN_AUTHORITY = /^([a-z\d.-]+)(?::\d+)?$/;
const UNSAFE_IN_URL = /(?:[^!-~]|["'<>\\^`{|}])+/g;

/** Copies each header from `source`, or else from `defaults`. Names that differ only in case are one header. */
export function copyHeaders(target: Headers, source?: Headers | null, defaults?: Headers | null): void {
  const given = new Set<string>();
  for (const [name, value] of Object.entries(source ?? {})) {
    if (value === undefined) continue;
    given.add(name.toLowerCase());
    if (value !== null) target[name] = value;
  }
  for (const [name, value] of Object.entries(defaults ?? {})) {
    if (value !== undefined && value !== null && !given.has(name.toLowerCase())) target[name] = value;
  }
}

/** Copies each of `keys` from `source`, or else from `defaults`. */
export function copy(
  target: object,
  source: object | null | undefined,
  defaults: object | null | undefined,
  keys: readonly string[],
): void {
  for (const key of keys) {
    const given = (source as Bag | undefined)?.[key];
    const value = given === undefined ? (defaults as Bag | undefined)?.[key] : given;
    if (value !== undefined) (target as Bag)[key] = value;
  }
}

/** Splits a URL. Unlike `new URL`, it keeps a default port and dot segments as they were written. */
export function parseURL(url: string): ParsedUrl {
  const [, scheme, authority = '', pathname = '', query = ''] = URL_PARTS.exec(url.trim()) ?? [];
  const host = PLAIN_AUTHORITY.exec(authority)?.[1] ?? URL.parse(`http://${authority}`)?.hostname;
  if (!scheme || !host) throw invalidUrl('the URL must be absolute and valid');
  const port = /:(\d+)$/.exec(authority)?.[1];
  return {
    proto: scheme.toLowerCase(),
    host: unbracketed(host),
    port: port ? Number(port) : null,
    path: ((pathname.replaceAll('\\', '/') || '/') + query).replace(UNSAFE_IN_URL, percentEncode),
  };
}

/** Sets `host`, `port` and `path` on `target`, and returns the URL's `proto`. */
export function applyURL(target: object, url: string): string {
  const { proto, host, port, path } = parseURL(url);
  Object.assign(target, { host, port, path });
  return proto;
}
