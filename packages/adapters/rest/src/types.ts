import type { Pipeline } from '@shallot/core';

/** What `@types/rest` leaves unchecked. Programs written against it use such values with no cast. */
// biome-ignore lint/suspicious/noExplicitAny: nothing narrower lets those programs compile
export type Unchecked = any;

/** Names are written as `Content-Type`. A value is text, or a list of texts. */
export type Headers = Record<string, Unchecked>;

export type Params = Record<string, Unchecked>;

/** The headers of a request, as this package reads them. */
export type RequestHeaders = Record<string, string | number | readonly string[] | undefined>;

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
  params?: Unchecked;
  headers?: Unchecked;
  entity?: Unchecked;
  /** Options for `http.request`, or properties of the XMLHttpRequest. */
  mixin?: Unchecked;
  /** The most bytes of a response body to buffer. Default: 128 MiB. */
  maxResponseBytes?: number | undefined;
  canceled?: boolean | undefined;
  /** Set once the request has reached the root client. */
  cancel?: (() => void) | undefined;
  /** The outermost client. */
  originator?: Unchecked;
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
  [field: string]: Unchecked;
}

export interface Status {
  code: number;
  /** Only XHR gives it. */
  text?: string | undefined;
}

/** A failed call rejects with one too: it has `error`, and may lack everything but `request`. */
export interface Response<Entity = Unchecked> {
  request: Request;
  /** The URL requested, as text. */
  url?: Unchecked;
  /** The XMLHttpRequest; the script element; or Node's `{ request, response }`. */
  raw: Unchecked;
  status: Status;
  headers: Headers;
  entity: Entity;
  error?: unknown;
  [field: string]: Unchecked;
}

export type Relationship = string | { rel: string; params?: Params };

/** A native promise, which can also be passed where a program's types ask for one of when.js. */
export interface RestPromise<Value> extends Promise<Value>, WhenMethods {
  then<Kept = Value, Recovered = never>(
    onValue?: ((value: Value) => Kept | PromiseLike<Kept>) | null,
    onError?: ((reason: Unchecked) => Recovered | PromiseLike<Recovered>) | null,
    unused?: (progress: Unchecked) => void,
  ): RestPromise<Kept | Recovered>;
  catch<Recovered = never>(
    onError?: ((reason: Unchecked) => Recovered | PromiseLike<Recovered>) | null,
  ): RestPromise<Value | Recovered>;
  finally(onSettled?: CallableFunction | null): RestPromise<Value>;
}

/**
 * @deprecated `@types/rest` declares these methods of when.js. rest 2 dropped them, and they are
 * absent here too: use `then`, `catch` and `finally`.
 */
type WhenMethods = Record<
  | 'otherwise'
  | 'ensure'
  | 'done'
  | 'tap'
  | 'spread'
  | 'yield'
  | 'else'
  | 'orElse'
  | 'delay'
  | 'timeout'
  | 'with'
  | 'withThis'
  | 'fold'
  | 'inspect',
  (...args: AnyArgument[]) => Unchecked
>;

/** Any value. The first member gives a callback's parameters their types. */
type AnyArgument = ((...args: Unchecked[]) => unknown) | NonNullable<unknown> | null | undefined;

export interface ResponsePromise<Entity = Unchecked> extends RestPromise<Response<Entity>> {
  entity(): RestPromise<Entity>;
  status(): RestPromise<number>;
  headers(): RestPromise<Headers>;
  header(name: string): RestPromise<Headers[string]>;
  /** Follows each relationship in turn, in `hateoas` or HAL entities. */
  follow<Next = Unchecked>(relationships: Relationship | readonly Relationship[]): ResponsePromise<Next>;
}

/** Any function from a request to a response can be wrapped. */
export type ClientFunction = (request: Request) => unknown;

export interface Client {
  <Entity = Unchecked>(request?: string | Request, ...extra: unknown[]): ResponsePromise<Entity>;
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
  arguments: Unchecked[];
}

/** `this` in the handlers: one object for each request. */
export type Scope = Unchecked;

export type ResponseHandler<Config> = (this: Scope, response: Response, config: Config, meta: Meta) => unknown;

/** `Given` is the config as the caller writes it, and `Config` what `init` makes of that. */
export interface Handlers<Given = Record<string, unknown>, Config = Given> {
  init?: ((config: Given) => Config) | undefined;
  request?: ((this: Scope, request: Request, config: Config, meta: Meta) => unknown) | undefined;
  /** Takes the place of `success` and `error`, but leaves a failure a failure. */
  response?: ResponseHandler<Config> | undefined;
  success?: ResponseHandler<Config> | undefined;
  /** What it returns makes the call a success. */
  error?: ResponseHandler<Config> | undefined;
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
  write?(value: Unchecked, options: ConverterOptions): unknown;
}

/** A converter as a program calls it. */
export interface FoundConverter {
  read(text: string, options?: ConverterOptions): Unchecked;
  write(value: Unchecked, options?: ConverterOptions): Unchecked;
}

/** The part of a registry that `mime` needs, and that `@types/rest` declares. */
export interface ConverterSource {
  lookup(type: string): Unchecked;
  register(type: string, converter: FoundConverter): unknown;
}

export interface Registry {
  /** Tries the whole type, then without parameters, without suffix, and the suffix alone. */
  lookup(type: string | MimeType): RestPromise<FoundConverter>;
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
