import type { Agent } from 'node:http';
import type { RequestHeaders, ResponseHeaders, ShallotRequest } from '@shallot/core';
import { hrefOf, protoFor, toUrl, unbracketed } from '../address';
import type { Call, Configuration, Interceptor } from '../plugin-api';
import type { CallOptions, Headers, PluginSettings, RedirectOptions, RedirectRules, Response } from '../types';
import { BuiltInPlugin, withDefaults } from './base';
import { canReplay, discard } from './repeat';

const RELATIVE_PATH = /^(?![a-z][a-z\d+.-]*:|[/\\?#])/i;
// An absolute path that needs neither escaping nor resolving.
const PLAIN_PATH = /^(?!\/\/|.*\/\.)\/[!"$-[\]-~]*$/;

/** The next request by the shared rules, or nothing if the Location cannot be followed. */
function follow({ proto, request }: Configuration, response: Response): ShallotRequest | undefined {
  const { redirectRequest }: typeof import('@shallot/middleware/redirect') = require('@shallot/middleware/redirect');
  try {
    const url = toUrl(hrefOf(proto, request.host, request.port, request.path));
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

function sendNext(call: Call, next: Configuration, response: Response): void {
  call.__clear();
  call.__request((_error, request) => {
    if (!request) return;
    // The caller has had its `request` event, so this one is dropped.
    call.__intercept('request', () => {});
    request.end();
    call.emit('redirect', next, response);
  });
}

/** Follows the response's Location, or warns why not and hands the response on. */
function followOrEmit(call: Call, options: Configuration, response: Response): void {
  const request = follow(options, response);
  const reason = request ? objection(options, request.url) : 'invalid location';
  if (request && !reason) {
    const next = call.__configure(changesFor(call, options, request, response.headers.location ?? ''));
    discard(call, response, () => sendNext(call, next, response));
  } else {
    call.emit('warn', 'redirect', 'blocked', reason);
    call.__emit('response', response);
  }
}

/** Follows the redirects of GET requests. */
export class RedirectPlugin extends BuiltInPlugin<RedirectOptions> {
  declare allowDowngrade: boolean;
  declare allowUpgrade: boolean;
  declare codes: number[];
  declare limit: number;
  declare sameHost: boolean;
  declare private interceptor: Interceptor<Response>;

  protected override init({ allowDowngrade, allowUpgrade, codes, limit, sameHost }: RedirectOptions): void {
    Object.assign(this, {
      allowDowngrade: allowDowngrade || false,
      allowUpgrade: allowUpgrade !== false,
      codes: codes || [301, 302, 308],
      limit: limit ?? 1,
      sameHost: sameHost || false,
    });
    // It checks again, as it may have been queued for an earlier response, which another plugin dropped.
    this.interceptor = (call, options, response) =>
      this.isRedirect(options, response) ? followOrEmit(call, options, response) : call.__emit('response', response);
  }

  /** Completes a call's settings. rail's tests call it by this name. */
  _configure(options: PluginSettings): void {
    const { allowDowngrade, allowUpgrade, limit, sameHost } = this;
    const defaults = { allowDowngrade, allowUpgrade, limit, sameHost };
    options.redirect = options.redirect === false ? { limit: 0 } : withDefaults(options.redirect, defaults);
  }

  protected override onConfigure(_call: Call, options: Configuration): void {
    this._configure(options);
  }

  protected override onResponse(call: Call, options: Configuration, response: Response): void {
    if (!this.isRedirect(options, response)) return;
    const rules = (options.redirect || {}) as RedirectRules;
    if (rules.limit && rules.limit > 0) {
      rules.limit -= 1;
      call.__intercept('response', this.interceptor);
    } else {
      call.emit('warn', 'redirect', 'blocked', 'limit reached');
    }
  }

  private isRedirect({ request }: Configuration, { headers, statusCode = 0 }: Response): boolean {
    return Boolean(headers.location) && this.codes.includes(statusCode) && /^get$/i.test(request.method);
  }
}
