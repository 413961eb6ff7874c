import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import { MAX_DELAY } from '@shallot/core/kit';
import type { Description } from './describe';
import type { Request } from './types';

const toDelay = (ms: number | undefined): number => Math.min(Math.max(Number(ms) || 0, 0), MAX_DELAY);

const hangUp = (message: string): Error => Object.assign(new Error(message), { code: 'ECONNRESET' });

/** The `requestTimeout` and `responseTimeout` events of one call. */
export class Timeouts {
  readonly #handle: Request;
  readonly #requestMs: number;
  readonly #responseMs: number;
  readonly #mayQueue: boolean;
  readonly #end: (error?: Error) => void;
  #timer: NodeJS.Timeout | undefined;

  /** `end` ends the call: with an error event if it is given an error. */
  constructor(handle: Request, description: Description, viaProxy: boolean, end: (error?: Error) => void) {
    this.#handle = handle;
    this.#requestMs = toDelay(description.requestConfig.timeout);
    this.#responseMs = toDelay(description.responseConfig.timeout);
    this.#mayQueue = !viaProxy;
    this.#end = end;
    this.#restart();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  prepare(options: RequestOptions): void {
    if (this.#requestMs) options.timeout = this.#requestMs;
  }

  watch(outgoing: ClientRequest): void {
    let answered = false;
    outgoing.on('response', (message) => {
      answered = true;
      this.clear();
      this.#watchBody(message);
    });
    if (!this.#requestMs) return;
    // Time in an agent's queue does not count.
    if (this.#mayQueue) this.clear();
    else this.#restart();
    outgoing.on('socket', () => answered || outgoing.destroyed || this.#restart());
    outgoing.on('close', () => this.#handle._httpRequest === outgoing && this.clear());
    outgoing.on('timeout', () => {
      if (answered) return;
      if (this.#timer) this.#expire();
      outgoing.destroy();
    });
  }

  #watchBody(message: IncomingMessage): void {
    const ms = this.#responseMs || this.#requestMs;
    message.setTimeout(ms, () => {
      if (message.complete) return;
      const heard = this.#responseMs > 0 && this.#handle.listenerCount('responseTimeout') > 0;
      if (!heard) return void message.destroy(hangUp('aborted'));
      try {
        this.#handle.emit('responseTimeout', message);
      } finally {
        this.#end();
      }
    });
  }

  #restart(): void {
    this.clear();
    if (this.#requestMs) this.#timer = setTimeout(() => this.#expire(), this.#requestMs);
  }

  /** An upload that is still moving goes on; a silent socket is closed by its own timeout. */
  #expire(): void {
    this.clear();
    const outgoing = this.#handle._httpRequest;
    this.#handle.emit('requestTimeout', outgoing ?? this.#handle);
    if (outgoing?.destroyed) this.#end(outgoing.socket?.errored ?? undefined);
    else if (!outgoing?.socket) this.#end(hangUp('socket hang up'));
  }
}
