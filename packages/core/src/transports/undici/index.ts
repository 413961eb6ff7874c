import type { Dispatcher } from 'undici';
import { isStreamed, requestOptions } from '../connection/client-request';
import { address, createRouter, type Route } from '../connection/proxy';
import { type ConnectionSettings, checkSettings } from '../connection/settings';
import { Exchange } from '../exchange';
import { Http2Sessions } from '../http2/sessions';
import type { Transport } from '../transport';
import { createDial, type Dial } from './dial';
import { Handler } from './handler';
import { OriginPool } from './pool';

export type { ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../connection/settings';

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
  const sessions = new Http2Sessions();
  const routes = new Map<Route | undefined, { dial: Dial; pools: Map<string, OriginPool> }>();

  function poolFor(origin: string, route: Route | undefined): OriginPool {
    if (!routes.has(route)) routes.set(route, { dial: createDial(settings, route), pools: new Map() });
    const { dial, pools } = routes.get(route) as { dial: Dial; pools: Map<string, OriginPool> };
    let pool = pools.get(origin);
    if (!pool) {
      pool = new OriginPool(origin, dial, settings.maxSockets ?? Number.POSITIVE_INFINITY, () => pools.delete(origin));
      pools.set(origin, pool);
    }
    return pool;
  }

  function start(exchange: Exchange, route: Route | undefined): void {
    const { method, body } = exchange.request;
    const { server, path, headers } = address(exchange.request, route);
    const { origin } = server;
    // undici frames the body itself, and refuses to be told how.
    if (headers['transfer-encoding'] === 'chunked') delete headers['transfer-encoding'];
    const content = isStreamed(body) ? (exchange.upload(body) as never) : body;
    const options = { origin, path, method, headers, body: content };
    const handler = new Handler(exchange, path);
    if (settings.dispatcher) {
      exchange.enter('connect');
      exchange.cancelWith(() => handler.abort?.());
      settings.dispatcher.dispatch(options, handler);
    } else {
      poolFor(origin, route).dispatch(options, handler);
    }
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
      for (const { pools } of routes.values()) for (const pool of pools.values()) pool.close();
      routes.clear();
      sessions.close();
    },
  };
}
