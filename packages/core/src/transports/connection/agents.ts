import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { AddressRule } from '../send-rules';
import { type Dialer, type DialOptions, type DialProgress, poolName } from './dialer';
import { idleUntil } from './keep-alive';
import type { Route } from './proxy';

/** What a request tells the transport's own agents, which pass it by as they copy its options. */
export interface PoolOptions extends DialOptions {
  variant: string;
  dial?:
    | {
        route: Route | undefined;
        rule: AddressRule | undefined;
        progress: DialProgress;
        /** Kept from Node, some versions of which pool no connection for a request that has its own. */
        checkServerIdentity: DialOptions['checkServerIdentity'];
        /** Set while a tunnel is awaited, which destroying the request cannot reach. */
        tunnelling?: AbortController;
      }
    | undefined;
}

// The methods that Node documents for agents to override, and that its typings leave out.
interface Overridable {
  getName(options: PoolOptions): string;
  createConnection(options: PoolOptions, done: (error: unknown, socket?: Duplex) => void): Duplex | undefined;
  keepSocketAlive(socket: Socket): boolean;
}

// Node's default of 256 would make larger bursts connect anew each time.
const MAX_IDLE_SOCKETS = 1024;

const expiries = new WeakMap<Socket, number>();

/** Notes how long the connection of a response that has just ended may wait for its next request. */
export function noteIdle(socket: Socket, { headers }: http.IncomingMessage): void {
  expiries.set(socket, idleUntil(headers['keep-alive']));
}

/** Closes the idle sockets that an agent would use next, if they are past their time. */
export function dropExpired({ freeSockets = {} }: Partial<http.Agent>, name?: string): void {
  const now = Date.now();
  for (const idle of name === undefined ? Object.values(freeSockets) : [freeSockets[name]]) {
    // Agents take the socket that was freed last, and `agentRemove` takes one off their list.
    for (let i = (idle?.length ?? 0) - 1; i >= 0; i -= 1) {
      const socket = idle?.[i] as Socket;
      if ((expiries.get(socket) ?? Number.POSITIVE_INFINITY) <= now) socket.destroy().emit('agentRemove');
      // A user's agent may take them in another order.
      else if (name !== undefined) break;
    }
  }
}

function createAgent(secure: boolean, dialer: Dialer): http.Agent {
  const agent = new (secure ? https : http).Agent({ keepAlive: true, maxFreeSockets: MAX_IDLE_SOCKETS });
  const overrides: Overridable = {
    getName: (options) => poolName({ options, variant: options.variant }),
    createConnection(given, done) {
      const { dial, variant, ...options } = given;
      if (!dial) throw new TypeError("the transport's agent cannot be used for other requests");
      // The agent keeps these options for as long as the socket, which must not keep the call.
      given.dial = undefined;
      const { route, rule, progress, checkServerIdentity } = dial;
      if (checkServerIdentity) options.checkServerIdentity = checkServerIdentity;
      if (!route?.tunnel) return dialer.open({ options, route, rule, variant }, progress);
      dial.tunnelling = new AbortController();
      dialer
        .connect({ options, route, variant }, progress, dial.tunnelling.signal)
        .finally(() => delete dial.tunnelling)
        .then((socket) => done(null, socket), done);
      return undefined;
    },
    keepSocketAlive(socket) {
      const left = (expiries.get(socket) ?? idleUntil(undefined)) - Date.now();
      // The agent closes an idle socket at its timeout.
      if (left > 0) socket.setTimeout(left).unref();
      return left > 0;
    },
  };
  return Object.assign(agent, overrides);
}

/** A transport's own keep-alive agents, made on first use. */
export class AgentPools {
  readonly #dialer: Dialer;
  readonly #agents = new Map<boolean, http.Agent>();

  constructor(dialer: Dialer) {
    this.#dialer = dialer;
  }

  agentFor({ protocol }: DialOptions): http.Agent {
    const secure = protocol === 'https:';
    const agent = this.#agents.get(secure) ?? createAgent(secure, this.#dialer);
    this.#agents.set(secure, agent);
    return agent;
  }

  /** Closes idle sockets now, and busy ones as they finish. */
  close(): void {
    for (const agent of this.#agents.values()) {
      agent.maxFreeSockets = 0;
      for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
    }
    this.#agents.clear();
  }
}
