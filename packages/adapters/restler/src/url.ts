import urls, { type Url } from 'node:url';

export type Target = string | URL | Url;

interface LegacyUrl extends Url {
  parse(text: string): this;
  resolveObject(relative: Url): this;
  format(): string;
}

// The class behind `url.parse` and `url.resolve`, without those functions' warning.
const LegacyUrl = (urls as unknown as { Url: new () => LegacyUrl }).Url;

/** The object of `url.parse`, which programs read. */
export function parseUrl(text: string): Url {
  const url = new LegacyUrl().parse(text);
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
    return parseUrl(URL.canParse(text) ? text : '');
  } catch {
    return parseUrl('');
  }
}

/** As `url.resolve`. `new URL` would rewrite the path, and read `undefined` as one. */
export function resolveUrl(base: string, path: string): string {
  return new LegacyUrl().parse(base).resolveObject(new LegacyUrl().parse(path)).format();
}
