import type { Socket } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';
import { type Destination, type Dialer, poolName } from '../connection/dialer';
import { authorityOf } from '../connection/host';
import { IDLE_MS } from '../connection/keep-alive';
import { proxyMayClose } from '../connection/proxy';
import { Client } from './client';
import type { Handler } from './handler';

/** One request, and how to connect for it. */
export interface Dispatch {
  readonly destination: Destination;
  readonly options: Dispatcher.DispatchOptions;
  readonly handler: Handler;
  /** Its connection is free or closed. */
  readonly onClose: () => void;
}

/** One undici Client, which carries one request at a time. */
interface Connection {
  readonly name: string;
  readonly client: Dispatcher;
  readonly dropped: AbortController;
  current: Dispatch | undefined;
  socket: Socket | undefined;
  expiry: number;
}

// Time limits are the timeout layer's job, and HTTP/2 is the same for all transports.
const CLIENT_OPTIONS = { headersTimeout: 0, bodyTimeout: 0, keepAliveMaxTimeout: IDLE_MS, allowH2: false };

function adopt(connection: Connection, socket: Socket): void {
  connection.socket = socket;
  if (connection.current) connection.current.handler.socket = socket;
  socket.on('error', (error) => connection.current?.handler.onSocketError(error));
}

/** A transport's undici Clients. undici's own Pool cannot abort a request that is still connecting; this one can. */
export class ClientPool {
  readonly #dialer: Dialer;
  /** By the name of their destination, with the one used last at the end. */
  readonly #idle = new Map<string, Connection[]>();
  #closed = false;

  constructor(dialer: Dialer) {
    this.#dialer = dialer;
  }

  dispatch(dispatch: Dispatch): void {
    const { destination, options, handler } = dispatch;
    const name = poolName(destination);
    const connection = this.#takeIdle(name) ?? this.#open(name, destination);
    connection.current = dispatch;
    handler.socket = connection.socket;
    handler.exchange.cancelWith(() => this.#drop(connection));
    connection.client.dispatch(options, handler);
  }

  /** Closes idle connections now, and busy ones as they finish. */
  close(): void {
    this.#closed = true;
    for (const connection of [...this.#idle.values()].flat()) this.#drop(connection);
  }

  #takeIdle(name: string): Connection | undefined {
    const idle = this.#idle.get(name);
    for (let connection = idle?.pop(); connection; connection = idle?.pop()) {
      if (connection.expiry > Date.now()) return connection;
      this.#drop(connection);
    }
    return undefined;
  }

  #open(name: string, { options }: Destination): Connection {
    const connect: buildConnector.connector = (_target, callback) => this.#dial(connection, callback);
    const client = new Client(`${options.protocol}//${authorityOf(options)}`, { ...CLIENT_OPTIONS, connect });
    const connection: Connection = {
      name,
      client,
      dropped: new AbortController(),
      current: undefined,
      socket: undefined,
      expiry: 0,
    };
    client.on('disconnect', () => {
      connection.socket = undefined;
      if (!connection.current) this.#drop(connection);
    });
    client.on('drain', () => this.#release(connection));
    return connection;
  }

  #dial(connection: Connection, callback: buildConnector.Callback): void {
    if (!connection.current) {
      callback(new Error('the request was cancelled'), null);
      return;
    }
    const { destination, handler } = connection.current;
    handler.exchange.enter('connect');
    const options = { ...destination.options, ALPNProtocols: ['http/1.1'] };
    this.#dialer.connect({ ...destination, options }, handler.exchange, connection.dropped.signal).then(
      (socket) => {
        adopt(connection, socket);
        callback(null, socket);
      },
      (error) => callback(error, null),
    );
  }

  #release(connection: Connection): void {
    const { current, name } = connection;
    if (!current?.handler.exchange.done) return;
    const { headers = {} } = current.handler;
    if (this.#closed || !connection.socket || proxyMayClose(current.options.path, headers)) {
      this.#drop(connection);
      return;
    }
    connection.current = undefined;
    connection.expiry = current.handler.idleUntil;
    const idle = this.#idle.get(name) ?? [];
    idle.push(connection);
    this.#idle.set(name, idle);
    current.onClose();
  }

  #drop(connection: Connection): void {
    const { name, current, client, dropped } = connection;
    if (dropped.signal.aborted) return;
    connection.current = undefined;
    const idle = this.#idle.get(name) ?? [];
    if (idle.includes(connection)) idle.splice(idle.indexOf(connection), 1);
    if (idle.length === 0) this.#idle.delete(name);
    dropped.abort();
    client.destroy().catch(() => {});
    current?.onClose();
  }
}
