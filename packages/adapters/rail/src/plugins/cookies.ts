import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { RAIL } from '../rail';
import type { CookieJar, CookiesOptions, Response } from '../types';
import { cookiesFor, parseCookie, put, store } from './jar';

/** The pairs that the jar put into each configuration's header, and that the next one inherits. */
const fromJar = new WeakMap<Configuration, readonly string[]>();

const nameOf = (pair: string): string | undefined => pair.split('=', 1)[0];

/** Keeps the cookies of responses, and sends them back. */
export class CookiesPlugin {
  declare _rail: RAIL;
  declare jar: CookieJar;

  [INIT](rail: RAIL, options: CookiesOptions = {}): void {
    this._rail = rail;
    this.jar = options.jar || {};
    this._setup();
  }

  _setup(): void {
    this._rail.on('plugin-configure', (_call, options) => options.cookies === false || this._setHeader(options));
    this._rail.on('plugin-response', (_call, options, response) => {
      if (options.cookies !== false) this._parseHeaders(options, response);
    });
  }

  _parseHeaders({ proto, request }: Configuration, response: Response): void {
    const lines = response.headers['set-cookie'];
    if (!lines) return;
    response.cookies = {};
    for (const line of lines) {
      const cookie = parseCookie(line);
      put(response.cookies, cookie.name, cookie);
      store(this.jar, cookie, request.host, proto !== 'http');
    }
  }

  /** Adds the jar's cookies to the caller's own, in place of those it added for the last request. */
  _setHeader(options: Configuration): void {
    const { headers, host } = options.request;
    const pairs = cookiesFor(this.jar, host, options.proto !== 'http');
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
}
