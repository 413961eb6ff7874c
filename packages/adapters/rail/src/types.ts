import type { Agent, IncomingMessage, OutgoingHttpHeader } from 'node:http';
import type { ConnectionOptions } from 'node:tls';

export type Proto = 'http' | 'https' | 'http2';

/** `null` removes a header that would be inherited. */
export type Headers = Record<string, OutgoingHttpHeader | null | undefined>;

type TlsName = 'ca' | 'pfx' | 'key' | 'cert' | 'ciphers' | 'passphrase' | 'servername' | 'secureProtocol';

/** The options of `https.request()` that rail passes on. */
export interface RequestSettings extends Partial<{ [Name in TlsName]: ConnectionOptions[Name] | null }> {
  method?: string | undefined;
  host?: string | undefined;
  port?: number | string | null | undefined;
  path?: string | undefined;
  headers?: Headers | undefined;
  agent?: Agent | boolean | null | undefined;
  keepAlive?: boolean | null | undefined;
  keepAliveMsecs?: number | null | undefined;
  rejectUnauthorized?: boolean | undefined;
}

export interface BufferOptions {
  /** Buffers every response. Default: false. */
  default?: boolean | undefined;
  /** Past this many bytes the response is handed over as a stream. Default: 128 MiB. */
  max?: number | undefined;
}

export interface JsonOptions {
  /** Parses every `application/json` response. Default: false. */
  auto?: boolean | undefined;
  /** A longer body is buffered but not parsed. Default: 1 MiB. */
  max?: number | undefined;
}

export interface RedirectRules {
  /** Default: 1. */
  limit?: number | undefined;
  /** Default: false. */
  sameHost?: boolean | undefined;
  /** From http to https. Default: true. */
  allowUpgrade?: boolean | undefined;
  /** From https to http. Default: false. */
  allowDowngrade?: boolean | undefined;
}

export interface RedirectOptions extends RedirectRules {
  /** Default: 301, 302 and 308. */
  codes?: number[] | undefined;
}

export interface RetryOptions {
  /** Default: 500 to 504. Those of a call are added to the plugin's. */
  codes?: number[] | false | undefined;
  /** In milliseconds. Default: 2000. */
  interval?: number | undefined;
  /** Default: 0. */
  limit?: number | undefined;
  /** Retries a response that fails validation. Default: false. */
  validate?: boolean | undefined;
}

/** In milliseconds; 0 is none. */
export interface TimeoutOptions {
  /** Default: 60 s. */
  response?: number | undefined;
  /** Default: 120 s. */
  socket?: number | undefined;
}

/** A cookie's name and value, and its attributes under their lower-case names. */
export interface Cookie {
  name?: string;
  value: string;
  /** Milliseconds since the epoch. */
  expires?: number;
  [attribute: string]: string | number | boolean | undefined;
}

/** Cookies by host, then by name. */
export type CookieJar = Record<string, Record<string, Cookie>>;

export interface CookiesOptions {
  jar?: CookieJar | undefined;
}

/** An mgl-validate definition, the id of a registered schema, or a zod or other Standard Schema. */
export type Schema = string | object;

/** Where, the type expected, the rule broken, and the value or message. */
export type ValidationFailure = [path: string | null, expected: string, rule: string, detail: unknown];

export interface ValidateOptions {
  /** mgl-validate definitions, each with an `id`. */
  schemas?: object[] | undefined;
  /** Reports only the first failure. Default: true. */
  breakOnError?: boolean | undefined;
}

export interface ValidateRules {
  headers?: Schema | undefined;
  body?: Schema | undefined;
}

/** A plugin's name as a key loads it, with the value as its options. */
export interface ClientOptions {
  /** Default: https. */
  proto?: Proto | undefined;
  request?: RequestSettings | undefined;
  /** The most request bytes kept for sending again. Default: 128 MiB. */
  maxReplayBuffer?: number | undefined;
  auth?: object | boolean | undefined;
  buffer?: BufferOptions | boolean | undefined;
  cookies?: CookiesOptions | boolean | undefined;
  json?: JsonOptions | boolean | undefined;
  redirect?: RedirectOptions | boolean | undefined;
  retry?: RetryOptions | boolean | undefined;
  timeout?: TimeoutOptions | boolean | undefined;
  validate?: ValidateOptions | boolean | undefined;
}

/** What a call tells each plugin, under the plugin's name. */
export interface PluginSettings {
  buffer?: boolean | null | undefined;
  cookies?: boolean | null | undefined;
  json?: boolean | null | undefined;
  redirect?: RedirectRules | boolean | null | undefined;
  retry?: RetryOptions | boolean | null | undefined;
  timeout?: TimeoutOptions | null | undefined;
  validate?: ValidateRules | null | undefined;
  [plugin: string]: unknown;
}

/** Request options go in `request`, or beside the others if there is no `request`. */
export interface CallOptions extends RequestSettings, PluginSettings {
  proto?: Proto | undefined;
  url?: string | undefined;
  request?: RequestSettings | undefined;
  maxReplayBuffer?: number | undefined;
}

/** A response, with what the built-in plugins add to it. */
export interface Response extends IncomingMessage {
  /** `null` if the body is empty. */
  buffer?: Buffer | null;
  /** The body was too long to buffer, and is still in the stream. */
  bailout?: boolean;
  json?: unknown;
  cookies?: Record<string, Cookie>;
  /** `null` if every validation passed. */
  validate?: { headers: ValidationFailure[] | null; body: ValidationFailure[] | null } | null;
}
