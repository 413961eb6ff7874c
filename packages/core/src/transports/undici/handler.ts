import type { Socket } from 'node:net';
import type { Dispatcher } from 'undici';
import { describePhase, type Phase } from '../../call/phase';
import { ShallotError } from '../../errors';
import { addResponseHeader, type ResponseHeaders, toResponseHeaders } from '../../http/headers';
import { idleUntil } from '../connection/keep-alive';
import type { NodeExchange } from '../connection/node-exchange';

const REFUSALS = /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED)$/;

/** The errors of a dispatcher's own time limits. */
const TIMEOUTS: Record<string, Phase> = {
  UND_ERR_CONNECT_TIMEOUT: 'connect',
  UND_ERR_HEADERS_TIMEOUT: 'headers',
  UND_ERR_BODY_TIMEOUT: 'body',
};

type Controller = Dispatcher.DispatchController;
type Failure = Error & { code?: string };

/** Relays one dispatch to its exchange, by the callbacks of undici 7. They give headers as the bytes that came. */
export class Handler implements Dispatcher.DispatchHandler {
  readonly exchange: NodeExchange;
  /** The connection that carries it, where the transport's own pool has made that. */
  socket: Socket | undefined;
  /** The response's headers, once they have come. */
  headers: ResponseHeaders | undefined;
  /** Until when its connection may carry another request. */
  idleUntil = 0;
  #status: number | undefined;
  #abort: ((reason: Error) => void) | undefined;

  constructor(exchange: NodeExchange) {
    this.exchange = exchange;
  }

  /** Aborts the request, if it has a connection. If not, it is aborted when it gets one. */
  abort(): void {
    this.#abort?.(new Error('the request was cancelled'));
  }

  /** Must be called before undici hears of the error: it takes a reset for the end of an unframed body. */
  onSocketError(error: Failure): void {
    if (this.#status !== undefined && error.code === 'ECONNRESET') this.onError(error);
  }

  onConnect(abort: (reason: Error) => void): void {
    this.#abort = abort;
    this.exchange.connected(this.socket);
    if (this.exchange.done) this.abort();
  }

  onHeaders(status: number, raw: (Buffer | Buffer[])[], resume: () => void, statusText = ''): boolean {
    const headers: ResponseHeaders = {};
    for (let i = 0; i < raw.length; i += 2) {
      const name = (raw[i] as Buffer).toString('latin1').toLowerCase();
      const value = raw[i + 1] ?? [];
      for (const one of Array.isArray(value) ? value : [value])
        addResponseHeader(headers, name, one.toString('latin1'));
    }
    this.head(status, statusText, headers, resume);
    return true;
  }

  onData(chunk: Buffer): boolean {
    return this.exchange.data(chunk);
  }

  onComplete(): void {
    this.idleUntil = idleUntil(this.headers?.['keep-alive']);
    this.exchange.end();
  }

  onError(cause: Failure): void {
    const { exchange } = this;
    const phase = TIMEOUTS[cause.code ?? ''];
    // undici holds these two to their Content-Length, though they end at their headers (RFC 9112 6.3).
    if (this.#status === 204 || this.#status === 304) {
      exchange.end();
    } else if (phase) {
      const reason = `the dispatcher timed out ${describePhase(phase)}`;
      exchange.fail(new ShallotError('TIMEOUT', reason, { request: exchange.request, phase, cause }));
    } else if (REFUSALS.test(cause.code ?? '')) {
      exchange.refuse(cause);
    } else {
      exchange.fail(cause);
    }
  }

  protected head(status: number, statusText: string, headers: ResponseHeaders, resume: () => void): void {
    if (status < 200) return;
    this.#status = status;
    // Layers may change the response's own.
    this.headers = { ...headers };
    this.exchange.resumeWith(resume);
    this.exchange.head(status, statusText, headers);
  }
}

/** Has the callbacks of undici 8 too. The older ones stay for a MockPool of undici 7, which knows no others. */
export class ControllerHandler extends Handler {
  onRequestStart(controller: Controller): void {
    this.onConnect((reason) => controller.abort(reason));
  }

  onResponseStart(
    controller: Controller,
    status: number,
    headers: Record<string, string | string[] | undefined>,
    statusText = '',
  ): void {
    this.head(status, statusText, toResponseHeaders(headers), () => controller.resume());
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    if (!this.onData(chunk)) controller.pause();
  }

  onResponseEnd(): void {
    this.onComplete();
  }

  onResponseError(_controller: Controller, error: Failure): void {
    this.onError(error);
  }
}
