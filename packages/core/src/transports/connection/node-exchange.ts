import type { Socket } from 'node:net';
import { isOneShot } from '../../body/request-body';
import type { Context } from '../../call/context';
import type { Phase } from '../../call/phase';
import { ShallotError } from '../../errors';
import type { ResponseHeaders } from '../../http/headers';
import type { ShallotResponse } from '../../http/message';
import { Exchange } from '../exchange';
import { type AddressRule, addressRuleOf } from '../send-rules';
import type { Transport, WireRequest } from '../transport';
import { toWireRequest } from '../wire-request';
import { addressOf, type DialProgress } from './dialer';
import { REFUSED_ADDRESS } from './screen-lookup';
import type { Timings } from './timings';

export function isStreamed(body: WireRequest['body']): body is AsyncIterable<Uint8Array> {
  return body !== undefined && !ArrayBuffer.isView(body);
}

/** An exchange of the got, undici or node transport. It is timed, and hears of the connection that carries it. */
export class NodeExchange extends Exchange implements DialProgress {
  readonly ctx: Context;
  /** Which addresses it may be sent to. */
  readonly rule: AddressRule | undefined;
  /** The body to send: the request's, until {@link rewind} opens it anew. */
  body: WireRequest['body'];

  readonly #transport: Transport;
  readonly #timings: Timings = { wait: 0, dns: 0, tcp: 0, request: 0 };
  readonly #start = performance.now();
  #lastStep = this.#start;

  constructor(request: WireRequest, ctx: Context, transport: Transport) {
    super(request, ctx);
    this.ctx = ctx;
    this.rule = addressRuleOf(ctx);
    this.body = request.body;
    this.#transport = transport;
    if (request.url.protocol === 'https:') this.#timings.tls = 0;
  }

  /** Counts the time since the last step towards `step`. */
  finished(step: keyof Timings): void {
    if (this.done) return;
    const now = performance.now();
    this.#timings[step] = (this.#timings[step] ?? 0) + now - this.#lastStep;
    this.#lastStep = now;
  }

  /**
   * Every connection is announced here before any byte of this exchange is sent on it: new or pooled,
   * HTTP/1.1 or HTTP/2, and maybe more than once. An address that its rule refuses ends the exchange.
   * The address is undefined where it cannot be seen, which includes a user's agent or dispatcher.
   */
  reached(address: string | undefined): void {
    this.finished('wait');
    const objection = this.rule?.objectionTo(address);
    if (objection) this.#block(objection);
  }

  /** Reports that the request is about to be written to a connection. It must not be if the exchange is then done. */
  connected(socket: Socket | undefined): void {
    this.reached(socket && addressOf(socket));
    this.enter(isStreamed(this.body) ? 'upload' : 'headers');
  }

  /** Readies the body to be sent again, and says whether it can be. */
  rewind(): boolean {
    if (!isStreamed(this.body)) return true;
    if (isOneShot(this.ctx.request.body)) return false;
    this.body = toWireRequest(this.ctx, this.#transport).body;
    this.forgetUpload();
    return true;
  }

  override enter(phase: Exclude<Phase, 'body'>): void {
    if (phase === 'connect') this.finished('wait');
    else if (phase === 'headers' && isStreamed(this.body)) this.finished('request');
    super.enter(phase);
  }

  override head(status: number, statusText: string, headers: ResponseHeaders): ShallotResponse {
    this.finished('firstByte');
    const response = super.head(status, statusText, headers);
    response.timings = this.#timings;
    return response;
  }

  override fail(cause: unknown): void {
    const { code, message } = Object(cause) as NodeJS.ErrnoException;
    if (code === REFUSED_ADDRESS) this.#block(message);
    else super.fail(cause);
  }

  override end(): void {
    this.finished('download');
    this.#timings.total = this.#lastStep - this.#start;
    super.end();
  }

  #block(objection: string): void {
    super.fail(new ShallotError('BLOCKED', objection, { request: this.request }));
  }
}
