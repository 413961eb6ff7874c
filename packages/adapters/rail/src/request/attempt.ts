import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Send, ShallotRequest, ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { type NodeCallOptions, toIncomingMessage } from '@shallot/core/node';
import { hrefOf, toUrl } from '../address';
import { legacyError } from './errors';
import { relayEvents } from './relay';
import type { Dispatcher, Outgoing, Sending, Tuning } from './roles';
import { applyOptions, leaveChunked, leaveFraming, nativeRequest, type Target } from './wire';

/** One `send`: takes the request that plugins hold into the pipeline, and brings the outcome back to it. */
export class Attempt implements Sending {
  readonly outgoing: Outgoing;
  href = '';
  /** The latest request on the network, if the layers have let one through. */
  real: ClientRequest | undefined;
  response: ShallotResponse | undefined;
  message: IncomingMessage | undefined;
  error: unknown;
  pending = false;

  readonly #driver: Dispatcher;
  readonly #target: Target;
  readonly #tunings: Tuning[] = [];
  #body: unknown;
  #send: Send | undefined;
  #overHttp2 = false;

  constructor(outgoing: Outgoing, driver: Dispatcher, target: Target) {
    this.outgoing = outgoing;
    this.#driver = driver;
    this.#target = target;
  }

  begin(body: unknown): void {
    try {
      this.href = hrefOf(this.#target.proto, this.outgoing.host, this.#target.port, this.outgoing.path);
      this.#body = body;
      this.pending = true;
      this.#driver.dispatch(this);
    } catch (error) {
      this.reject(error);
    }
  }

  toRequest(url: URL = toUrl(this.href)): ShallotRequest {
    return nativeRequest(this.outgoing, this.#target, url, this.#body);
  }

  hooks({ url }: ShallotRequest, outer: NodeCallOptions | undefined): NodeCallOptions {
    const names = this.outgoing.spellings;
    return {
      hold: true,
      http2: this.#target.proto === 'http2' || outer?.http2,
      headerNames: outer?.headerNames?.concat(names) ?? names,
      prepare: (options, ctx) => {
        outer?.prepare?.(options, ctx);
        applyOptions(options, ctx, this.outgoing, this.#target, url);
        if (this.#driver.chunksBodies) leaveFraming(options, ctx);
      },
      onRequest: (real, ctx) => {
        outer?.onRequest?.(real, ctx);
        if (this.#driver.chunksBodies) leaveChunked(real, ctx);
        this.#attach(real);
      },
      onStream: (stream, ctx) => {
        outer?.onStream?.(stream, ctx);
        this.#overHttp2 = true;
      },
    };
  }

  follow(send: Send, outcome: Promise<ShallotResponse>): void {
    this.#send = send;
    // A layer may have had the call aborted before `send` returned.
    if (!this.pending) send.abort();
    outcome.then(this.#take.bind(this), this.reject.bind(this));
  }

  /** Applies a setting to the real request, and to any that follows it. */
  tune(tuning: Tuning): void {
    this.#tunings.push(tuning);
    if (this.real) tuning(this.real);
  }

  cancel(): void {
    // Only the latest attempt can be pending, so `abort` reaches no other that matters.
    if (this.pending) this.#send?.abort();
    else if (this.response) this.#send?.discard(this.response);
    this.pending = false;
  }

  reject(error: unknown): void {
    this.pending = false;
    this.error = error;
    this.#driver.defer(() => {
      if (!this.outgoing.destroyed) this.outgoing.fail(legacyError(error));
      this.#driver.settled?.();
    });
  }

  #take(response: ShallotResponse): void {
    try {
      this.#resolve(response);
    } catch (error) {
      this.reject(error);
    }
  }

  #resolve(response: ShallotResponse): void {
    const { outgoing } = this;
    const body = openBody(response.body);
    response.body = body;
    const message = toIncomingMessage(response);
    // A response that a layer made has no real request behind it.
    (message as { req?: unknown }).req ??= outgoing;
    if (this.#overHttp2) Object.assign(message, { httpVersion: '2.0', httpVersionMajor: 2, httpVersionMinor: 0 });
    this.pending = false;
    this.response = response;
    this.message = message;

    body.onSettled((error) => {
      if (error) {
        this.error = error;
        message.destroy(legacyError(error));
      }
      // At once, not with the call: layers beneath may hold a slot that the next request needs.
      this.#send?.discard(response);
      outgoing.release();
    });
    this.#driver.defer(() => {
      if (outgoing.destroyed) message.destroy();
      else if (this.error) outgoing.fail(legacyError(this.error));
      else this.#driver.deliver(this, () => outgoing.answer(message));
      this.#driver.settled?.();
    });
  }

  #attach(real: ClientRequest): void {
    this.real = real;
    this.#overHttp2 = false;
    relayEvents(real, this.outgoing, this.#driver);
    for (const tuning of this.#tunings) tuning(real);
  }
}
