import type { RequestHeaders } from '@shallot/core';
import { withoutCredentials } from '@shallot/core/kit';
import { DEFAULT_PORTS, protocolOf, protoFor, unbracketed } from './address';
import type { Call } from './call';
import { copyHeaders, type ParsedUrl, parseURL } from './tools';
import type { CallOptions, Headers, PluginSettings, Proto, RequestSettings } from './types';

export const CONNECTION_OPTIONS = [
  'agent',
  'keepAlive',
  'keepAliveMsecs',
  'ca',
  'pfx',
  'key',
  'cert',
  'ciphers',
  'passphrase',
  'servername',
  'secureProtocol',
  'rejectUnauthorized',
] as const;

/** `null` is a value: it switches a default off. */
const pick = <T>(given: T | undefined, inherited: T | undefined, otherwise: T): T =>
  given !== undefined ? given : inherited !== undefined ? inherited : otherwise;

/** The options of one request. Whatever a plugin adds is passed on to `http.request()`. */
export class RequestOptions implements RequestSettings {
  method: string;
  port: number | string;
  host: string;
  path: string;
  agent: RequestSettings['agent'];
  keepAlive: RequestSettings['keepAlive'];
  keepAliveMsecs: RequestSettings['keepAliveMsecs'];
  ca: RequestSettings['ca'];
  pfx: RequestSettings['pfx'];
  key: RequestSettings['key'];
  cert: RequestSettings['cert'];
  ciphers: RequestSettings['ciphers'];
  passphrase: RequestSettings['passphrase'];
  servername: RequestSettings['servername'];
  secureProtocol: RequestSettings['secureProtocol'];
  rejectUnauthorized: boolean;
  headers: Headers = {};
  [option: string]: unknown;

  constructor(options: RequestSettings, defaults: RequestSettings) {
    // Spelled out: reading by a name in a variable is many times as slow.
    this.method = pick(options.method, defaults.method, 'GET');
    this.port = pick(options.port, defaults.port, 0) as number | string;
    this.host = pick(options.host, defaults.host, 'localhost');
    this.path = pick(options.path, defaults.path, '/');
    this.agent = pick(options.agent, defaults.agent, null);
    this.keepAlive = pick(options.keepAlive, defaults.keepAlive, null);
    this.keepAliveMsecs = pick(options.keepAliveMsecs, defaults.keepAliveMsecs, null);
    this.ca = pick(options.ca, defaults.ca, null);
    this.pfx = pick(options.pfx, defaults.pfx, null);
    this.key = pick(options.key, defaults.key, null);
    this.cert = pick(options.cert, defaults.cert, null);
    this.ciphers = pick(options.ciphers, defaults.ciphers, null);
    this.passphrase = pick(options.passphrase, defaults.passphrase, null);
    this.servername = pick(options.servername, defaults.servername, null);
    this.secureProtocol = pick(options.secureProtocol, defaults.secureProtocol, null);
    this.rejectUnauthorized = pick(options.rejectUnauthorized, defaults.rejectUnauthorized, true);
    copyHeaders(this.headers, options.headers, defaults.headers);
  }
}

function originOf({ proto, request }: Configuration): string {
  return `${protocolOf(proto)}//${unbracketed(String(request.host)).toLowerCase()}:${request.port}`;
}

/** What a request to another origin may inherit. A server may have named that origin. */
function forOtherOrigin(settings: RequestSettings): RequestSettings {
  return { ...settings, servername: null, headers: withoutCredentials((settings.headers ?? {}) as RequestHeaders) };
}

/** One entry of a call's stack: `given`, laid over the current entry or the client's defaults. */
export class Configuration implements PluginSettings {
  declare readonly call: Call;
  proto: Proto;
  request!: RequestOptions;
  declare buffer?: PluginSettings['buffer'];
  declare cookies?: PluginSettings['cookies'];
  declare json?: PluginSettings['json'];
  declare redirect?: PluginSettings['redirect'];
  declare retry?: PluginSettings['retry'];
  declare timeout?: PluginSettings['timeout'];
  declare validate?: PluginSettings['validate'];
  [plugin: string]: unknown;

  constructor(call: Call, given?: CallOptions | string | null) {
    Object.defineProperty(this, 'call', { value: call });
    const options = typeof given === 'string' ? { url: given } : (given ?? {});
    const current = call._stack[call._pointer];
    const request = options.request ?? options;
    const url = typeof options.url === 'string' ? parseURL(options.url) : undefined;

    this.proto = options.proto || (current ?? call.rail).proto;
    if (url) this.proto = protoFor(url.proto, this.proto);
    this.#inherit(request, url, current?.request ?? call.rail.defaults);
    if (current && originOf(this) !== originOf(current)) this.#inherit(request, url, forOtherOrigin(current.request));

    for (const name in call.rail.plugins) {
      const value = options[name];
      this[name] = value === undefined ? (current?.[name] ?? null) : value;
    }
  }

  #inherit(given: RequestSettings, url: ParsedUrl | undefined, defaults: RequestSettings): void {
    this.request = new RequestOptions(given, defaults);
    if (url) {
      this.request.host = url.host;
      this.request.port = url.port ?? 0;
      this.request.path = url.path;
    }
    this.request.port ||= DEFAULT_PORTS[this.proto];
  }
}
