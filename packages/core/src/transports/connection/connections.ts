import { nothing } from '../../call/scheduling';
import { Http2Pool } from '../http2/pool';
import type { OnStream } from '../http2/stream';
import { type Destination, Dialer, poolName } from './dialer';
import { agentOf, connectsPlainly, optionsOf } from './foreign-agent';
import type { NodeExchange } from './node-exchange';
import { type Plan, variantOf } from './plan';
import { Queue } from './queue';
import type { ConnectionSettings } from './settings';

/** Sends an exchange over HTTP/1.1, and calls `leave` once its connection is free or closed. */
type Start = (leave: () => void) => void;

interface Http1Job {
  readonly exchange: NodeExchange;
  readonly start: Start;
}

function startJob({ exchange, start }: Http1Job, leave: () => void): void {
  // It may fail before the engine has a connection to let go of.
  exchange.response.catch(leave);
  start(leave);
}

/** What one request asks of HTTP/2, in place of the transport's setting. */
export interface Http2Choice {
  http2?: boolean | undefined;
  h2c?: boolean | undefined;
  onStream?: OnStream | undefined;
}

/** Where HTTP/2 would connect for a plan. Nothing, if that would go round its proxy or agent. */
function http2Destination(plan: Plan, h2c = false): Destination | undefined {
  if ((plan.options.protocol !== 'https:' && !h2c) || plan.route) return undefined;
  if (!plan.foreign) return plan;
  if (!connectsPlainly(plan.options)) return undefined;
  const options = { ...plan.options, ...optionsOf(agentOf(plan.options)) };
  return { options, route: undefined, variant: variantOf(options) };
}

/** Whether the server's address will not be known in time. Another's agent may send before it shows its socket. */
function hidesAddress({ foreign, options, route }: Plan): boolean {
  return foreign || Boolean(options.socketPath) || (route !== undefined && route.proxy.protocol !== 'socks5:');
}

/** What the three Node transports do alike: choose the HTTP version, speak HTTP/2, and keep to `maxSockets`. */
export class Connections {
  readonly dialer = new Dialer();
  readonly #settings: ConnectionSettings;
  readonly #http2 = new Http2Pool(this.dialer);
  readonly #queues = new Map<string, Queue<Http1Job>>();

  constructor(settings: ConnectionSettings) {
    this.#settings = settings;
  }

  /** Sends an exchange over HTTP/2, or has the engine send it by calling `overHttp1`. */
  send(
    exchange: NodeExchange,
    plan: Plan,
    overHttp1: Start,
    { http2 = this.#settings.http2, h2c, onStream }: Http2Choice = {},
  ): void {
    if (hidesAddress(plan)) exchange.reached(undefined);
    if (exchange.done) return;
    const destination = http2 ? http2Destination(plan, h2c) : undefined;
    const fallBack = (): void => this.#whenFree(exchange, plan, overHttp1);
    if (destination) this.#http2.send({ exchange, destination, fallBack, onStream });
    else fallBack();
  }

  close(): void {
    this.#http2.close();
  }

  #whenFree(exchange: NodeExchange, plan: Plan, start: Start): void {
    if (exchange.done) return;
    const { maxSockets } = this.#settings;
    if (maxSockets === undefined) {
      start(nothing);
      return;
    }
    const name = poolName(plan);
    const queue = this.#queues.get(name) ?? new Queue(maxSockets, startJob, () => this.#queues.delete(name));
    this.#queues.set(name, queue);
    queue.add({ exchange, start });
  }
}
