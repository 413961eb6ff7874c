import { type Context, isShallotError, layer, type Middleware, type Next, type ShallotRequest } from '@shallot/core';
import { privateField } from '@shallot/core/kit';
import { aroundCall, followCall, isInstalled, namedAs } from '../observe/instrument';
import { errorKind, type RedactOptions, Redactor } from '../observe/redactor';
import { report } from '../observe/report';
import { hideSecrets, notedSecrets, secretsIn } from '../observe/sent-secrets';
import { checkKeys } from '../settings/check';
import { toCurl } from './curl';

/** One call. It is plain JSON, with credentials hidden. */
export interface LogRecord {
  /** The first request's method. */
  method: string;
  /** The first request's URL, redacted. */
  url: string;
  /** Absent if no response came. */
  status?: number;
  /** The time of the whole call. */
  durationMs: number;
  /** How many went to the transport, retries and redirects included. None, if a layer answered. */
  requests: number;
  /** Where redirects led. */
  finalUrl?: string;
  /** Why the call failed, if it did. */
  error?: { code: string; message: string };
  /** Present with `headers: true`. */
  requestHeaders?: Record<string, string>;
  /** Present with `headers: true`, if a response came. */
  responseHeaders?: Record<string, string>;
  /** The first request as a shell command. Present with `curl: true`. */
  curl?: string;
}

type Write = (record: LogRecord, message: string) => unknown;

/** pino, the console, or anything of their shape. A level that is missing goes to `info`. */
export interface Logger {
  /** Takes the record of a call that went well, and of any other whose level is missing. */
  info: Write;
  /** Takes the record of a 4xx or an abort. */
  warn?: Write | undefined;
  /** Takes the record of a 5xx or any other failure. */
  error?: Write | undefined;
}

/** The settings of {@link log}. */
export interface LogOptions extends RedactOptions {
  /** Default: the console. */
  logger?: Logger | Write | undefined;
  /** Adds the request's and the response's headers. Default: false. */
  headers?: boolean | undefined;
  /** Adds the request as a curl command for a POSIX shell. Default: false. */
  curl?: boolean | undefined;
}

interface Call {
  start: number;
  /** The first request, as far in as it has got. */
  request: ShallotRequest;
  signed: Context['credentials'];
  /** The index of the next layer on the first request's way in. Infinite once a second has begun. */
  depth: number;
  requests: number;
}

function toRecord(ctx: Context, call: Call, error: unknown, options: LogOptions, redactor: Redactor): LogRecord {
  const { request, signed, requests } = call;
  const response =
    (isShallotError(error) ? error.response : undefined) ?? (ctx.response as Context['response'] | undefined);
  const url = redactor.url(request.url);
  const finalUrl = response?.url && redactor.url(response.url);
  const secrets = [...notedSecrets(ctx), ...secretsIn({ request, credentials: signed }, redactor.isListed)];
  const hide = (text: string): string => hideSecrets(text, secrets);
  const fields = (headers: Context['response']['headers']): Record<string, string> => {
    const joined: Record<string, string> = {};
    for (const [name, value] of redactor.headers(headers, signed))
      joined[name] = Object.hasOwn(joined, name) ? `${joined[name]}, ${hide(value)}` : hide(value);
    return joined;
  };
  return {
    method: request.method,
    url,
    ...(response && { status: response.status }),
    durationMs: Math.round((performance.now() - call.start) * 10) / 10,
    requests,
    ...(finalUrl && finalUrl !== url.replace(/#.*/s, '') && { finalUrl: hide(finalUrl) }),
    ...(error !== undefined && { error: { code: errorKind(error), message: hide(redactor.reason(error)) } }),
    ...(options.headers && { requestHeaders: fields(request.headers) }),
    ...(options.headers && response && { responseHeaders: fields(response.headers) }),
    ...(options.curl && { curl: toCurl(request, signed, redactor) }),
  };
}

function levelOf({ status = 0, error }: LogRecord): keyof Logger {
  if (error?.code === 'ABORTED') return 'warn';
  if (status >= 500 || (error && error.code !== 'HTTP_STATUS')) return 'error';
  return status >= 400 || error ? 'warn' : 'info';
}

function write(logger: Logger | Write, record: LogRecord): unknown {
  const { method, url, status, error, durationMs } = record;
  const outcome = error && error.code !== 'HTTP_STATUS' ? error.code : status;
  const message = `${method} ${url} ${outcome} ${durationMs} ms`;
  if (!('info' in logger)) return logger(record, message);
  return (logger[levelOf(record)] ?? logger.info).call(logger, record, message);
}

/**
 * Writes one record for each call, however many requests it took and wherever this layer is listed.
 *
 * @example
 * api.use(log({ logger: pino(), curl: true }));
 */
export function log(options: LogOptions = {}): Middleware {
  checkKeys('log', options, ['logger', 'headers', 'curl', 'redact']);
  const { logger = console } = options;
  if (typeof logger !== 'function' && typeof logger?.info !== 'function')
    throw new TypeError('logger must be a function, or have an info method');
  const redactor = new Redactor(options.redact);
  const calls = privateField<Call>();

  function logCall(ctx: Context, next: Next): Promise<void> {
    const call = { start: performance.now(), request: ctx.request, signed: ctx.credentials, depth: 0, requests: 0 };
    calls.set(ctx.options, call);
    return followCall(ctx, next, (error) =>
      report('log', () => write(logger, toRecord(ctx, call, error, options, redactor))),
    );
  }

  // The query, body and headers are written by layers further in, on copies of the request.
  const watch = (inner: Middleware, index: number): Middleware =>
    namedAs(inner, (ctx: Context, next: Next) => {
      const call = calls.get(ctx.options);
      if (!call) return inner(ctx, next);
      if (index < call.depth) call.depth = Number.POSITIVE_INFINITY;
      else Object.assign(call, { request: ctx.request, signed: ctx.credentials, depth: index + 1 });
      if (index === ctx.layers.length) call.requests += 1;
      return inner(ctx, next);
    });
  const instrument = (inner: Middleware, index: number): Middleware => aroundCall(logCall)(watch(inner, index), index);

  return layer({ instrument }, function log(ctx, next) {
    return isInstalled(ctx, instrument) ? next() : logCall(ctx, next);
  });
}
