import type { Cookie, CookieJar } from 'tough-cookie';
import { pathForJar } from './paths';

// 4096 bytes of name and value, and the sign between them.
const MAX_PAIR_BYTES = 4097;
const MAX_HEADER_BYTES = 8192;
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;

// Only spaces and tabs (RFC 6265 5.2). `trim` also takes the byte A0, which ends many UTF-8 letters.
const trimBlanks = (text: string): string => /[^ \t](.*[^ \t])?/s.exec(text)?.[0] ?? '';

function splitPair(pair: string): [name: string, value: string] {
  const sign = pair.indexOf('=');
  return [trimBlanks(pair.slice(0, Math.max(sign, 0))), trimBlanks(pair.slice(sign + 1))];
}

/** The members of a cookie that tough-cookie gets wrong, as they should be. */
function correctionsFor(cookie: Cookie, header: string): Partial<Cookie> {
  const [[key, value] = ['', ''], ...attributes] = header.split(';').map(splitPair);
  const path = attributes.reverse().find(([name]) => name.toLowerCase() === 'path')?.[1];
  const corrections: Partial<Cookie> = {};
  // A jar in loose mode has its own reading of a cookie with no name.
  if (key !== '' && (key !== cookie.key || value !== cookie.value)) Object.assign(corrections, { key, value });
  if (path && !cookie.pathIsDefault && pathForJar(path) !== cookie.path) corrections.path = pathForJar(path);
  // It counts Max-Age from a cookie's last use, so one in use would never expire.
  if (typeof cookie.maxAge === 'number' && cookie.maxAge > 0) {
    corrections.expires = new Date(Date.now() + Math.min(cookie.maxAge, MAX_AGE_SECONDS) * 1000);
    corrections.maxAge = null;
  }
  return corrections;
}

/** Stores the cookie of one Set-Cookie header, unless the jar refuses it or it is too long. */
export async function storeCookie(jar: CookieJar, header: string, url: string): Promise<void> {
  if (header.length > MAX_HEADER_BYTES || (header.split(';', 1)[0] as string).length > MAX_PAIR_BYTES) return;
  // As text: the jar may come from the other build of tough-cookie, which refuses this one's objects.
  const cookie = await jar.setCookie(header, url, { ignoreError: true });
  if (!cookie) return;
  const corrections = correctionsFor(cookie, header);
  if (Object.keys(corrections).length === 0) return;
  const { store } = jar;
  const { domain, path, key } = cookie;
  Object.assign(cookie, corrections);
  if (cookie.path === path && cookie.key === key) {
    await new Promise((resolve) => store.updateCookie(cookie, cookie, resolve));
  } else {
    await new Promise((resolve) => store.removeCookie(domain, path, key, resolve));
    await new Promise((resolve) => store.putCookie(cookie, resolve));
  }
}
