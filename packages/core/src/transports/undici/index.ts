import { Agent, type Dispatcher } from 'undici';
import type { Transport } from '../../transport';
import { isStreamed, requestOptions } from '../shared/client-request';
import { Exchange } from '../shared/exchange';
import { Http2Sessions } from '../shared/http2';
import { address, createRouter, type Route } from '../shared/proxy';
import { type ConnectionSettings, checkSettings } from '../shared/settings';
import { createConnector } from './connector';
import { Handler } from './handler';

export type { ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../shared/settings';

export interface UndiciTransportSettings extends ConnectionSettings {
  /** Your own dispatcher, in place of all the other settings. `close()` leaves it open. */
  dispatcher?: Dispatcher | undefined;
}

/** The fastest transport: undici's `dispatch`, with no stream in between. Needs the `undici` package. */
export function undiciTransport(settings: UndiciTransportSettings = {}): Transport {
  checkSettings('undici', settings, ['dispatcher']);
  if (settings.dispatcher && Object.values(settings).filter((value) => value !== undefined).length > 1) {
    throw new TypeError('undiciTransport takes a dispatcher or other settings, not both');
  }
  const routeTo = createRouter(settings);
  const agents = new Map<Route | undefined, Dispatcher>();
  const sessions = new Http2Sessions();
  const waiting = new Set<Handler>();

  function createAgent(route: Route | undefined): Dispatcher {
    const connect = createConnector(settings, route, waiting);
    // Time limits are the timeout layer's job.
    const agent = new Agent({
      connect,
      connections: settings.maxSockets,
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    agents.set(route, agent);
    return agent;
  }

  function start(exchange: Exchange, route: Route | undefined): void {
    const { request } = exchange;
    const { server, path, headers } = address(request, route);
    const { origin } = server;
    const { method, body } = request;
    // undici frames the body itself, and refuses to be told how.
    if (headers['transfer-encoding'] === 'chunked') delete headers['transfer-encoding'];
    const dispatch = (handler: Handler): void => {
      const dispatcher = settings.dispatcher ?? agents.get(route) ?? createAgent(route);
      const content = isStreamed(body) ? (exchange.upload(body) as never) : body;
      dispatcher.dispatch({ origin, path, method, headers, body: content }, handler);
    };
    new Handler(exchange, origin, waiting, dispatch).start(settings.maxSockets ? 'queue' : 'connect');
  }

  return {
    name: 'undici',
    send(request, ctx) {
      const exchange = new Exchange(request, ctx);
      try {
        const route = routeTo(request.url);
        if (!settings.http2 || route) start(exchange, route);
        else sessions.send(exchange, requestOptions(request, route, settings), () => start(exchange, route));
      } catch (cause) {
        exchange.refuse(cause);
      }
      return exchange.response;
    },
    close() {
      // Not awaited: it waits for busy connections, which may be another client's.
      for (const agent of agents.values()) agent.close().catch(() => {});
      agents.clear();
      sessions.close();
    },
  };
}
