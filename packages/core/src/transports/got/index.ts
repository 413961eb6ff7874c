import { AgentPools } from '../connection/agents';
import { Connections } from '../connection/connections';
import { settingsIdentity, toIdentity } from '../connection/identity';
import { NodeExchange } from '../connection/node-exchange';
import { Planner } from '../connection/plan';
import { type Agents, type ConnectionSettings, checkSettings } from '../connection/settings';
import type { Transport } from '../transport';
import { type Engine, loadEngine, start } from './engine';
import { checkGotOptions, type GotOptions, gotIdentity } from './options';

export type { Agents, ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../connection/settings';
export type { Timings } from '../connection/timings';
export type { GotHttpsOptions } from './https-options';
export type { GotOptions } from './options';

/** The settings of {@link gotTransport}. */
export interface GotTransportSettings extends ConnectionSettings {
  /** Your own agents, for direct connections. `close()` leaves them open. */
  agent?: Agents | undefined;
  /** Those of got's own options that concern the connection, such as `dnsCache` and `https`. */
  got?: GotOptions | undefined;
}

/** The default transport on Node. got itself is loaded at the first request. */
export function gotTransport(given: GotTransportSettings = {}): Transport {
  checkGotOptions(given.got ?? {}, given);
  // These two choose among the transport's pools, so it acts on them itself.
  const { agent = given.agent, http2, ...gotOptions } = given.got ?? {};
  const settings = { ...given, agent, http2: given.http2 ?? http2 };
  checkSettings('got', settings, ['agent', 'got']);
  const connections = new Connections(settings);
  const pools = new AgentPools(connections.dialer);
  const planner = new Planner(settings, pools);
  let loading: Promise<Engine> | undefined;
  let engine: Engine | undefined;

  function send(exchange: NodeExchange, { got, connectionOptions }: Engine): void {
    try {
      const plan = planner.plan(exchange);
      for (const [name, value] of connectionOptions) (plan.options as Record<string, unknown>)[name] ??= value;
      connections.send(exchange, plan, (leave) => start(got, exchange, plan, leave));
    } catch (cause) {
      exchange.refuse(cause);
    }
  }

  async function sendOnceLoaded(exchange: NodeExchange): Promise<void> {
    try {
      loading ??= loadEngine(gotOptions, settings.tls);
      engine = await loading;
      send(exchange, engine);
    } catch (cause) {
      exchange.refuse(cause);
    }
  }

  const transport: Transport = {
    name: 'got',
    checksAddresses: true,
    identity: () => toIdentity({ ...settingsIdentity(settings), got: gotIdentity(gotOptions) }),
    send(request, ctx) {
      const exchange = new NodeExchange(request, ctx, transport);
      if (engine) send(exchange, engine);
      else void sendOnceLoaded(exchange);
      return exchange.response;
    },
    close() {
      pools.close();
      connections.close();
    },
  };
  return transport;
}
