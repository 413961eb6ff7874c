import type { RequestOptions } from 'node:https';
import type { AddressRule } from '../send-rules';
import type { WireRequest } from '../transport';
import type { AgentPools } from './agents';
import type { Destination } from './dialer';
import { fingerprint } from './fingerprint';
import { agentOf, connectsPlainly, optionsOf } from './foreign-agent';
import { hostOf, portOf } from './host';
import { applyRoute, createRouter, type Route, type Router } from './proxy';
import { nodeUsesEnvProxy } from './proxy-env';
import type { AgentSettings } from './settings';

/** How one request is to be sent. Its options are those of `https.request`, for every engine. */
export interface Plan extends Destination {
  /** Whether the connection is made by an agent that is not the transport's own. */
  readonly foreign: boolean;
}

/** The options that concern one request, and not the connection that carries it. */
const PER_REQUEST = ['agent', 'auth', 'headers', 'method', 'path', 'signal', 'timeout'];
/** Those that name the server, by which connections are kept apart in any case. */
const SERVER = ['protocol', 'host', 'port'];

/** A digest of all that `options` and `route` say about the connection. Empty if they only name the server. */
export function variantOf(options: RequestOptions, route?: Route): string {
  const own = Object.entries(options).filter(([name, value]) => value !== undefined && !PER_REQUEST.includes(name));
  if (!route && own.every(([name]) => SERVER.includes(name))) return '';
  return fingerprint([Object.fromEntries(own), route?.proxy.href, route?.tunnel]);
}

/** Turns requests into plans, by a transport's settings. */
export class Planner {
  readonly #settings: AgentSettings;
  readonly #pools: AgentPools | undefined;
  readonly #routeTo: Router | undefined;
  readonly #routeByDefault: Router | undefined;

  /** `pools` is for the engines that send with an agent. */
  constructor(settings: AgentSettings, pools?: AgentPools) {
    this.#settings = settings;
    this.#pools = pools;
    if (settings.proxy) this.#routeTo = createRouter(settings.proxy);
    else if (settings.proxy !== false) this.#routeByDefault = createRouter('env');
  }

  /** `prepare` may edit the options, agent included. */
  plan(
    { request, rule }: { request: WireRequest; rule?: AddressRule | undefined },
    prepare?: (options: RequestOptions) => void,
  ): Plan {
    const { url } = request;
    let route = this.#routeTo?.(url);
    const options = this.#optionsFor(request, route);
    const pooled = this.#pools?.agentFor(options);
    const given = route ? undefined : this.#settings.agent?.[url.protocol === 'https:' ? 'https' : 'http'];
    options.agent = given ?? pooled;
    prepare?.(options);

    if (options.agent !== pooled && (route?.tunnel || (rule && connectsPlainly(options)))) {
      // Another agent would go round the proxy, or hide the address from the rule, so it only lends its options.
      Object.assign(options, optionsOf(agentOf(options)), { agent: pooled });
    }
    const foreign = options.agent !== pooled;
    // As in Node, this proxy is only for requests that have no agent or socket of their own.
    if (this.#routeByDefault && !foreign && !options.socketPath && nodeUsesEnvProxy()) {
      route = this.#routeByDefault(url);
      if (route) applyRoute(options, route, url);
      options.agent = this.#pools?.agentFor(options);
    }
    // Without `prepare`, two connections to one server can differ only in their route.
    const variant = !foreign && (prepare || route) ? variantOf(prepare ? options : {}, route) : '';
    return { options, route, rule, variant: variant + (rule?.name ?? ''), foreign };
  }

  #optionsFor({ method, url, headers, body }: WireRequest, route: Route | undefined): RequestOptions {
    const { tls, socketPath, lookup, localAddress } = this.#settings;
    // Node frames a GET or DELETE as having no body unless told otherwise.
    if (body && headers['content-length'] === undefined) headers['transfer-encoding'] ??= 'chunked';
    const { protocol, pathname, search } = url;
    const options: RequestOptions = {
      protocol,
      host: hostOf(url),
      port: portOf(url),
      path: pathname + search,
      method,
      headers,
    };
    if (socketPath) options.socketPath = socketPath;
    if (lookup) options.lookup = lookup;
    if (localAddress) options.localAddress = localAddress;
    if (protocol === 'https:' && route?.tunnel !== false) Object.assign(options, tls);
    // Where the only TLS is that with the proxy, the CAs are all that it shares with targets.
    else if (route && tls?.ca) options.ca = tls.ca;
    if (route) applyRoute(options, route, url);
    return options;
  }
}
