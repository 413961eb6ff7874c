import type { ClientRequest } from 'node:http';
import { Writable } from 'node:stream';
import type { Driver } from '../drivers/driver';
import { LegacyDriver } from '../drivers/legacy';
import type * as api from '../plugin-api';
import type { CallEvents, Interceptor, InterceptorEvents, Rail, RequestCallback, Subscribe } from '../plugin-api';
import { ReplayBuffer } from '../replay-buffer';
import { DeferredRequest } from '../request/deferred-request';
import { type Done, endArguments } from '../request/end-arguments';
import type { CallOptions, Response } from '../types';
import { CallBody } from './body';
import { Configuration } from './configuration';
import { dropIfReferred, leadsNowhere, noteLocation } from './credentials';
import { Interceptors } from './interceptors';

const nothing = (): void => {};

/** A call. Its members are described in `plugin-api.ts`; its driver takes each request into a pipeline. */
export class CallImplementation extends Writable implements api.Call {
  rail: Rail;
  maxReplayBuffer: number | undefined;
  request: ClientRequest | null = null;
  response: Response | null = null;
  ended = false;
  aborted = false;
  _stack: api.Configuration[] = [];
  _pointer = -1;
  _buffer: ReplayBuffer | null = null;
  declare on: Subscribe<CallEvents, this>;
  declare once: Subscribe<CallEvents, this>;

  readonly #driver: Driver;
  readonly #interceptors = new Interceptors();
  readonly #body = new CallBody(this);
  /** Whether the caller is still waiting for a response or an error. */
  #waiting = false;
  /** How many listeners to errors the response had before the caller got it. */
  #ownErrorListeners = 0;
  /** Whether a response so far may have named another origin, in a header or in its body. */
  #mayBeReferred = false;

  /** Only `railPlugin` gives a `driver`. */
  constructor(rail: Rail, given?: CallOptions | string | null, driver: Driver = new LegacyDriver(rail)) {
    super();
    const options = given || {};
    this.rail = rail;
    this.maxReplayBuffer = (options as CallOptions).maxReplayBuffer || rail.maxReplayBuffer;
    this.#driver = driver;
    driver.adopt?.(this);
    rail.emit('plugin-call', this, options);
    this.__configure(options);
  }

