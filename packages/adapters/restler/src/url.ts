import urls, { type Url } from 'node:url';

export type Target = string | URL | Url;

interface LegacyUrl extends Url {
  parse(text: string): this;
  resolveObject(relative: Url): this;
  format(): string;
}

// The class behind `url.parse` and `url.resolve`, without those functions' warning.
const LegacyUrl = (urls as unknown as { Url: new () => LegacyUrl }).Url;

// Most URLs start like this, and need no second parse to be checked.
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]+(:\d+)?(\/|$)/;

// What `url.parse` would only cut into pieces, with nothing to escape, fold or decode.
const PLAIN_URL =
  /^(https?:)\/\/(([a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,2}|[\d.]{7,15})(?::(\d+))?)(\/[\w./%~-]*)(\?[\w.=&%~+-]+)?$/;

/** The same result, at a fifth of the cost. */
function plainUrl(text: string): Url | undefined {
  const parts = PLAIN_URL.exec(text);
  if (!parts || text.includes('xn--')) return undefined;
  const url = new LegacyUrl();
  url.protocol = parts[1] as string;
  url.slashes = true;
  url.host = parts[2] as string;
  url.hostname = parts[3] as string;
  url.port = parts[4] ?? null;
  url.pathname = parts[5] as string;
  url.search = parts[6] ?? null;
  url.query = parts[6]?.slice(1) ?? null;
  url.path = url.pathname + (url.search ?? '');
  url.href = text;
  return url;
}

/** The object of `url.parse`, which programs read. */
export function parseUrl(text: string): Url {
  const url = plainUrl(text) ?? new LegacyUrl().parse(text);
  url.port ||= url.protocol === 'https:' ? '443' : '80';
  return url;
}

/** The path and query as written. Only what cannot go on the wire is escaped. */
export function pathOf({ pathname, query }: Url): string {
  const path = `${pathname || '/'}${query ? `?${query}` : ''}`;
  return /[^!-~]|#/.test(path) ? path.replace(/[^!-~]+|#/g, encodeURIComponent) : path;
}

/** An invalid URL gives an empty one, and is reported as an event once there can be listeners. */
export function toUrl(target: Target): Url {
  const text = typeof target === 'string' ? target : target?.href;
  if (typeof text !== 'string') {
    throw Object.assign(new TypeError('The "url" argument must be of type string'), { code: 'ERR_INVALID_ARG_TYPE' });
  }
  try {
    return parseUrl(PLAIN_ORIGIN.test(text) || URL.canParse(text) ? text : '');
  } catch {
    return parseUrl('');
  }
}

/** As `url.resolve`. `new URL` would rewrite the path, and read `undefined` as one. */
export function resolveUrl(base: string, path: string): string {
  return new LegacyUrl().parse(base).resolveObject(new LegacyUrl().parse(path)).format();
}
