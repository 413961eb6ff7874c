import { ShallotError } from '../errors';

const ABSOLUTE = /^\s*[a-z][a-z\d+.-]*:\/\//i;

export const isAbsolute = (target: string): boolean => ABSOLUTE.test(target);

// Joined as text, not resolved: the base keeps its path and query, and `//host` cannot leave it.
function join(base: string, target: string): string {
  if (target === '') return base;
  const [, basePath = '', baseQuery] = /^([^?#]*)(?:\?([^#]+))?/.exec(base) as RegExpExecArray;
  const rest = /^[?#]/.test(target)
    ? basePath + target
    : `${basePath.replace(/\/+$/, '')}/${target.replace(/^\/+/, '')}`;
  if (!baseQuery) return rest;
  return rest.replace(/\?|(?=#)|$/, (mark) => `?${baseQuery}${mark && '&'}`);
}

export function resolveUrl(method: string, target: string, base: string | undefined): URL {
  const text = base === undefined || ABSOLUTE.test(target) ? target : join(base, target);
  try {
    return new URL(text, (globalThis as { location?: { href: string } }).location?.href);
  } catch {
    // The cause is left out: it holds the URL, password and all.
    const reason = ABSOLUTE.test(text)
      ? 'the URL is not valid'
      : 'the URL must be absolute, or the client needs a baseUrl';
    throw new ShallotError('INVALID_REQUEST', reason, { request: { method, url: text } });
  }
}
