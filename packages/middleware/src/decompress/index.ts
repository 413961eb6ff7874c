import { type Context, layer, type Middleware, ShallotError, type ShallotResponse } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { checkKeys } from '../settings/check';
import { type Coding, codingNamed } from './codings';
import { inflate } from './inflate';

/** The options of {@link decompress}. */
export interface DecompressOptions {
  /** The Accept-Encoding of requests that have none; `false` sends none. Default: `gzip, deflate, br`, and `zstd` where Node has it. */
  acceptEncoding?: string | false | undefined;
}

// Each one holds a decoder and its window, and multiplies how far a body can inflate.
const MAX_CODINGS = 5;

/** In the order applied. A transfer coding, which nobody asked for, comes on top (RFC 9112 7). */
function codingsOf({ headers }: ShallotResponse): string[] {
  return `${headers['content-encoding'] ?? ''},${headers['transfer-encoding'] ?? ''}`
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name && name !== 'identity' && name !== 'chunked');
}

function isCoded({ status, headers }: ShallotResponse): boolean {
  const { 'content-encoding': content, 'transfer-encoding': transfer = 'chunked' } = headers;
  return status !== 304 && (content !== undefined || transfer !== 'chunked');
}

function decode({ request, response }: Context): void {
  const codings = codingsOf(response);
  const refuse = (reason: string, cause?: unknown): ShallotError =>
    new ShallotError('PARSE', reason, { request, response, cause });
  // Servers put charsets and "none" here. Browsers pass such bodies on, and the header stays to say so.
  if (codings.length === 0 || !codings.every(codingNamed)) return;
  if (codings.length > MAX_CODINGS) throw refuse(`the body has more than ${MAX_CODINGS} content codings`);
  for (const name of codings.reverse()) {
    const toError = (cause: unknown): Error => refuse(`the body is not valid ${name}: ${messageOf(cause)}`, cause);
    response.body = inflate(response.body, codingNamed(name) as Coding, toError);
  }
  delete response.headers['content-encoding'];
  delete response.headers['content-length'];
  if (response.headers['transfer-encoding']) response.headers['transfer-encoding'] = 'chunked';
}

/**
 * Undoes gzip, deflate, br and zstd (from Node 22.15), stacked too, and drops the two headers that described the coded body.
 * Where there is no `node:zlib`, fetch does this job and the layer steps aside.
 */
export function decompress(options: DecompressOptions = {}): Middleware {
  checkKeys('decompress', options, ['acceptEncoding']);
  const able = typeof globalThis.process?.getBuiltinModule === 'function';
  const { acceptEncoding = able && codingNamed('zstd') ? 'gzip, deflate, br, zstd' : 'gzip, deflate, br' } = options;

  return layer({ role: 'message' }, function decompress(ctx, next) {
    if (!able) return next();
    const { headers, method } = ctx.request;
    // A range of a compressed body cannot be decoded (Fetch, "HTTP-network-or-cache fetch").
    if (acceptEncoding) headers['accept-encoding'] ??= headers.range ? 'identity' : acceptEncoding;
    return next().then(() => {
      if (ctx.response && method !== 'HEAD' && isCoded(ctx.response)) decode(ctx);
    });
  });
}
