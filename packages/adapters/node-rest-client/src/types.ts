import type { EventEmitter } from 'node:events';
import type { Agent, ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions as NodeRequestOptions } from 'node:https';
import type { Pipeline } from '@shallot/core';

export interface Response extends IncomingMessage {
  /** After redirects, the last URL. */
  responseUrl: string;
}

/** Emits an event on the client. */
export type Emit = (event: string, payload?: unknown) => void;

export interface Entry<Subject> {
  name: string;
  /** The default entry takes what no regular one matches, and needs no `match`. */
  isDefault: boolean;
  match?(subject: Subject): unknown;
  /** Of the stock entries: the types that they match. */
  contentTypes?: string[];
  /** Of the stock XML entries: for xml2js. */
  options?: object;
}

/** Reads the response bodies that it matches. */
export interface Parser extends Entry<IncomingMessage> {
  /** Reads `bytes`, and passes the result to `done`. */
  parse(bytes: Buffer, emit: Emit, done: (data?: unknown) => void, response?: IncomingMessage): void;
}

/** Writes the request bodies that it matches. */
export interface Serializer extends Entry<RequestOptions> {
  /** Writes `data`, and passes the body to `done`. */
  serialize(data: unknown, emit: Emit, done: (body?: unknown) => void): void;
}

/** What goes wrong in one of these is an `error` event on the client. */
export interface Registry<T> {
  /** Replaces the entry of the same name, or the default one. */
  add<Own extends T>(entry: Own): void;
  remove(name: string): void;
  /** With an `error` listener on the client, an unknown name gives `undefined`. */
  find(name: string): T;
  /** The regular entries. */
  getAll(): T[];
  getDefault(): T;
  /** Removes the regular entries. */
  clean(): void;
}

export interface RequestConfig {
  /** Milliseconds until `requestTimeout`; a connection that is silent for as long is closed. */
  timeout?: number | undefined;
  noDelay?: boolean | undefined;
  keepAlive?: boolean | undefined;
  keepAliveDelay?: number | undefined;
  /** Default: true. */
  followRedirects?: boolean | undefined;
  /** Default: 21. */
  maxRedirects?: number | undefined;
}

export interface ResponseConfig {
  /** Milliseconds of silence in the body until `responseTimeout`. */
  timeout?: number | undefined;
  /** The most bytes to buffer, counted after decompression. Default: 128 MiB. */
  maxResponseBytes?: number | undefined;
}

export interface Configs {
  requestConfig?: RequestConfig | undefined;
  responseConfig?: ResponseConfig | undefined;
  /** The same as `responseConfig.maxResponseBytes`. */
  maxResponseBytes?: number | undefined;
}

export interface ProxyOptions {
  host: string;
  port?: number | string | undefined;
  user?: string | undefined;
  password?: string | undefined;
  /** Default: a tunnel; and for http targets a direct request, if the proxy gives no tunnel. */
  tunnel?: boolean | undefined;
}

/** Passed to `http.request` or `https.request`. */
export interface Connection extends Omit<NodeRequestOptions, 'headers'> {
  headers?: OutgoingHttpHeaders | undefined;
  /** An agent for each protocol, for redirects that change it. */
  agents?: { http?: Agent; https?: Agent } | undefined;
  followRedirects?: boolean | undefined;
  maxRedirects?: number | undefined;
}

export interface ClientOptions extends Configs {
  proxy?: ProxyOptions | undefined;
  connection?: Connection | undefined;
  /** Replace the content types that the JSON and XML parsers match. */
  mimetypes?: { json?: string[]; xml?: string[] } | undefined;
  user?: string | undefined;
  password?: string | undefined;
}

export interface Args extends Configs {
  /** Values for the `${placeholders}` of the URL. */
  path?: object | undefined;
  /** The query. An object nests with brackets. */
  parameters?: object | undefined;
  headers?: OutgoingHttpHeaders | undefined;
  data?: unknown;
}

/** A request as serializers and `req.options` show it. */
export interface RequestOptions extends Connection {
  /** The whole URL. */
  href: string;
  /** The path, with its query. */
  path: string;
  /** The method, such as `GET`. */
  method: string;
  /** The headers to send. */
  headers: OutgoingHttpHeaders;
  /** The serialized body. */
  data?: unknown;
}

export interface RequestError extends NodeJS.ErrnoException {
  request: Request;
  response?: IncomingMessage;
}

export interface Request extends EventEmitter {
  href: string;
  options: RequestOptions;
  /** The latest request on the network. There is none until the layers have passed the call on. */
  _httpRequest?: ClientRequest;
  on(event: 'error', listener: (error: RequestError) => void): this;
  on(event: 'requestTimeout', listener: (request: ClientRequest | Request) => void): this;
  on(event: 'responseTimeout', listener: (response: IncomingMessage) => void): this;
  on(event: string | symbol, listener: (...args: never[]) => void): this;
  /** Cancels the call, with no callback and no event. */
  abort(): void;
  /** Does nothing: a request is ended as it is sent. */
  end(): void;
  setHttpRequest(request: ClientRequest): void;
}

/** `Data` is whatever the callback says it is: nothing checks it. */
export type Callback<Data = unknown> = (data: Data, response: Response) => void;

export interface Verb {
  <Data = unknown>(url: string, callback?: Callback<Data>): Request;
  <Data = unknown>(url: string, args: Args | null | undefined, callback?: Callback<Data>): Request;
}

export interface Method {
  <Data = unknown>(callback?: Callback<Data>): Request;
  <Data = unknown>(args: Args | null | undefined, callback?: Callback<Data>): Request;
}

/** Its verbs, methods and registries work detached from it. */
export interface Client extends EventEmitter {
  options: ClientOptions;
  useProxy: boolean;
  useProxyTunnel: boolean;
  proxy: ProxyOptions | undefined;
  connection: Connection;
  mimetypes: NonNullable<ClientOptions['mimetypes']>;
  requestConfig: RequestConfig;
  responseConfig: ResponseConfig;
  methods: Record<string, Method>;
  parsers: Registry<Parser>;
  serializers: Registry<Serializer>;
  /** Layers beneath this client's calls, inside those of the module's `pipeline`. */
  readonly pipeline: Pipeline;
  get: Verb;
  post: Verb;
  put: Verb;
  delete: Verb;
  patch: Verb;
  /** Adds `methods[name]`. */
  registerMethod(name: string, url: string, method: string): void;
  unregisterMethod(name: string): void;
  /** Adds a verb, under its name in lower case. */
  addCustomHttpMethod(name: string): void;
}