  __configure(options?: CallOptions | api.Configuration | string | null): api.Configuration {
    for (const earlier of this._stack) dropIfReferred(earlier);
    const configuration = new Configuration(this, options, !this.#mayBeReferred);
    this._pointer = this._stack.push(configuration) - 1;
    this.#driver.configured?.(configuration);
    this.rail.emit('plugin-configure', this, configuration);
    return configuration;
  }

  __buffer(): ReplayBuffer | false {
    if (!this._buffer && !this.request && !this.#body.spent) {
      this._buffer = new ReplayBuffer(this.maxReplayBuffer);
      this.rail.emit('plugin-replay-buffer', this, this._stack[this._pointer], this._buffer);
    }
    return this._buffer ?? false;
  }

  __request(given?: RequestCallback | null): ClientRequest | boolean {
    const callback = given ?? nothing;
    const options = this._stack[this._pointer];
    if (this.aborted) {
      setImmediate(callback);
      return false;
    }
    if (this.request) {
      const { request } = this;
      setImmediate(() => this.#body.request?.whenReady(() => callback(null, request)));
      return true;
    }
    if (!options) {
      const error = new Error('No configuration available');
      this.emit('error', error);
      setImmediate(callback, error);
      return false;
    }

    dropIfReferred(options);
    const outgoing = new DeferredRequest(options, this.#driver, this._buffer?.length);
    const request = outgoing as unknown as ClientRequest;
    this.#waiting = true;
    this.rail.emit('plugin-request', this, options, request);
    this.#body.request = outgoing;
    this.request = request;
    this.#follow(request, options);
    if (this.aborted) this.__abort();

    const ready = (): void => {
      const active = this.request === request && !outgoing.failure;
      callback(outgoing.failure, active ? request : null);
      outgoing.markReady();
      if (active && this.request === request) this.__emit('request', request);
    };
    if (this._buffer) this._buffer.pipe(request, () => this.#driver.guard(ready));
    else this.#driver.defer(ready);
    return request;
  }

  __emit(event: string, ...args: unknown[]): void {
    if (this.aborted && event === 'response') return;
    const interceptor = this.#interceptors.next(event);
    if (interceptor) interceptor(this, this._stack[this._pointer] as api.Configuration, ...(args as [unknown]));
    else this.emit(event, ...args);
  }

  __intercept<Name extends keyof InterceptorEvents>(
    event: Name,
    interceptor: Interceptor<InterceptorEvents[Name]>,
  ): void {
    this.#interceptors.add(event, interceptor as Interceptor<unknown>);
  }

  __clear(): void {
    this.#interceptors.clear();
  }

  __abort(): boolean {
    const { request } = this;
    if (!request) return false;
    this.#retire(request);
    request.abort();
    this.#reportAbort();
    return true;
  }

  abort(): void {
    if (this.aborted) return;
    this.aborted = true;
    // Between two requests, plugins hold timers and the caller is still waiting.
    if (!this.__abort() && this.#waiting && this.#body.request) this.#reportAbort();
    if (this.#body.request && !this.#body.request.writableEnded) this.#body.request.abort();
    this.#body.dropBuffer();
    this.#driver.aborted();
    this.destroy();
  }

  override emit(event: string | symbol, ...args: unknown[]): boolean {
    if (event === 'response') {
      this.#waiting = false;
      this.#ownErrorListeners = this.response?.listenerCount('error') ?? 0;
      this.#driver.responded(args[0] as Response);
    } else if (event === 'error') {
      this.#waiting &&= this.request !== null;
      this.#driver.failed(args[0]);
    }
    return super.emit(event, ...args);
  }

  override end(callback?: Done): this;
  override end(chunk: unknown, callback?: Done): this;
  override end(chunk: unknown, encoding?: BufferEncoding | null, callback?: Done): this;
  override end(first?: unknown, second?: unknown, third?: unknown): this {
    const { chunk, encoding, done } = endArguments(first, second, third);
    const callback = done ?? nothing;
    if (this.ended) {
      const error = new Error('Trying to write after end');
      if (chunk) this.emit('error', error);
      setImmediate(callback, error);
      return this;
    }
    this.ended = true;
    if (chunk) this.write(chunk, encoding as BufferEncoding);
    while (this.writableCorked) this.uncork();
    this._buffer?.end();
    this.#body.withRequest((request) => {
      if (!request || this.aborted) return callback(new Error('Not connected'));
      super.end((error?: Error | null) => {
        if (error) return callback(error);
        this._buffer?.unpipe(request);
        request.end();
        return request.failure ? callback(request.failure) : callback();
      });
    });
    return this;
  }

  override _write(chunk: Buffer, _encoding: BufferEncoding, done: Done): void {
    // The chunk is held after `done`, when a writer with more to come may fill it again.
    this.#body.write(this.ended ? chunk : Buffer.from(chunk), done);
  }

  /** A body that is given up before its end must not look whole to the server. */
  override _destroy(error: Error | null, done: Done): void {
    if (!this.writableFinished) this.abort();
    done(error);
  }

  #follow(request: ClientRequest, options: api.Configuration): void {
    request.on('error', (error) => this.#retire(request) && this.__emit('error', error));
    request.on('close', () => {
      if (this.#retire(request)) this.#driver.abandoned?.();
      this._buffer?.unpipe(request);
    });
    request.on('response', (response: Response) => {
      if (this.request !== request) return;
      this.response = response;
      this.#mayBeReferred ||= !leadsNowhere(response);
      noteLocation(options, response);
      response.on('end', () => this.#retire(request));
      response.on('error', (error) => this.#retire(request) && this.#bodyFailed(response, error));
      this.rail.emit('plugin-response', this, options, response);
      if (!request.aborted) this.__emit('response', response);
    });
  }

  /** Once the caller has the response, its errors are the response's; the call tells only of those that nobody hears. */
  #bodyFailed(response: Response, error: Error): void {
    if (this.#waiting) this.__emit('error', error);
    else if (this.listenerCount('error') > 0 && response.listenerCount('error') <= this.#ownErrorListeners) {
      this.emit('error', error);
    }
  }

  /** Returns false if the request was no longer the active one. */
  #retire(request: ClientRequest): boolean {
    if (this.request !== request) return false;
    this.request = null;
    this.response = null;
    return true;
  }

  #reportAbort(): void {
    this.__clear();
    this.rail.emit('plugin-abort', this, this._stack[this._pointer]);
    if (this.aborted) this.emit('abort');
  }
}
