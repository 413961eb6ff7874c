import { isIP } from 'node:net';
import type { Cookie, CookieJar } from '../types';

// rail's jar is a plain object that programs read, fill and save, so its shape stays as it is.

/** What is known of a cookie that came from a server, and has no place in the jar. */
interface Receipt {
  hostOnly: boolean;
  overTls: boolean;
  /** From Max-Age, which outranks Expires (RFC 6265 5.3). */
  expires: number | undefined;
}

const receipts = new WeakMap<Cookie, Receipt>();

/** Sets a member whose name a server chose, and may be `__proto__`. */
export function put<Value>(target: Record<string, Value>, name: string, value: Value): Value {
  Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  return value;
}

const shelfOf = (jar: CookieJar, domain: string): Record<string, Cookie> | undefined =>
  Object.hasOwn(jar, domain) ? jar[domain] : undefined;

function split(part: string): [string, string | undefined] {
  const at = part.indexOf('=');
  return at < 0 ? [part.trim(), undefined] : [part.slice(0, at).trim(), part.slice(at + 1).trim()];
}

export function parseCookie(line: string): Cookie & { name: string } {
  const [[first, second] = ['', ''], ...attributes] = line.split(';').map(split);
  const cookie: Cookie & { name: string } =
    second === undefined ? { name: '', value: first } : { name: first, value: second };
  for (const [given, value] of attributes) {
    const name = given.toLowerCase();
    if (name === 'expires') cookie.expires = Date.parse(value ?? '');
    else if (name && name !== 'name' && name !== 'value') put(cookie, name, value ?? true);
  }
  return cookie;
}

/** The cookie's Domain, if `host` may set cookies for it. */
function sharedDomain({ domain: given }: Cookie, host: string): string | undefined {
  if (typeof given !== 'string' || isIP(host)) return undefined;
  const domain = given.replace(/^\./, '').toLowerCase();
  if (domain !== host && !host.endsWith(`.${domain}`)) return undefined;
  const { getPublicSuffix }: typeof import('tough-cookie') = require('tough-cookie');
  return getPublicSuffix(domain, { allowSpecialUseDomain: true, ignoreError: true }) && domain.includes('.')
    ? domain
    : undefined;
}

export function store(jar: CookieJar, cookie: Cookie & { name: string }, givenHost: string, overTls: boolean): void {
  const host = givenHost.toLowerCase();
  const domain = sharedDomain(cookie, host);
  const maxAge = /^-?\d+$/.test(String(cookie['max-age'])) ? Number(cookie['max-age']) : undefined;
  const shelf = shelfOf(jar, domain ?? host) ?? put<CookieJar[string]>(jar, domain ?? host, {});
  receipts.set(cookie, {
    hostOnly: !domain,
    overTls,
    expires: maxAge === undefined ? undefined : Date.now() + maxAge * 1000,
  });
  if (maxAge !== undefined && maxAge <= 0) delete shelf[cookie.name];
  else put(shelf, cookie.name, cookie);
}

/** `host` and the domains above it, widest first. */
function domainsOf(host: string): string[] {
  if (!/[a-z]/.test(host) || isIP(host)) return [host];
  const labels = host.split('.');
  const above = labels.slice(1, -1).map((_, index) => labels.slice(index + 1).join('.'));
  return [...above.reverse(), host];
}

/** The `name=value` pairs to send to a host. Expired cookies are taken out of the jar on the way. */
export function cookiesFor(jar: CookieJar, givenHost: string, overTls: boolean): string[] {
  const host = String(givenHost).toLowerCase();
  const pairs: string[] = [];
  for (const domain of domainsOf(host)) {
    const shelf = shelfOf(jar, domain);
    if (!shelf) continue;
    for (const [name, cookie] of Object.entries(shelf)) {
      const receipt = receipts.get(cookie);
      if ((receipt?.expires ?? cookie.expires ?? Number.NaN) <= Date.now()) delete shelf[name];
      else if (receipt?.hostOnly && domain !== host) continue;
      // A server that sets a Secure cookie without TLS has nothing to protect, and expects it back.
      else if (overTls || !cookie.secure || receipt?.overTls === false)
        pairs.push(name ? `${name}=${cookie.value}` : cookie.value);
    }
    if (Object.keys(shelf).length === 0) delete jar[domain];
  }
  return pairs;
}
