import type { Pipeline } from '@shallot/core';

/** Header names are written as `Content-Type`. */
export type Headers = Record<string, string | string[] | undefined>;

export type Params = Record<string, unknown>;

export interface JsonpCallback {
  /** The query parameter that names the callback. Default: `callback`. */
  param?: string | undefined;
  /** What generated names start with. Default: `jsonp`. */
  prefix?: string | undefined;
  /** A fixed name, for servers that take no other. */
  name?: string | undefined;
}

/** Interceptors may add fields of their own. */
export interface Request {
  /** Default: POST with an entity, else GET. */
  method?: string | undefined;
  path?: string | undefined;
  /** Read by the `template` and `params` interceptors. */
  params?: Params | undefined;
  headers?: Record<string, string | number | readonly string[] | undefined> | undefined;
  entity?: unknown;
  /** Options for `http.request`, or properties of the XMLHttpRequest. */
  mixin?: Record<string, unknown> | undefined;
  /** The most bytes of a response body to buffer. Default: 128 MiB. */
  maxResponseBytes?: number | undefined;
  canceled?: boolean | undefined;
  /** Set once the request has reached the root client. */
  cancel?: (() => void) | undefined;
  /** The outermost client. */
  originator?: Client | undefined;
  /** Set when a link or Location is followed: credentials go to this origin and no other. */
  credentialOrigin?: string | undefined;
  /** Set when a link is followed: what a path that stays relative is resolved against. */
  linkBase?: string | undefined;
  /** How many Location headers led to this request. */
  locationHops?: number | undefined;
  username?: string | undefined;
  password?: string | undefined;
  csrfToken?: string | undefined;
  csrfTokenName?: string | undefined;
  timeout?: number | undefined;
  transient?: boolean | undefined;
  /** The `retry` interceptor's next delay, in milliseconds. */
  retry?: number | undefined;
  callback?: JsonpCallback | undefined;
  /** An XMLHttpRequest constructor. */
  engine?: unknown;
  [field: string]: unknown;
}

/** A failed call rejects with one too: it has `error`, and may lack everything but `request`. */
export interface Response<Entity = unknown> {
  request: Request;
  url: string;
  /** The XMLHttpRequest; the script element; or Node's `{ request, response }`. */
  raw: unknown;
  status: { code: number; text?: string };
  headers: Headers;
  entity: Entity;
  error?: unknown;
  [field: string]: unknown;
}

export type Relationship = string | { rel: string; params?: Params };

export interface ResponsePromise<Entity = unknown> extends Promise<Response<Entity>> {
  entity(): Promise<Entity>;
  status(): Promise<number>;
  headers(): Promise<Headers>;
  header(name: string): Promise<Headers[string]>;
  /** Follows each relationship in turn, in `hateoas` or HAL entities. */
  follow<Next = unknown>(relationships: Relationship | readonly Relationship[]): ResponsePromise<Next>;
}

/** Any function from a request to a response can be wrapped. */
export type ClientFunction = (request: Request) => unknown;

export interface Client {
  <Entity = unknown>(request?: string | Request, ...extra: unknown[]): ResponsePromise<Entity>;
  wrap<Config>(interceptor: (parent: Client, config: Config) => Client, config?: NoInfer<Config>): Client;
  /** @deprecated Use `wrap`. */
  chain: Client['wrap'];
  /** The parent client. A root client has no such method. */
  skip(): Client;
}

export interface DefaultClient extends Client {
  setDefaultClient(client: ClientFunction): void;
  getDefaultClient(): Client;
  resetDefaultClient(): void;
  setPlatformDefaultClient(client: ClientFunction): void;
  /** Layers that run beneath every call of the node, xhr and jsonp clients. */
  readonly pipeline: Pipeline;
}

export interface Interceptor<Config = Record<string, unknown>> {
  (config?: Config): Client;
  (parent?: ClientFunction, config?: Config): Client;
}

export interface Meta {
  /** The client that this interceptor made. */
  client: Client;
  /** What that client was called with. */
  arguments: unknown[];
}

/** `this` in the handlers: one object for each request. */
export type Scope = Record<string, unknown>;

export type ResponseHandler<Config> = (this: Scope, response: Response, config: Config, meta: Meta) => unknown;

export interface Handlers<Config = Record<string, unknown>> {
  init?: (config: Config) => Config;
  request?: (this: Scope, request: Request, config: Config, meta: Meta) => unknown;
  /** Stands in for `success` and `error`, but leaves a failure a failure. */
  response?: ResponseHandler<Config>;
  success?: ResponseHandler<Config>;
  /** What it returns makes the call a success. */
  error?: ResponseHandler<Config>;
  /** The parent, when none is given. */
  client?: ClientFunction;
}

export interface ComplexRequest {
  request?: Request | PromiseLike<Request>;
  /** Ends the call if it settles before the response. */
  abort?: PromiseLike<unknown>;
  /** Takes the place of the parent. */
  client?: ClientFunction;
  /** Answers without calling the parent. */
  response?: unknown;
}

export interface MimeType {
  raw: string;
  type: string;
  /** Such as `+json`; or empty. */
  suffix: string;
  params: Record<string, string | undefined>;
}

export interface ConverterOptions {
  mime: MimeType;
  registry: Registry;
  client?: ClientFunction | undefined;
  request?: Request;
  response?: Response;
  /** Where HAL reports deprecated links. */
  console?: { warn?(message: string): void; log?(message: string): void };
}

export interface Converter {
  read?(text: string, options: ConverterOptions): unknown;
  write?(value: unknown, options: ConverterOptions): unknown;
}

export interface Registry {
  /** Tries the whole type, then without parameters, without suffix, and the suffix alone. */
  lookup(type: string | MimeType): Promise<Converter>;
  register(type: string, converter: Converter | PromiseLike<Converter>): Promise<Converter>;
  /** A converter that looks `type` up each time it is used. */
  delegate(type: string): Required<Converter>;
  /** A registry that falls back on this one. */
  child(): Registry;
}

export interface Link {
  href: string;
  rel?: string;
  [attribute: string]: string | undefined;
}
