import { type Context, layer, type Middleware, ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { checkKeys } from '../internal/invalid';
import { DECODERS, inflate } from './inflate';

export interface DecompressOptions {
  /** The Accept-Encoding of requests that have none; `false` sends none. Default: `gzip, deflate, br`. */
  acceptEncoding?: string | false | undefined;
}

// Each one holds a decoder and its window, and multiplies how far a body can inflate.
const MAX_CODINGS = 5;

function decode({ request, response }: Context, header: string): void {
  const codings = header
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name && name !== 'identity');
  const refuse = (reason: string, cause?: unknown): ShallotError =>
    new ShallotError('PARSE', reason, { request, response, cause });
  // Servers put charsets and "none" here. Browsers pass such bodies on, and the header stays to say so.
  if (codings.length === 0 || !codings.every((name) => DECODERS.has(name))) return;
  if (codings.length > MAX_CODINGS) throw refuse(`the body has more than ${MAX_CODINGS} content codings`);
  for (const name of codings.reverse()) {
    const open = DECODERS.get(name);
    if (open)
      response.body = inflate(response.body, open, (cause) =>
        refuse(`the body is not valid ${name}: ${messageOf(cause)}`, cause),
      );
  }
  delete response.headers['content-encoding'];
  delete response.headers['content-length'];
}

/**
 * Undoes gzip, deflate and br, stacked too, and drops the two headers that described the coded body.
 * Where there is no `node:zlib`, fetch does this job and the layer steps aside.
 */
export function decompress(options: DecompressOptions = {}): Middleware {
  checkKeys('decompress', options, ['acceptEncoding']);
  const { acceptEncoding = 'gzip, deflate, br' } = options;
  const able = typeof globalThis.process?.getBuiltinModule === 'function';

  return layer({ role: 'message', leavesUrl: true }, async function decompress(ctx, next) {
    if (!able) return next();
    const { headers, method } = ctx.request;
    // A range of a compressed body cannot be decoded (Fetch, "HTTP-network-or-cache fetch").
    if (acceptEncoding) headers['accept-encoding'] ??= headers.range ? 'identity' : acceptEncoding;
    await next();
    const coding = ctx.response?.headers['content-encoding'];
    if (coding && method !== 'HEAD' && ctx.response.status !== 304) decode(ctx, coding);
  });
}
