import type { Dispatcher } from 'undici';
import { addResponseHeader, type ResponseHeaders } from '../../http/headers';
import { reportConnected } from '../connection/client-request';
import { proxyMayClose } from '../connection/proxy';
import type { Exchange } from '../exchange';
import { headerNameToString } from './parts';

const REFUSALS = /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED)$/;

/** Relays one dispatch to its exchange. These are undici's raw callbacks, which it calls unwrapped. */
export class Handler implements Dispatcher.DispatchHandler {
  readonly exchange: Exchange;
  /** Aborts the request, once it has a connection. */
  abort: (() => void) | undefined;
  /** Whether its connection may carry another request. */
  reusable = true;
  readonly #path: string;
  #status: number | undefined;

  constructor(exchange: Exchange, path: string) {
    this.exchange = exchange;
    this.#path = path;
  }

  onConnect(abort: () => void): void {
    this.abort = abort;
    if (this.exchange.done) abort();
    else reportConnected(this.exchange);
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    if (status < 200) return true;
    this.#status = status;
    const headers: ResponseHeaders = {};
    for (let i = 0; i < raw.length; i += 2) {
      const name = headerNameToString(raw[i] as Buffer);
      const value = raw[i + 1] as Buffer | Buffer[];
      if (Array.isArray(value)) for (const one of value) addResponseHeader(headers, name, one.toString('latin1'));
      else addResponseHeader(headers, name, value.toString('latin1'));
    }
    this.reusable = !proxyMayClose(this.#path, headers);
    this.exchange.resumeWith(resume);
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
    // undici holds these two to their Content-Length, though they end at their headers (RFC 9112 6.3).
    if (this.#status === 204 || this.#status === 304) this.exchange.end();
    else if (REFUSALS.test(error.code ?? '')) this.exchange.refuse(error);
    else this.exchange.fail(error);
  }

  /** Must be called before undici hears of the error: it takes a reset for the end of an unframed body. */
  onSocketError(error: Error & { code?: string }): void {
    if (this.#status !== undefined && error.code === 'ECONNRESET') this.onError(error);
  }
}
