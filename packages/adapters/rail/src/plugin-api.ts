import type { EventEmitter } from 'node:events';
import type { ClientRequest } from 'node:http';
import type { Writable } from 'node:stream';
import type { Pipeline } from '@shallot/core';
import type { ReplayBuffer } from './replay-buffer';
import type { RequestOptions } from './request-options';
import type { CallOptions, ClientOptions, PluginSettings, Proto, RequestSettings, Response } from './types';

// What programs and plugins see of a client and a call. The classes implement it, and plugins import nothing else of them.

/** `on` or `once`, for an emitter whose plugins may add events of their own. */
export interface Subscribe<Events extends { [Name in keyof Events]: unknown[] }, Self> {
  <Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => void): Self;
  (event: string | symbol, listener: (...args: never[]) => void): Self;
}

/** The options of one request: one entry of a call's stack. */
export interface Configuration extends PluginSettings {
  readonly call: Call;
  proto: Proto;
  request: RequestOptions;
}

export interface CallEvents {
  request: [request: ClientRequest];
  response: [response: Response];
  error: [error: NodeJS.ErrnoException];
  abort: [];
  warn: [plugin: string, status: string, message?: string];
  redirect: [options: Configuration, response: Response];
  retry: [
    options: Configuration,
    response: Response | null,
    reason: 'connect' | 'codes' | 'validate',
    code?: string | number,
  ];
  timeout: [type: 'response' | 'socket', options: Configuration];
}

export interface InterceptorEvents {
  request: ClientRequest;
  response: Response;
  error: NodeJS.ErrnoException;
}

/** Passes the event on with `call.__emit`; or drops it, and makes another request. */
export type Interceptor<Value> = (call: Call, options: Configuration, value: Value) => void;

export type RequestCallback = (error?: Error | null, request?: ClientRequest | null) => void;

/** How a plugin takes events before the caller has them. */
export interface Interception {
  /** Queues an interceptor for one `__emit` of the event. */
  __intercept<Name extends keyof InterceptorEvents>(
    event: Name,
    interceptor: Interceptor<InterceptorEvents[Name]>,
  ): void;
  /** Hands the event to its next interceptor; if there is none, emits it. */
  __emit<Name extends keyof InterceptorEvents>(event: Name, value: InterceptorEvents[Name]): void;
  __emit(event: string, ...args: unknown[]): void;
  /** Drops the queued interceptors. */
  __clear(): void;
}

/** How a plugin makes a further request. */
export interface RequestManagement {
  /** Every configuration so far. */
  _stack: Configuration[];
  /** The index of the current one. */
  _pointer: number;
  /** The body that `__buffer()` keeps. */
  _buffer: ReplayBuffer | null;
  /** Pushes a configuration onto the stack. `options` need hold only what differs from the current one. */
  __configure(options?: CallOptions | Configuration | string | null): Configuration;
  /** Keeps the request body for further requests. Returns `false` if it is too late for that. */
  __buffer(): ReplayBuffer | false;
  /**
   * Makes a request from the current configuration, for the caller to end. Returns `true` if one is
   * active already. `callback` runs once the kept body has been written to it.
   */
  __request(callback?: RequestCallback | null): ClientRequest | boolean;
  /** Aborts the active request and clears the interceptors. Returns whether there was one. */
  __abort(): boolean;
}

type Done = (error?: Error | null) => void;

/** A series of requests that ends in one response. What is written to it is the request body. */
export interface Call extends Writable, Interception, RequestManagement {
  rail: Rail;
  /** The most request bytes kept for sending again. */
  maxReplayBuffer: number | undefined;
  /** The active request: from `__request()` until it fails or its response ends. */
  request: ClientRequest | null;
  /** The response of the active request. */
  response: Response | null;
  /** Whether `end()` has been called. */
  ended: boolean;
  /** Whether `abort()` has been called. */
  aborted: boolean;
  on: Subscribe<CallEvents, this>;
  once: Subscribe<CallEvents, this>;
  /** Ends the body, and sends the request if no write has. */
  end(callback?: Done): this;
  end(chunk: unknown, callback?: Done): this;
  end(chunk: unknown, encoding?: BufferEncoding | null, callback?: Done): this;
  /** Aborts any request, drops the kept body and allows no further request. */
  abort(): void;
}

export interface PluginEvents {
  'plugin-call': [call: Call, options: CallOptions | string];
  'plugin-configure': [call: Call, options: Configuration];
  'plugin-replay-buffer': [call: Call, options: Configuration, buffer: ReplayBuffer];
  'plugin-request': [call: Call, options: Configuration, request: ClientRequest];
  'plugin-response': [call: Call, options: Configuration, response: Response];
  'plugin-abort': [call: Call, options: Configuration];
}

/** The built-in plugins by name. `plugins/index.ts` fills it in, as this file cannot import them. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled by declaration merging
export interface BuiltInPlugins {}

/** A plugin: a class, or a function that is called without `new`. */
export type Plugin<Options = never, Instance = unknown> =
  ((rail: Rail, options: Options) => Instance) | (new (rail: Rail, options: Options) => Instance);

export type ResponseListener = (response: Response) => void;

/** A client: default options, and the plugins that listen to its calls. */
export interface Rail extends EventEmitter {
  /** The protocol of calls that name none. */
  proto: Proto;
  /** The most request bytes that a call keeps for sending again. */
  maxReplayBuffer: number | undefined;
  /** The request options that each call starts from. */
  defaults: RequestSettings;
  /** The loaded plugins by name. */
  plugins: Partial<BuiltInPlugins> & Record<string, unknown>;
  /** Layers beneath this client's calls, inside those of `RAIL.pipeline`. */
  readonly pipeline: Pipeline;
  on: Subscribe<PluginEvents, this>;
  once: Subscribe<PluginEvents, this>;
  /** Loads a plugin. Returns it; `null` if the name is taken; `false` if there is no such plugin. */
  use<Name extends keyof BuiltInPlugins>(name: Name, options?: ClientOptions[Name]): BuiltInPlugins[Name] | null;
  use<Options, Instance>(name: string, plugin: Plugin<Options, Instance>, options?: Options): Instance | true | null;
  use(name: string, options?: unknown): unknown;
  /** Makes a call, as `https.request()` makes a request. Nothing is sent until it is written to or ended. */
  call(listener?: ResponseListener): Call;
  call(options?: CallOptions | string | null, listener?: ResponseListener): Call;
}
