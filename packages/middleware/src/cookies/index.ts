import { layer, type Middleware } from '@shallot/core';
import type { CookieJar } from 'tough-cookie';
import { resourceOf } from '../http/message';
import { checkKeys } from '../settings/check';
import { COOKIES } from '../settings/order';
import { trim } from './bounds';
import { createJar } from './jar';

export { createJar, loadJar, saveJar } from './jar';

export interface CookiesOptions {
  /** A tough-cookie jar, on any store. Default: a new one in memory. */
  jar?: CookieJar | undefined;
}

export interface CookiesLayer extends Middleware {
  readonly jar: CookieJar;
}

// 4096 bytes of name and value, and the sign between them.
const MAX_PAIR_BYTES = 4097;
const MAX_HEADER_BYTES = 8192;
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;
// Trimming lists the whole jar, so it is done once for this many cookies.
const TRIM_EVERY = 20;

const nameOf = (pair: string): string => (pair.split('=', 1)[0] as string).trim();

/** The caller's own cookies, then those of the jar that have other names. */
function merge(given: string | undefined, stored: string): string {
  if (!given) return stored;
  const names = new Set(given.split(';').map(nameOf));
  return [given, ...stored.split('; ').filter((pair) => !names.has(nameOf(pair)))].join('; ');
}

async function accept(jar: CookieJar, header: string, url: string): Promise<void> {
  if (header.length > MAX_HEADER_BYTES || (header.split(';', 1)[0] as string).length > MAX_PAIR_BYTES) return;
  // As text: the jar may come from the other build of tough-cookie, which refuses this one's objects.
  const cookie = await jar.setCookie(header, url, { ignoreError: true });
  if (typeof cookie?.maxAge !== 'number' || cookie.maxAge <= 0) return;
  // tough-cookie counts Max-Age from a cookie's last use, so one in use would never expire.
  cookie.expires = new Date(Date.now() + Math.min(cookie.maxAge, MAX_AGE_SECONDS) * 1000);
  cookie.maxAge = null;
  await new Promise((resolve) => jar.store.updateCookie(cookie, cookie, resolve));
}

/**
 * Keeps the cookies that servers set and sends them back, on every redirect hop (RFC 6265).
 *
 * @example
 * const session = cookies();
 * api.use(session);
 * await writeFile('jar.json', await saveJar(session.jar));
 */
export function cookies(options: CookiesOptions = {}): CookiesLayer {
  if ('setCookie' in options) throw new TypeError('cookies takes its jar as { jar }');
  checkKeys('cookies', options, ['jar']);
  const { jar = createJar() } = options;
  if (typeof jar?.getCookieString !== 'function') throw new TypeError('jar must be a tough-cookie CookieJar');
  let untrimmed = 0;

  const middleware = layer(COOKIES, async function cookies(ctx, next) {
    const { headers } = ctx.request;
    const url = resourceOf(ctx.request.url);
    const stored = await jar.getCookieString(url);
    if (stored) headers.cookie = merge(headers.cookie, stored);
    await next();
    const received = ctx.response?.headers['set-cookie'] ?? [];
    for (const header of received) await accept(jar, header, url);
    untrimmed += received.length;
    if (untrimmed < TRIM_EVERY) return;
    untrimmed = 0;
    await trim(jar);
  });
  return Object.assign(middleware, { jar });
}
