import type { EventEmitter } from 'node:events';
import type { Agent, ClientRequest, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Url } from 'node:url';

/** What `@types/restler` leaves unchecked. Programs written against it use such values with no cast. */
// biome-ignore lint/suspicious/noExplicitAny: nothing narrower lets those programs compile
export type Unchecked = any;

/** Any text, with the usual values offered by an editor. */
type Encoding<Known> = Known | (string & Record<never, never>);

export interface Response extends IncomingMessage {
  statusCode: number;
  statusMessage: string;
  /** The body, decompressed. */
  raw: Buffer;
  /** The body as it was sent, one character for each byte. */
  rawEncoded: string;
}

export type ParserCallback = (error?: Error | null, data?: unknown) => void;

export type Parser = (this: Response, text: string, callback: ParserCallback) => void;

/** How a response body becomes `data`. */
export interface ReadOptions {
  /** `null` leaves the text as it is. Default: `parsers.auto`, except for `request()`. */
  parser?: Parser | CallableFunction | null | false | undefined;
  /** Options for xml2js's Parser. */
  xml2js?: Unchecked;
  /** Default: `utf8`, or the charset of the Content-Type. */
  decoding?: Encoding<BufferEncoding | 'buffer'> | undefined;
}

export interface Options extends ReadOptions {
  /** For `request()`. Default: POST with `data`, otherwise GET. */
  method?: string | undefined;
  /** Text, or an object that nests with brackets. It replaces the URL's fields of the same names. */
  query?: Unchecked;
  /** Text or bytes; any other object is sent as a form. */
  data?: Unchecked;
  /** Of `data`, if that is text. Default: `utf8`. */
  encoding?: Encoding<BufferEncoding> | undefined;
  headers?: OutgoingHttpHeaders | undefined;
  username?: string | undefined;
  password?: string | undefined;
  accessToken?: string | undefined;
  multipart?: boolean | undefined;
  /** Accepted and unused: `http.Client` is gone from Node. Use `agent`. */
  client?: unknown;
  /** Default: true. */
  followRedirects?: boolean | undefined;
  /** Default: 20. */
  maxRedirects?: number | undefined;
  /** Milliseconds to wait for the response, and for each piece of its body. Default: no limit. */
  timeout?: number | undefined;
  rejectUnauthorized?: boolean | undefined;
  agent?: Agent | object | boolean | null | undefined;
  /** The most bytes to buffer, counted after decompression. Default: 128 MiB. */
  maxResponseBytes?: number | undefined;
}

type Listener<This, Args extends unknown[]> = (this: This, ...args: Args) => void;

/**
 * The response as listeners get it. After `error`, and the `complete` that follows, it may be `null`.
 * `@types/restler` takes it for a `ServerResponse`, so it can be passed as one, though it is none.
 */
type Answer = Response & ServerResponse;

/** `Data` is whatever the listener says it is: nothing checks it. */
interface Subscribe<This> {
  (event: 'timeout', listener: Listener<This, [ms: number, unused: Unchecked]>): This;
  (event: 'response', listener: Listener<This, [response: IncomingMessage, unused: Unchecked]>): This;
  <Data = Unchecked>(event: 'complete', listener: Listener<This, [result: Data | Error, response: Answer]>): This;
  <Data = Unchecked>(event: string | symbol, listener: Listener<This, [data: Data, response: Answer]>): This;
  (event: string | symbol, listener: Listener<This, never[]>): This;
}

export interface Request extends EventEmitter {
  on: Subscribe<this>;
  once: Subscribe<this>;
  /** After a redirect, the URL that it led to. */
  url: Url;
  /** A copy of those given. Redirects and `retry()` read them again. */
  options: Options;
  headers: OutgoingHttpHeaders;
  /** The latest request on the network. There is none until the layers have passed the call on. */
  request?: ClientRequest;
  aborted?: boolean;
  timedout?: boolean;
  /** Emits `abort`, then `error` if one is given, then `complete`. */
  abort(error?: unknown): this;
  /** Drops a pending request without an event, and sends it again after `ms`. */
  retry(ms?: number): this;
  /** Sends a request that was made with `new Request`. */
  run(): this;
}
