import type { Dispatcher } from 'undici';
import { addResponseHeader, type ResponseHeaders } from '../../headers';
import { isStreamed } from '../shared/client-request';
import type { Exchange } from '../shared/exchange';

const DIAL_CANCELLED = 'ERR_DIAL_CANCELLED';
const REFUSALS = /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED)$/;

/** Relays one dispatch to its exchange. These are undici's raw callbacks, which it calls unwrapped. */
export class Handler implements Dispatcher.DispatchHandler {
  readonly exchange: Exchange;
  readonly origin: string;
  /** Set by the connector: gives up the connection being made for this request. */
  stopDial: ((reason: Error) => void) | undefined;
  readonly #waiting: Set<Handler>;
  readonly #dispatch: (handler: Handler) => void;
  #abort: ((reason?: Error) => void) | undefined;

  constructor(exchange: Exchange, origin: string, waiting: Set<Handler>, dispatch: (handler: Handler) => void) {
    this.exchange = exchange;
    this.origin = origin;
    this.#waiting = waiting;
    this.#dispatch = dispatch;
    exchange.onCancel = () => {
      waiting.delete(this);
      this.#abort?.();
      this.stopDial?.(Object.assign(new Error('the request was cancelled'), { code: DIAL_CANCELLED }));
    };
  }

  start(phase: 'queue' | 'connect'): void {
    this.exchange.enter(phase);
    this.#waiting.add(this);
    this.#dispatch(this);
  }

  onConnect(abort: (reason?: Error) => void): void {
    this.#waiting.delete(this);
    this.stopDial = undefined;
    this.#abort = abort;
    if (this.exchange.done) abort();
    else this.exchange.enter(isStreamed(this.exchange.request.body) ? 'upload' : 'headers');
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    if (status < 200) return true;
    const headers: ResponseHeaders = {};
    for (let i = 0; i < raw.length; i += 2) {
      const name = (raw[i] as Buffer).toString('latin1').toLowerCase();
      const value = raw[i + 1] as Buffer | Buffer[];
      if (Array.isArray(value)) for (const one of value) addResponseHeader(headers, name, one.toString('latin1'));
      else addResponseHeader(headers, name, value.toString('latin1'));
    }
    this.exchange.onResume = resume;
    this.exchange.head(status, statusText ?? '', headers);
    return true;
  }

  onData(chunk: Buffer): boolean {
    return this.exchange.data(chunk);
  }

  onComplete(): void {
    this.exchange.end();
  }

  onError(error: Error & { code?: string }): void {
    if (this.exchange.done) return;
    // Another request gave up the connection that this one was waiting for. Nothing has been sent.
    if (error.code === DIAL_CANCELLED) queueMicrotask(() => this.exchange.done || this.start('connect'));
    else if (REFUSALS.test(error.code ?? '')) this.exchange.refuse(error);
    else this.exchange.fail(error);
  }
}
