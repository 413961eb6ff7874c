import type { Call, Configuration } from '../plugin-api';
import type { CookieJar, CookiesOptions, Response } from '../types';
import { BuiltInPlugin } from './base';
import { cookiesFor, receive } from './jar';

/** The pairs that the jar put into each configuration's header, and that the next one inherits. */
const fromJar = new WeakMap<Configuration, readonly string[]>();

const nameOf = (pair: string): string | undefined => pair.split('=', 1)[0];

/** Adds the jar's cookies to the caller's own, in place of those it added for the last request. */
function addCookieHeader(jar: CookieJar, options: Configuration): void {
  const { headers, host } = options.request;
  const pairs = cookiesFor(jar, host, options.proto !== 'http');
  const previous = options.call._stack.at(-2);
  const stale = (previous && fromJar.get(previous)) ?? [];
  if (pairs.length === 0 && stale.length === 0) return;
  fromJar.set(options, pairs);

  const names = pairs.map(nameOf);
  const keys = Object.keys(headers).filter((key) => key.toLowerCase() === 'cookie');
  const own = keys
    .flatMap((key) => [headers[key]].flat().join(';').split(';'))
    .map((pair) => pair.trim())
    .filter((pair) => pair && !stale.includes(pair) && !names.includes(nameOf(pair)));
  for (const key of keys) delete headers[key];
  if (own.length + pairs.length > 0) headers.Cookie = [...own, ...pairs].join('; ');
}

/** Keeps the cookies of responses, and sends them back. */
export class CookiesPlugin extends BuiltInPlugin<CookiesOptions> {
  declare jar: CookieJar;

  protected override init({ jar }: CookiesOptions): void {
    this.jar = jar || {};
  }

  protected override onConfigure(_call: Call, options: Configuration): void {
    if (options.cookies !== false) addCookieHeader(this.jar, options);
  }

  protected override onResponse(_call: Call, { cookies, proto, request }: Configuration, response: Response): void {
    const lines = response.headers['set-cookie'];
    if (cookies === false || !lines) return;
    const received = lines.flatMap((line) => receive(this.jar, line, request.host, proto !== 'http') ?? []);
    response.cookies = Object.fromEntries(received.map((cookie) => [cookie.name, cookie]));
  }
}
