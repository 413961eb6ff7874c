import type { EventEmitter } from 'node:events';
import type { Agent, ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Url } from 'node:url';

export interface Response extends IncomingMessage {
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
  parser?: Parser | null | false | undefined;
  /** Options for xml2js's Parser. */
  xml2js?: object | undefined;
  /** Default: `utf8`, or the charset of the Content-Type. */
  decoding?: BufferEncoding | 'buffer' | undefined;
}

export interface Options extends ReadOptions {
  /** For `request()`. Default: POST with `data`, otherwise GET. */
  method?: string | undefined;
  /** Replaces the query of the URL. An object nests with brackets. */
  query?: object | string | undefined;
  /** Text or bytes; any other object is sent as a form. */
  data?: unknown;
  /** Of `data`, if that is text. Default: `utf8`. */
  encoding?: BufferEncoding | undefined;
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
  agent?: Agent | false | undefined;
  /** The most bytes to buffer, counted after decompression. Default: 128 MiB. */
  maxResponseBytes?: number | undefined;
}

type Listener<This, Args extends unknown[]> = (this: This, ...args: Args) => void;

/** `Data` is whatever the listener says it is: nothing checks it. */
interface Subscribe<This> {
  <Data = unknown>(
    event: 'success' | 'fail' | `${number}XX` | `${number}`,
    listener: Listener<This, [data: Data, response: Response]>,
  ): This;
  <Data = unknown>(
    event: 'complete',
    listener: Listener<This, [result: Data | Error, response: Response | null]>,
  ): This;
  (event: 'error', listener: Listener<This, [error: NodeJS.ErrnoException, response: Response | null]>): This;
  (event: 'abort', listener: Listener<This, [error: Error | null]>): This;
  (event: 'timeout', listener: Listener<This, [ms: number]>): This;
  (event: 'response', listener: Listener<This, [response: IncomingMessage]>): This;
  (event: string | symbol, listener: Listener<This, never[]>): This;
}

export interface Request extends EventEmitter {
  on: Subscribe<this>;
  once: Subscribe<this>;
  /** After a redirect, the URL that it led to. */
  url: Url;
  /** A copy of those given. `retry()` reads them again. */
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
