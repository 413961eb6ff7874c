import { isIP } from 'node:net';
import type { Cookie as ParsedCookie } from 'tough-cookie';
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
function put<Value>(target: Record<string, Value>, name: string, value: Value): Value {
  Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  return value;
}

const cookiesOf = (jar: CookieJar, domain: string): Record<string, Cookie> | undefined =>
  Object.hasOwn(jar, domain) ? jar[domain] : undefined;

const toughCookie = (): typeof import('tough-cookie') => require('tough-cookie');

/** A cookie as rail shows it. Programs see each attribute as it was written, which the parser does not keep. */
function toRailCookie({ key, value, expires }: ParsedCookie, line: string): Cookie {
  const written = Array.from(line.matchAll(/;([^;=]*)(?:=([^;]*))?/g), ([, name = '', text]) => [
    name.trim().toLowerCase(),
    text?.trim() ?? true,
  ]);
  const cookie: Cookie = { ...Object.fromEntries(written.filter(([name]) => name)), name: key, value };
  if ('expires' in cookie) cookie.expires = typeof expires === 'object' && expires ? expires.getTime() : Number.NaN;
  return cookie;
}

/** The cookie's Domain, if `host` may set cookies for it. */
function sharedDomain({ domain }: ParsedCookie, host: string): string | undefined {
  const { domainMatch, getPublicSuffix } = toughCookie();
  if (!domain?.includes('.') || isIP(host) || !domainMatch(host, domain, false)) return undefined;
  return getPublicSuffix(domain, { allowSpecialUseDomain: true, ignoreError: true }) ? domain : undefined;
}

/** Applies a Set-Cookie line to the jar. Returns its cookie, or nothing if the line is not valid. */
export function receive(jar: CookieJar, line: string, givenHost: string, overTls: boolean): Cookie | undefined {
  const parsed = toughCookie().Cookie.parse(line, { loose: true });
  if (!parsed) return undefined;
  const host = givenHost.toLowerCase();
  const domain = sharedDomain(parsed, host);
  const cookie = toRailCookie(parsed, line);
  const expires = typeof parsed.maxAge === 'number' ? Date.now() + parsed.maxAge * 1000 : undefined;
  receipts.set(cookie, { hostOnly: !domain, overTls, expires });
  const cookies = cookiesOf(jar, domain ?? host) ?? put<CookieJar[string]>(jar, domain ?? host, {});
  if (expires !== undefined && expires <= Date.now()) delete cookies[parsed.key];
  else put(cookies, parsed.key, cookie);
  return cookie;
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
    const cookies = cookiesOf(jar, domain);
    if (!cookies) continue;
    for (const [name, cookie] of Object.entries(cookies)) {
      const receipt = receipts.get(cookie);
      if ((receipt?.expires ?? cookie.expires ?? Number.NaN) <= Date.now()) delete cookies[name];
      else if (receipt?.hostOnly && domain !== host) continue;
      // A server that sets a Secure cookie without TLS has nothing to protect, and expects it back.
      else if (overTls || !cookie.secure || receipt?.overTls === false)
        pairs.push(name ? `${name}=${cookie.value}` : cookie.value);
    }
    if (Object.keys(cookies).length === 0) delete jar[domain];
  }
  return pairs;
}
