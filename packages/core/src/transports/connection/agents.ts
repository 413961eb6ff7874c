import http from 'node:http';
import https from 'node:https';
import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { openTunnel, type Route } from './proxy';
import type { ConnectionSettings } from './settings';

/** Your own agents, by protocol. They replace the transport's pools for direct connections. */
export interface Agents {
  http?: http.Agent | undefined;
  https?: http.Agent | undefined;
}

type Created = (error: Error | null, socket?: Duplex) => void;

// The members of http.Agent that its typings leave out, and that agent libraries have long used.
interface AgentInternals {
  sockets: Record<string, Socket[]>;
  getName(options?: http.RequestOptions): string;
  createSocket(request: http.ClientRequest, options: http.RequestOptions & { socket?: Socket }, done: Created): void;
  removeSocket(socket: Socket, options: http.RequestOptions): void;
  createConnection(options: { socket?: Socket }): Duplex;
}

/** How to give up the tunnel that a request is waiting for: destroying the request cannot reach it. */
export const pendingTunnels = new WeakMap<http.ClientRequest, (reason: Error) => void>();

/** Emitted on a request when a tunnel is asked for on its behalf. */
export const TUNNELLING = Symbol('tunnelling');

function tunnelThrough(route: Route, pool: http.Agent, secure: boolean): void {
  const agent = pool as unknown as AgentInternals;
  const createSocket = agent.createSocket.bind(agent);
  if (!secure) agent.createConnection = ({ socket }) => socket as Socket;
  agent.createSocket = (request, options, done) => {
    // A stand-in holds the place in the pool, or a burst of requests would pass maxSockets.
    const standIn = new Socket();
    const name = agent.getName(options);
    agent.sockets[name] = [...(agent.sockets[name] ?? []), standIn];
    request.emit(TUNNELLING);
    const giveUp = openTunnel(
      route,
      options.host ?? 'localhost',
      options.port ?? (secure ? 443 : 80),
      (error, socket) => {
        pendingTunnels.delete(request);
        if (error) {
          // Left in the agent's queue, the request would be given one new tunnel after another.
          const queue = pool.requests[name] as unknown[] | undefined;
          if (queue?.[0] === request) queue.shift();
          if (queue?.length === 0) delete (pool.requests as Record<string, unknown>)[name];
          done(error);
          return agent.removeSocket(standIn, options);
        }
        agent.sockets[name] = agent.sockets[name]?.filter((other) => other !== standIn) ?? [];
        createSocket(request, { ...options, socket }, done);
      },
    );
    pendingTunnels.set(request, giveUp);
  };
}

/** Node builds and hashes the name of a request's pool three times, which is a thirtieth of its cost. Not for TLS. */
function rememberLastName(pool: http.Agent): void {
  const agent = pool as unknown as AgentInternals;
  const getName = agent.getName.bind(agent);
  let last: http.RequestOptions = {};
  let name = getName(last);
  agent.getName = ({ host, port, localAddress, family, socketPath } = {}) => {
    const sameServer = host === last.host && port === last.port && socketPath === last.socketPath;
    if (!sameServer || localAddress !== last.localAddress || family !== last.family) {
      last = { host, port, localAddress, family, socketPath };
      name = getName(last);
    }
    return name;
  };
}

/** A transport's keep-alive agents: one for each protocol and route, made on first use. */
export class AgentPools {
  readonly #settings: ConnectionSettings & { agent?: Agents | undefined };
  readonly #plain = new Map<Route | undefined, http.Agent>();
  readonly #secure = new Map<Route | undefined, http.Agent>();

  constructor(settings: ConnectionSettings & { agent?: Agents | undefined }) {
    this.#settings = settings;
  }

  agentFor(secure: boolean, route: Route | undefined): http.Agent {
    const { agent: own, maxSockets } = this.#settings;
    const pools = secure ? this.#secure : this.#plain;
    let agent = (route ? undefined : own?.[secure ? 'https' : 'http']) ?? pools.get(route);
    if (agent) return agent;
    // Node obeys a server's Keep-Alive hint only on agents that have a timeout, which closes idle
    // sockets alone.
    const options = { keepAlive: true, timeout: 30_000 };
    agent = secure ? new https.Agent(options) : new http.Agent(options);
    // Not among the options, which Node copies for each request. Its 256 idle sockets would make larger bursts reconnect.
    agent.maxFreeSockets = 1024;
    if (maxSockets) agent.maxSockets = maxSockets;
    if (!secure) rememberLastName(agent);
    if (route?.tunnel) tunnelThrough(route, agent, secure);
    pools.set(route, agent);
    return agent;
  }

  close(): void {
    for (const pools of [this.#plain, this.#secure]) {
      for (const agent of pools.values()) {
        agent.maxFreeSockets = 0;
        for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
      }
      pools.clear();
    }
  }
}
