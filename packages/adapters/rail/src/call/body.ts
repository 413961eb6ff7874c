import type { Call } from '../plugin-api';
import type { DeferredRequest } from '../request/deferred-request';

/** Leads what is written to a call into its replay buffer, or into its request. */
export class CallBody {
  /** The last request made. An upload may go on after its response has ended. */
  request: DeferredRequest | undefined;
  /** Whether a part of the body has gone by without being kept. */
  spent = false;
  readonly #call: Call;
  #opened = false;

  constructor(call: Call) {
    this.#call = call;
  }

  write(chunk: Buffer, done: () => void): void {
    const call = this.#call;
    // First, because a plugin may ask for a buffer when it sees the request.
    if (!call._buffer) this.#open();
    if (!call._buffer?.buffer) {
      this.withRequest((request) => this.#relay(chunk, request, done));
    } else if (call._buffer.push(chunk)) {
      done();
    } else {
      this.withRequest(() => {
        this.dropBuffer();
        done();
      });
    }
  }

  /** Calls `next` once there is a request that has had all of the body so far, or can be none. */
  withRequest(next: (request: DeferredRequest | undefined) => void): void {
    this.#open();
    const { request } = this;
    if (request) request.whenReady(() => next(request));
    else setImmediate(next, undefined);
  }

  dropBuffer(): void {
    const buffer = this.#call._buffer;
    this.#call._buffer = null;
    this.spent = true;
    buffer?.end();
    buffer?.dump();
    if (this.request) buffer?.unpipe(this.request);
  }

  /** Only once: a second request would get the rest of the body as if it were the whole. */
  #open(): void {
    if (!this.#opened && !this.#call.request) this.#call.__request();
    this.#opened = true;
  }

  #relay(chunk: Buffer, request: DeferredRequest | undefined, done: () => void): void {
    const { _buffer: buffer, ended } = this.#call;
    this.spent = true;
    if (buffer && !buffer.ended) buffer.push(chunk);
    else request?.write(chunk);
    // After end(), all that is left to write is in memory anyway.
    if (ended || !request) done();
    else request.whenDrained(done);
  }
}
