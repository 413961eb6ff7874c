import { type Context, layer, type Middleware, type ShallotResponse } from '@shallot/core';
import { DEFAULT_MAX_BYTES } from '@shallot/core/kit';
import type { Codec } from '../codec/codec';
import { DEFAULT_MAX_DEPTH } from '../codec/limits';
import { codecsOf } from '../codec/registry';
import { checkAmount, checkKeys, invalidRequest } from '../settings/check';
import { readData } from './decode';

/** The settings of {@link parse}. */
export interface ParseOptions {
  /** The most bytes to buffer, counted after decompression. Default: 128 MiB. */
  maxResponseBytes?: number | undefined;
  /** The deepest nesting of a JSON, XML or YAML body. Default: 512. */
  maxDepth?: number | undefined;
}

/** The values of `responseType`, and the `data` each gives. A codec may add its name. */
export interface ResponseTypes {
  /** Goes by the Content-Type. This is the default. */
  auto: never;
  /** Parses the body as JSON. */
  json: never;
  /** Parses the body as a URL-encoded form. */
  form: Record<string, string | string[]>;
  /** Decodes the body as text. */
  text: string;
  /** Gives the whole body as bytes. */
  bytes: Uint8Array;
  /** Leaves the body unread, with no size limit. */
  stream: AsyncIterable<Uint8Array>;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** A codec's name, to use whatever the Content-Type; or `stream`, which has no size limit. */
    responseType?: keyof ResponseTypes | (string & {}) | undefined;
    /** The most bytes to buffer for this call, counted after decompression. */
    maxResponseBytes?: number | undefined;
  }
  interface DataTypes<O> {
    /** The type that `responseType` names. */
    responseType: O extends { schema: object }
      ? never
      : O extends { responseType: infer Type extends keyof ResponseTypes }
        ? ResponseTypes[Type]
        : never;
  }
}

function codecNamed(ctx: Context, name: string): Codec {
  const readers = codecsOf(ctx).filter((codec) => codec.decode);
  const found = readers.find((codec) => codec.name === name);
  if (found) return found;
  const known = ['auto', 'stream', ...readers.map((codec) => codec.name)].join(', ');
  throw invalidRequest(ctx, `responseType "${name}" is none of ${known}`);
}

// A getter, so that `data` is still the body after an outer layer has wrapped that.
function exposeStream(response: ShallotResponse): void {
  Object.defineProperty(response, 'data', {
    get: () => response.body,
    set: (value: unknown) => Object.defineProperty(response, 'data', { value, writable: true }),
  });
}

/** Reads the response body into `data`, with the codec for its Content-Type. */
export function parse(options: ParseOptions = {}): Middleware {
  checkKeys('parse', options, ['maxResponseBytes', 'maxDepth']);
  const { maxResponseBytes = DEFAULT_MAX_BYTES, maxDepth = DEFAULT_MAX_DEPTH } = options;
  checkAmount('maxResponseBytes', maxResponseBytes);
  checkAmount('maxDepth', maxDepth);

  return layer({ role: 'message', reads: ['responseType', 'maxResponseBytes'] }, function parse(ctx, next) {
    const { responseType = 'auto', maxResponseBytes: maxBytes = maxResponseBytes } = ctx.options;
    checkAmount('maxResponseBytes', maxBytes, ctx);
    const codec = responseType === 'auto' || responseType === 'stream' ? undefined : codecNamed(ctx, responseType);
    ctx.request.headers.accept ??=
      responseType === 'auto' || responseType === 'json' ? 'application/json, */*;q=0.8' : '*/*';
    return next().then(() => {
      // An inner layer has parsed it already.
      if (ctx.response?.data !== undefined || !ctx.response) return;
      return responseType === 'stream' ? exposeStream(ctx.response) : readData(ctx, { maxBytes, maxDepth, codec });
    });
  });
}
