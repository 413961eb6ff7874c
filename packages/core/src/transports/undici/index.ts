import type { Dispatcher } from 'undici';
import { Connections } from '../connection/connections';
import { settingsIdentity, toIdentity } from '../connection/identity';
import { NodeExchange } from '../connection/node-exchange';
import { type Plan, Planner } from '../connection/plan';
import { type ConnectionSettings, checkSettings } from '../connection/settings';
import type { Transport } from '../transport';
import { takesOlderCallbacks } from './client';
import { dispatchOptions, dispatchThrough } from './dispatcher';
import { ControllerHandler, Handler } from './handler';
import { ClientPool } from './pool';

export type { ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../connection/settings';
export type { Timings } from '../connection/timings';

/** The settings of {@link undiciTransport}. */
export interface UndiciTransportSettings extends ConnectionSettings {
  /** Your own dispatcher, in place of all the other settings. `close()` leaves it open. */
  dispatcher?: Dispatcher | undefined;
}

/** The fastest transport: undici's `dispatch`, with no stream in between. Needs the `undici` package, version 7 or 8. */
export function undiciTransport(settings: UndiciTransportSettings = {}): Transport {
  checkSettings('undici', settings, ['dispatcher']);
  const { dispatcher } = settings;
  if (dispatcher && typeof dispatcher.dispatch !== 'function')
    throw new TypeError('dispatcher is not a Dispatcher of undici');
  if (dispatcher && Object.values(settings).filter((value) => value !== undefined).length > 1) {
    throw new TypeError('undiciTransport takes a dispatcher or other settings, not both');
  }
  const planner = new Planner(dispatcher ? { proxy: false } : settings);
  const connections = new Connections(settings);
  // Where both kinds are taken, early releases of undici 7 spoil Latin-1 headers for the newer.
  const OwnHandler = takesOlderCallbacks() ? Handler : ControllerHandler;
  const identity = toIdentity({ ...settingsIdentity(settings), dispatcher });
  let clients = new ClientPool(connections.dialer);

  function send(exchange: NodeExchange, plan: Plan): void {
    // A request that is queued when the transport closes belongs to the pool that is closing.
    const pool = clients;
    connections.send(exchange, plan, (onClose) =>
      pool.dispatch({
        destination: plan,
        options: dispatchOptions(exchange, plan),
        handler: new OwnHandler(exchange),
        onClose,
      }),
    );
  }

  const transport: Transport = {
    name: 'undici',
    checksAddresses: true,
    identity: () => identity,
    send(request, ctx) {
      const exchange = new NodeExchange(request, ctx, transport);
      try {
        const plan = planner.plan(exchange);
        if (dispatcher) dispatchThrough(dispatcher, exchange, plan).catch((cause) => exchange.fail(cause));
        else send(exchange, plan);
      } catch (cause) {
        exchange.refuse(cause);
      }
      return exchange.response;
    },
    close() {
      clients.close();
      clients = new ClientPool(connections.dialer);
      connections.close();
    },
  };
  return transport;
}
