import type { Got } from 'got' with { 'resolution-mode': 'import' };
import { AgentPools, type Agents } from '../connection/agents';
import { requestOptions } from '../connection/client-request';
import { createRouter } from '../connection/proxy';
import { type ConnectionSettings, checkSettings } from '../connection/settings';
import { Exchange } from '../exchange';
import { Http2Sessions } from '../http2/sessions';
import type { Transport } from '../transport';
import { loadGot, start } from './engine';

export type { Agents } from '../connection/agents';
export type { ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../connection/settings';

export interface GotTransportSettings extends ConnectionSettings {
  agent?: Agents | undefined;
}

/** Milliseconds spent in each phase of one exchange. `download` and `total` come at the body's end. */
export type Timings = Partial<
  Record<'wait' | 'dns' | 'tcp' | 'tls' | 'request' | 'firstByte' | 'download' | 'total', number>
>;

declare module '@shallot/core' {
  interface ShallotResponse {
    /** Set by the got transport, over HTTP/1.1. */
    timings?: Timings;
  }
}

/** The default transport on Node. got itself is loaded at the first request. */
export function gotTransport(settings: GotTransportSettings = {}): Transport {
  checkSettings('got', settings, ['agent']);
  const routeTo = createRouter(settings);
  const pools = new AgentPools(settings);
  const sessions = new Http2Sessions();
  let got: Got | undefined;
  return {
    name: 'got',
    async send(request, ctx) {
      got ??= await loadGot();
      const exchange = new Exchange(request, ctx);
      if (exchange.done) return exchange.response;
      try {
        const route = routeTo(request.url);
        const options = requestOptions(request, route, settings, pools);
        const overHttp1 = (): void => start(got as Got, exchange, options, settings.maxSockets !== undefined);
        if (settings.http2 && !route) sessions.send(exchange, options, overHttp1);
        else overHttp1();
      } catch (cause) {
        exchange.refuse(cause);
      }
      return exchange.response;
    },
    close() {
      pools.close();
      sessions.close();
    },
  };
}
