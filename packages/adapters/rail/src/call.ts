import type { ClientRequest } from 'node:http';
import { Writable } from 'node:stream';
import { CallBody } from './call-body';
import { Configuration } from './configuration';
import { type Done, endArguments } from './end-arguments';
import type { CallEvents, Subscribe } from './events';
import { type Interceptor, type InterceptorEvents, Interceptors } from './interceptors';
import { LegacyRun } from './join/legacy-run';
import type { Run } from './join/run';
import { StandIn } from './join/stand-in';
import type { RAIL } from './rail';
import { ReplayBuffer } from './replay-buffer';
import type { CallOptions, Response } from './types';

type RequestCallback = (error?: Error | null, request?: ClientRequest | null) => void;

const nothing = (): void => {};

/** A series of requests that ends in one response. What is written to it is the request body. */
export class Call extends Writable {
  rail: RAIL;
  maxReplayBuffer: number | undefined;
  /** The active request: from `__request()` until it fails or its response ends. */
  request: ClientRequest | null = null;
  response: Response | null = null;
  ended = false;
  aborted = false;
  _stack: Configuration[] = [];
  _pointer = -1;
  _buffer: ReplayBuffer | null = null;
  declare on: Subscribe<CallEvents, this>;
  declare once: Subscribe<CallEvents, this>;

  readonly #run: Run;
  readonly #interceptors = new Interceptors();
  readonly #body = new CallBody(this);
  /** Whether the caller is still waiting for a response or an error. */
  #waiting = false;
  /** How many listeners to errors the response had before the caller got it. */
  #ownErrorListeners = 0;

  constructor(rail: RAIL, options?: CallOptions | string | null);
  /** For `railPlugin`. */
  constructor(rail: RAIL, options: CallOptions, run: Run);
  constructor(rail: RAIL, given?: CallOptions | string | null, run: Run = new LegacyRun(rail)) {
    super();
    const options = given || {};
    this.rail = rail;
    this.maxReplayBuffer = (options as CallOptions).maxReplayBuffer || rail.maxReplayBuffer;
    this.#run = run;
    run.adopt?.(this);
    rail.emit('plugin-call', this, options);
    this.__configure(options);
  }

  /** Pushes a configuration onto the stack. `options` need hold only what differs from the current one. */
  __configure(options?: CallOptions | Configuration | string | null): Configuration {
    const configuration = new Configuration(this, options);
    this._pointer = this._stack.push(configuration) - 1;
    this.#run.configured?.(configuration);
    this.rail.emit('plugin-configure', this, configuration);
    return configuration;
  }

  /** Keeps the request body for further requests. Returns `false` if it is too late for that. */
  __buffer(): ReplayBuffer | false {
    if (!this._buffer && !this.request && !this.#body.spent) {
      this._buffer = new ReplayBuffer(this.maxReplayBuffer);
      this.rail.emit('plugin-replay-buffer', this, this._stack[this._pointer], this._buffer);
    }
    return this._buffer ?? false;
  }

  /**
   * Makes a request from the current configuration, for the caller to end. Returns `true` if one is
   * active already. `callback` runs once the kept body has been written to it.
   */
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

    const standIn = new StandIn(options, this.#run, this._buffer?.length);
    const request = standIn as unknown as ClientRequest;
    this.#waiting = true;
    this.rail.emit('plugin-request', this, options, request);
    this.#body.request = standIn;
    this.request = request;
    this.#follow(request, options);
    if (this.aborted) this.__abort();

    const ready = (): void => {
      const active = this.request === request && !standIn.failure;
      callback(standIn.failure, active ? request : null);
      standIn.markReady();
      if (active && this.request === request) this.__emit('request', request);
    };
    if (this._buffer) this._buffer.pipe(request, () => this.#run.guard(ready));
    else this.#run.defer(ready);
    return request;
  }

  /** Hands the event to its next interceptor; if there is none, emits it. */
  __emit<Name extends keyof InterceptorEvents>(event: Name, value: InterceptorEvents[Name]): void;
  __emit(event: string, ...args: unknown[]): void;
  __emit(event: string, ...args: unknown[]): void {
    if (this.aborted && event === 'response') return;
    const interceptor = this.#interceptors.next(event);
    if (interceptor) interceptor(this, this._stack[this._pointer] as Configuration, ...(args as [unknown]));
    else this.emit(event, ...args);
  }

  /** Queues an interceptor for one `__emit` of the event. */
  __intercept<Name extends keyof InterceptorEvents>(
    event: Name,
    interceptor: Interceptor<InterceptorEvents[Name]>,
  ): void {
    this.#interceptors.add(event, interceptor as Interceptor<unknown>);
  }

  __clear(): void {
    this.#interceptors.clear();
  }

  /** Aborts the active request and clears the interceptors. Returns whether there was one. */
  __abort(): boolean {
    const { request } = this;
    if (!request) return false;
    this.#retire(request);
    request.abort();
    this.#reportAbort();
    return true;
  }

  /** Aborts any request, drops the kept body and allows no further request. */
  abort(): void {
    if (this.aborted) return;
    this.aborted = true;
    // Between two requests, plugins hold timers and the caller is still waiting.
    if (!this.__abort() && this.#waiting && this.#body.request) this.#reportAbort();
    if (this.#body.request && !this.#body.request.writableEnded) this.#body.request.abort();
    this.#body.dropBuffer();
    this.#run.aborted();
    this.destroy();
  }

  override emit(event: string | symbol, ...args: unknown[]): boolean {
    if (event === 'response') {
      this.#waiting = false;
      this.#ownErrorListeners = this.response?.listenerCount('error') ?? 0;
      this.#run.responded(args[0] as Response);
    } else if (event === 'error') {
      this.#waiting &&= this.request !== null;
      this.#run.failed(args[0]);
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

  #follow(request: ClientRequest, options: Configuration): void {
    request.on('error', (error) => this.#retire(request) && this.__emit('error', error));
    request.on('close', () => {
      if (this.#retire(request)) this.#run.abandoned?.();
      this._buffer?.unpipe(request);
    });
    request.on('response', (response: Response) => {
      if (this.request !== request) return;
      this.response = response;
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
