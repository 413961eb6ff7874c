import { DEFAULT_PORTS, protoFor } from '../address';
import type * as api from '../plugin-api';
import { RequestOptions } from '../request-options';
import { type ParsedUrl, parseURL } from '../tools';
import type { CallOptions, PluginSettings, Proto, RequestSettings } from '../types';
import { forOtherOrigin, noteInherited, originOf } from './credentials';

function requestOptions(
  given: RequestSettings,
  inherited: RequestSettings,
  proto: Proto,
  url?: ParsedUrl,
): RequestOptions {
  const request = new RequestOptions(given, inherited);
  if (url) Object.assign(request, { host: url.host, port: url.port, path: url.path });
  request.port ||= DEFAULT_PORTS[proto];
  return request;
}

/** One entry of a call's stack: `given`, laid over the current entry or the client's defaults. */
export class Configuration implements api.Configuration {
  declare readonly call: api.Call;
  proto: Proto;
  request: RequestOptions;
  declare buffer?: PluginSettings['buffer'];
  declare cookies?: PluginSettings['cookies'];
  declare json?: PluginSettings['json'];
  declare redirect?: PluginSettings['redirect'];
  declare retry?: PluginSettings['retry'];
  declare timeout?: PluginSettings['timeout'];
  declare validate?: PluginSettings['validate'];
  [plugin: string]: unknown;

  /** Another origin inherits credentials only if `ownChoice` says that no server can have named it. */
  constructor(call: api.Call, given?: CallOptions | string | null, ownChoice = false) {
    const { rail } = call;
    const parent = call._stack[call._pointer];
    const options = typeof given === 'string' ? { url: given } : (given ?? {});
    const settings = options.request ?? options;
    const url = typeof options.url === 'string' ? parseURL(options.url) : undefined;
    const wanted = options.proto || (parent ?? rail).proto;

    Object.defineProperty(this, 'call', { value: call });
    this.proto = url ? protoFor(url.proto, wanted) : wanted;
    this.request = requestOptions(settings, parent?.request ?? rail.defaults, this.proto, url);
    if (parent && (ownChoice || originOf(this) === originOf(parent))) noteInherited(this, parent);
    else if (parent) this.request = requestOptions(settings, forOtherOrigin(parent.request), this.proto, url);

    for (const name in rail.plugins) {
      const value = options[name];
      this[name] = value === undefined ? (parent?.[name] ?? null) : value;
    }
  }
}
