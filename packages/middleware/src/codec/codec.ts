import { layer, type Middleware, type RequestBody } from '@shallot/core';

/** A whole response body, as a codec gets it. */
export interface Payload {
  /** The body, after decompression. */
  readonly bytes: Uint8Array;
  /** The Content-Type header as it came. */
  readonly contentType: string;
  /** The header's charset, in lower case. */
  readonly charset: string | undefined;
  /** The deepest nesting to accept. */
  readonly maxDepth: number;
  /** Decodes by byte order mark, then as `charsetFor` says, then as UTF-8; and throws on bytes that do not fit. */
  text(): string;
}

/** Reads and writes bodies of some media types. It may do only one of the two. */
export interface Codec {
  /** For messages, and as a value of the `responseType` option. */
  readonly name: string;
  /** Matched against the lower-case media type, without parameters. */
  readonly types: readonly string[] | RegExp;
  /** Gives `data`, or a promise of it. What it throws becomes a `PARSE` error, unless it is a `TOO_LARGE` one. */
  decode?(payload: Payload): unknown;
  /** Gives the request's body. What it throws becomes an `INVALID_REQUEST` error. */
  encode?(value: unknown): RequestBody;
}

/** A layer that adds a codec to its client. */
export interface CodecLayer extends Middleware {
  /** The codec that it adds. */
  readonly codec: Codec;
}

/**
 * Adds a codec to the registry that `serialize` and `parse` share. Its place in the stack does not
 * matter; where two match, the one added later wins.
 *
 * @example
 * api.use(codec({ name: 'lines', types: ['text/x-lines'], decode: (body) => body.text().split('\n') }));
 */
export function codec(definition: Codec): CodecLayer {
  if (!definition.name || !definition.types) throw new TypeError('a codec needs a name and types');
  const passOn = layer({}, (_, next) => next());
  return Object.assign(Object.defineProperty(passOn, 'name', { value: definition.name }), { codec: definition });
}
