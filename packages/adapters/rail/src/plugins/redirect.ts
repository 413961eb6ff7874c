import type { Agent } from 'node:http';
import type { RequestHeaders, ResponseHeaders, ShallotRequest } from '@shallot/core';
import { protoFor, requestTarget, unbracketed, urlOf } from '../address';
import type { Call } from '../call';
import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { Interceptor } from '../interceptors';
import type { RAIL } from '../rail';
import type { CallOptions, Headers, PluginSettings, RedirectOptions, RedirectRules, Response } from '../types';
import { canReplay, discard, withDefaults } from './shared';

const RELATIVE_PATH = /^(?![a-z][a-z\d+.-]*:|[/\\?#])/i;
// An absolute path that needs neither escaping nor resolving.
const PLAIN_PATH = /^(?!\/\/|.*\/\.)\/[!"$-[\]-~]*$/;

const blackhole = (): void => {};

/** The next request by the shared rules, or nothing if the Location cannot be followed. */
function follow({ proto, request }: Configuration, response: Response): ShallotRequest | undefined {
  const { redirectRequest }: typeof import('@shallot/middleware/redirect') = require('@shallot/middleware/redirect');
  try {
    const url = urlOf(proto, request.host, request.port, requestTarget(request.path));
    // rail takes the whole path for a directory, where RFC 3986 would drop its last segment.
    if (RELATIVE_PATH.test(response.headers.location ?? '') && !url.pathname.endsWith('/')) url.pathname += '/';
    const head = { status: response.statusCode ?? 0, headers: response.headers as ResponseHeaders };
    return redirectRequest({ method: 'GET', url, headers: request.headers as RequestHeaders }, head, 'GET');
  } catch {
    return undefined;
  }
}

function objection({ proto, request, redirect }: Configuration, url: URL): string | undefined {
  const rules = redirect as RedirectRules;
  const secure = url.protocol === 'https:';
  if (rules.sameHost && unbracketed(url.hostname) !== unbracketed(request.host).toLowerCase()) return 'different host';
  if (proto !== 'http' && !secure && !rules.allowDowngrade) return 'protocol downgrade';
  return proto === 'http' && secure && !rules.allowUpgrade ? 'protocol upgrade' : undefined;
}

function changesFor(
  call: Call,
  { proto, request }: Configuration,
  next: ShallotRequest,
  location: string,
): CallOptions {
  const { url } = next;
  const host = unbracketed(url.hostname);
  const headers: Headers = {};
  for (const name in request.headers) {
    const framesLostBody = !canReplay(call) && /^(content-length|transfer-encoding)$/i.test(name);
    headers[name] = name in next.headers && !framesLostBody ? request.headers[name] : null;
  }
  const changes: CallOptions = {
    proto: protoFor(url.protocol.slice(0, -1), proto),
    host,
    port: Number(url.port),
    path: PLAIN_PATH.test(location) ? location : url.pathname + url.search,
    headers,
  };
  changes.servername = host === request.host ? request.servername : null;
  // Node's own agents serve one protocol each.
  const crosses = (proto === 'http') !== (url.protocol === 'http:');
  if (crosses && (request.agent as Agent | null)?.constructor.name === 'Agent') changes.agent = null;
  return changes;
}

/** Follows the redirects of GET requests. */
export class RedirectPlugin {
  declare _rail: RAIL;
  declare _intercept: Interceptor<Response>;
  declare codes: number[];
  declare limit: number;
  declare sameHost: boolean;
  declare allowUpgrade: boolean;
  declare allowDowngrade: boolean;

  [INIT](rail: RAIL, options: RedirectOptions = {}): void {
    this._rail = rail;
    this.codes = options.codes || [301, 302, 308];
    this.limit = options.limit ?? 1;
    this.sameHost = options.sameHost || false;
    this.allowUpgrade = options.allowUpgrade !== false;
    this.allowDowngrade = options.allowDowngrade || false;
    this._setup();
  }

  _setup(): void {
    this._intercept = (call, options, response) => this._interceptResponse(call, options, response);
    this._rail.on('plugin-configure', (_call, options) => this._configure(options));
    this._rail.on('plugin-response', (call, options, response) => {
      if (!this._redirects(options, response)) return;
      const rules = (options.redirect || {}) as RedirectRules;
      if (rules.limit && rules.limit > 0) {
        rules.limit -= 1;
        call.__intercept('response', this._intercept);
      } else {
        call.emit('warn', 'redirect', 'blocked', 'limit reached');
      }
    });
  }

  _configure(options: PluginSettings): void {
    const { limit, sameHost, allowDowngrade, allowUpgrade } = this;
    const defaults = { limit, sameHost, allowDowngrade, allowUpgrade };
    options.redirect = options.redirect === false ? { limit: 0 } : withDefaults(options.redirect, defaults);
  }

  _redirects({ request }: Configuration, { headers, statusCode = 0 }: Response): boolean {
    return Boolean(headers.location) && this.codes.includes(statusCode) && /^get$/i.test(request.method);
  }

  _interceptResponse(call: Call, options: Configuration, response: Response): void {
    // It may have been queued for an earlier response, which another plugin blackholed.
    if (!this._redirects(options, response)) {
      call.__emit('response', response);
      return;
    }
    const next = follow(options, response);
    const reason = next ? objection(options, next.url) : 'invalid location';
    if (!next || reason) {
      call.emit('warn', 'redirect', 'blocked', reason);
      call.__emit('response', response);
      return;
    }
    const configuration = call.__configure(changesFor(call, options, next, response.headers.location ?? ''));
    discard(call, response, () => {
      call.__clear();
      call.__request((_error, request) => {
        if (!request) return;
        call.__intercept('request', blackhole);
        request.end();
        call.emit('redirect', configuration, response);
      });
    });
  }
}
