import type { buildConnector, Dispatcher } from 'undici';
import type { Dial } from './dial';
import type { Handler } from './handler';
import { Client } from './parts';

/** One undici Client, which carries one request at a time. */
interface Connection {
  readonly client: Dispatcher;
  readonly drop: () => void;
  handler: Handler | undefined;
  connected: boolean;
  stopDial: ((reason: Error) => void) | undefined;
}

/**
 * The connections to one origin. undici's own Pool cannot abort a request that is still connecting,
 * and searches all its connections for each request; this one can, and takes the one used last.
 */
export class OriginPool {
  readonly #origin: string;
  readonly #dial: Dial;
  readonly #limit: number;
  readonly #onEmpty: () => void;
  readonly #all = new Set<Connection>();
  readonly #queue = new Map<Handler, Dispatcher.DispatchOptions>();
  #idle: Connection[] = [];
  #closing = false;

  constructor(origin: string, dial: Dial, limit: number, onEmpty: () => void) {
    this.#origin = origin;
    this.#dial = dial;
    this.#limit = limit;
    this.#onEmpty = onEmpty;
  }

  dispatch(options: Dispatcher.DispatchOptions, handler: Handler): void {
    const connection = this.#idle.pop() ?? (this.#all.size < this.#limit ? this.#open() : undefined);
    if (!connection) {
      this.#queue.set(handler, options);
      handler.exchange.enter('queue');
      handler.exchange.cancelWith(() => this.#queue.delete(handler));
      return;
    }
    connection.handler = handler;
    handler.exchange.cancelWith(connection.drop);
    connection.client.dispatch(options, handler);
  }

  /** Closes idle connections now, and busy ones as they finish. */
  close(): void {
    this.#closing = true;
    for (const connection of this.#idle) this.#drop(connection);
  }

  #open(): Connection {
    const connect: buildConnector.connector = (target, callback) => {
      connection.handler?.exchange.enter('connect');
      connection.stopDial = this.#dial(target, (...result) => {
        connection.stopDial = undefined;
        result[1]?.prependListener('error', (error) => connection.handler?.onSocketError(error));
        callback(...result);
      });
    };
    // Time limits are the timeout layer's job.
    const client = new Client(this.#origin, { connect, headersTimeout: 0, bodyTimeout: 0 });
    const drop = (): void => this.#drop(connection);
    const connection: Connection = { client, drop, handler: undefined, connected: false, stopDial: undefined };
    client.on('connect', () => {
      connection.connected = true;
    });
    client.on('disconnect', () => {
      connection.connected = false;
      if (!connection.handler) this.#drop(connection);
    });
    client.on('drain', () => this.#release(connection));
    this.#all.add(connection);
    return connection;
  }

  #release(connection: Connection): void {
    if (!connection.handler?.exchange.done || !this.#all.has(connection)) return;
    const { reusable } = connection.handler;
    connection.handler = undefined;
    if (reusable && connection.connected && (!this.#closing || this.#queue.size > 0)) {
      this.#idle.push(connection);
      this.#dispatchQueued();
    } else {
      this.#drop(connection);
    }
  }

  #drop(connection: Connection): void {
    if (!this.#all.delete(connection)) return;
    this.#idle = this.#idle.filter((other) => other !== connection);
    connection.client.destroy().catch(() => {});
    connection.stopDial?.(new Error('the request was cancelled'));
    this.#dispatchQueued();
    if (this.#all.size === 0) this.#onEmpty();
  }

  #dispatchQueued(): void {
    if (this.#queue.size === 0) return;
    const [handler, options] = this.#queue.entries().next().value as [Handler, Dispatcher.DispatchOptions];
    this.#queue.delete(handler);
    this.dispatch(options, handler);
  }
}
