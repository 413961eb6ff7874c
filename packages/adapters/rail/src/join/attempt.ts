import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Send, ShallotRequest, ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { type NodeCallOptions, toIncomingMessage } from '@shallot/core/node';
import { legacyError } from './errors';
import { relayEvents } from './relay';
import type { Run } from './run';
import type { StandIn } from './stand-in';
import { applyOptions, leaveChunked, leaveFraming, nativeRequest, type Target } from './wire';

type Tuning = (real: ClientRequest) => void;

/** One `send`: takes a stand-in's request into the pipeline, and brings the outcome back to it. */
export class Attempt {
  request!: ShallotRequest;
  /** The latest request on the network, if the layers have let one through. */
  real: ClientRequest | undefined;
  response: ShallotResponse | undefined;
  message: IncomingMessage | undefined;
  error: unknown;
  /** Whether it has been sent, and has neither an answer nor an error yet. */
  pending = false;

  readonly #standIn: StandIn;
  readonly #run: Run;
  readonly #target: Target;
  readonly #tunings: Tuning[] = [];
  #send: Send | undefined;
  #overHttp2 = false;

  constructor(standIn: StandIn, run: Run, target: Target) {
    this.#standIn = standIn;
    this.#run = run;
    this.#target = target;
  }

  begin(body: unknown): void {
    try {
      this.request = nativeRequest(this.#standIn, this.#target, body);
    } catch (error) {
      this.reject(error);
      return;
    }
    this.pending = true;
    this.#run.dispatch(this);
  }

  /** What the node transport is to do with each request of this attempt, after what `outer` says. */
  hooks(outer: NodeCallOptions | undefined): NodeCallOptions {
    const names = this.#standIn.spellings;
    return {
      hold: true,
      http2: this.#target.proto === 'http2' || outer?.http2,
      headerNames: outer?.headerNames?.concat(names) ?? names,
      prepare: (options, ctx) => {
        outer?.prepare?.(options, ctx);
        applyOptions(options, ctx, this.#standIn, this.#target, this.request.url);
        if (this.#run.chunksBodies) leaveFraming(options, ctx);
      },
      onRequest: (real, ctx) => {
        outer?.onRequest?.(real, ctx);
        if (this.#run.chunksBodies) leaveChunked(real, ctx);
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
    this.#run.defer(() => {
      if (!this.#standIn.destroyed) this.#standIn.fail(legacyError(error));
      this.#run.settled?.();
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
    const standIn = this.#standIn;
    const body = openBody(response.body);
    response.body = body;
    const message = toIncomingMessage(response);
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
      standIn.release();
    });
    this.#run.defer(() => {
      if (standIn.destroyed) message.destroy();
      else if (this.error) standIn.fail(legacyError(this.error));
      else this.#run.deliver(this, () => standIn.answer(message));
      this.#run.settled?.();
    });
  }

  #attach(real: ClientRequest): void {
    this.real = real;
    this.#overHttp2 = false;
    relayEvents(real, this.#standIn, this.#run);
    for (const tuning of this.#tunings) tuning(real);
  }
}
