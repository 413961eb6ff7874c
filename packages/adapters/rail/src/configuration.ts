import type { RequestHeaders } from '@shallot/core';
import { withoutCredentials } from '@shallot/core/kit';
import { DEFAULT_PORTS, protocolOf, protoFor, unbracketed } from './address';
import type { Call } from './call';
import { applyURL, copy, copyHeaders } from './tools';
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

const INHERITED = ['method', 'port', 'host', 'path', ...CONNECTION_OPTIONS];

/** The options of one request. Whatever a plugin adds is passed on to `http.request()`. */
export class RequestOptions implements RequestSettings {
  method = 'GET';
  port: number | string = 0;
  host = 'localhost';
  path = '/';
  agent: RequestSettings['agent'] = null;
  keepAlive: RequestSettings['keepAlive'] = null;
  keepAliveMsecs: RequestSettings['keepAliveMsecs'] = null;
  ca: RequestSettings['ca'] = null;
  pfx: RequestSettings['pfx'] = null;
  key: RequestSettings['key'] = null;
  cert: RequestSettings['cert'] = null;
  ciphers: RequestSettings['ciphers'] = null;
  passphrase: RequestSettings['passphrase'] = null;
  servername: RequestSettings['servername'] = null;
  secureProtocol: RequestSettings['secureProtocol'] = null;
  rejectUnauthorized = true;
  headers: Headers = {};
  [option: string]: unknown;

  constructor(options: RequestSettings, defaults: RequestSettings) {
    copy(this, options, defaults, INHERITED);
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
    let request = options.request ?? options;

    this.proto = options.proto || (current ?? call.rail).proto;
    if (typeof options.url === 'string') {
      // The caller's object stays as it is, and may be frozen.
      const located: RequestSettings = {};
      copy(located, request, null, [...INHERITED, 'headers']);
      this.proto = protoFor(applyURL(located, options.url), this.proto);
      request = located;
    }
    this.#inherit(request, current?.request ?? call.rail.defaults);
    if (current && originOf(this) !== originOf(current)) this.#inherit(request, forOtherOrigin(current.request));

    for (const name in call.rail.plugins) {
      const value = options[name];
      this[name] = value === undefined ? (current?.[name] ?? null) : value;
    }
  }

  #inherit(given: RequestSettings, defaults: RequestSettings): void {
    this.request = new RequestOptions(given, defaults);
    this.request.port ||= DEFAULT_PORTS[this.proto];
  }
}
