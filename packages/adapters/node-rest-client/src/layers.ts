import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { type Context, layer, type Middleware, readBody, ShallotError } from '@shallot/core';
import { isBytesInput, isRequestBody, messageOf, openBody, toBytes } from '@shallot/core/kit';
import { rawMessage } from '@shallot/core/node';
import { decompress } from '@shallot/middleware/decompress';
import type {} from '@shallot/middleware/parse';
import { choose, type Entries, toEntries } from './registry';
import { isStock, stockParsers, stockSerializers } from './stock';
import type { Emit, Parser, RequestOptions, Serializer } from './types';

/** What a call may tell `nrcParsers` and `nrcSerializers`. */
export interface NrcCallOptions {
  /** Gets the events that parsers and serializers emit. Without it, `error` fails the call and the rest are dropped. */
  emit?: Emit | undefined;
  /** What serializers match against, and where the serialized `data` is noted. Default: made from the request. */
  request?: RequestOptions | undefined;
  /** Sees each response before the parsers do. */
  onResponse?(response: IncomingMessage): void;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** Read by the layers of the node-rest-client adapter. */
    nrc?: NrcCallOptions | undefined;
  }
}

const STOCK_PARSERS = toEntries('parser', stockParsers());
const STOCK_SERIALIZERS = toEntries('serializer', stockSerializers());
const undoCodings = decompress({ acceptEncoding: false });

const hasLayerFor = (ctx: Context, option: string): boolean => ctx.layers.some(({ reads }) => reads?.includes(option));

function emitterFor({ options: { nrc } }: Context, fail: (cause: unknown) => void): Emit {
  return (event, payload) => (nrc?.emit ? nrc.emit(event, payload) : event === 'error' && fail(payload));
}

function runParser(ctx: Context, parser: Parser, bytes: Buffer, message: IncomingMessage): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const fail = (cause: unknown): void => {
      const reason = `the parser ${parser.name} failed: ${messageOf(cause)}`;
      reject(new ShallotError('PARSE', reason, { request: ctx.request, response: ctx.response, cause }));
    };
    try {
      parser.parse(bytes, emitterFor(ctx, fail), resolve, message);
    } catch (cause) {
      fail(cause);
    }
  });
}

/**
 * Parses responses with node-rest-client parsers, or with a client's `parsers`. What none of them
 * takes is left to `parse()` if that is installed, and to the stock parsers if not.
 *
 * @example
 * const api = createClient({ use: [standard(), nrcParsers(csvParser)] });
 */
export function nrcParsers(...parsers: Parser[] | [Entries<Parser>]): Middleware {
  const entries = toEntries<Parser>('parser', parsers);

  return layer({ reads: ['nrc', 'maxResponseBytes'] }, async function nrcParsers(ctx, next) {
    await next();
    const { response, options } = ctx;
    if (!response || (options.responseType ?? 'auto') !== 'auto') return;
    if (response.headers['content-encoding']) await undoCodings(ctx, async () => {});
    const message = rawMessage(response);
    options.nrc?.onResponse?.(message);
    const parser =
      choose(entries, message) ?? (hasLayerFor(ctx, 'responseType') ? undefined : choose(STOCK_PARSERS, message));
    // What another layer has parsed gives way only to a parser of the user's own.
    if (!parser || (response.data !== undefined && isStock(parser))) return;
    const bytes = await readBody(ctx, options.maxResponseBytes);
    response.body = openBody(bytes);
    const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    response.data = await runParser(ctx, parser, buffer, message);
  });
}

function legacyView({ request: { method, url, headers } }: Context): RequestOptions {
  // Serializers spell header names as their callers did.
  const anyCase = new Proxy<OutgoingHttpHeaders>(
    { ...headers },
    {
      get: (all, name) => all[String(name).toLowerCase()],
      set: (all, name, value) => Reflect.set(all, String(name).toLowerCase(), value),
    },
  );
  const path = url.pathname + url.search;
  return { host: url.hostname, port: url.port || null, path, href: url.href, method, headers: anyCase };
}

/** A serializer's `match` is given the request, and may edit its headers: to name a multipart boundary, say. */
function adoptHeaders({ request }: Context, { headers }: RequestOptions, before: OutgoingHttpHeaders): void {
  for (const name in headers) {
    if (headers[name] === before[name] || /^content-length$/i.test(name)) continue;
    request.headers[name.toLowerCase()] = String(headers[name]);
  }
}

function setBody({ request }: Context, view: RequestOptions, serialized: unknown): void {
  const body = typeof serialized === 'object' || serialized === undefined ? (serialized ?? '') : String(serialized);
  if (!isRequestBody(body)) throw new TypeError('it gave neither text nor bytes');
  view.data = body;
  request.body = body;
  if (!isBytesInput(body)) return;
  const bytes = toBytes(body);
  request.body = bytes;
  // The transport measures the body, which a layer may yet replace.
  delete request.headers['content-length'];
  view.headers['Content-Length'] = bytes.length;
}

/** Returns nothing if the serializer has called back already, so that the request leaves at once. */
function runSerializer(ctx: Context, serializer: Serializer, view: RequestOptions): Promise<void> | undefined {
  let finished = false;
  let failed = false;
  const outcome = new Promise<void>((resolve, reject) => {
    const fail = (cause: unknown): void => {
      const reason = `the serializer ${serializer.name} failed: ${messageOf(cause)}`;
      reject(new ShallotError('INVALID_REQUEST', reason, { request: ctx.request, cause }));
      failed = true;
    };
    const guarded = (step: () => void): void => {
      try {
        if (!finished && !failed) step();
      } catch (cause) {
        fail(cause);
      }
    };
    const done = (serialized: unknown): void =>
      guarded(() => {
        setBody(ctx, view, serialized);
        finished = true;
        resolve();
      });
    guarded(() => serializer.serialize(ctx.request.body, emitterFor(ctx, fail), done));
  });
  return finished ? undefined : outcome;
}

/**
 * Writes the `body` of requests with node-rest-client serializers, or with a client's `serializers`.
 * What none of them takes is left to `serialize()` if that is installed, and to the stock
 * serializers if not.
 *
 * @example
 * const api = createClient({ use: [nrcSerializers(csvSerializer), standard()] });
 */
export function nrcSerializers(...serializers: Serializer[] | [Entries<Serializer>]): Middleware {
  const entries = toEntries<Serializer>('serializer', serializers);

  return layer({ reads: ['nrc'], outside: ['message'] }, function nrcSerializers(ctx, next) {
    if (ctx.request.body === undefined) return next();
    const view = ctx.options.nrc?.request ?? legacyView(ctx);
    const before = { ...view.headers };
    const serializer =
      choose(entries, view) ?? (hasLayerFor(ctx, 'json') ? undefined : choose(STOCK_SERIALIZERS, view));
    const pending = serializer && runSerializer(ctx, serializer, view);
    const proceed = (): ReturnType<typeof next> => {
      adoptHeaders(ctx, view, before);
      return next();
    };
    return pending ? pending.then(proceed) : proceed();
  });
}
