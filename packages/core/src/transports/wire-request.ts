import { isBytesInput, toBytes } from '../body/bytes';
import { openBody } from '../body/read';
import { isBodySource, isOneShot, type RequestBody, sizeOf } from '../body/request-body';
import type { Context } from '../call/context';
import { inThisContext } from '../callback';
import { isShallotError, messageOf, ShallotError } from '../errors';
import { userInfoCredentials } from '../http/credentials';
import { type HeaderValue, headerText, type RequestHeaders } from '../http/headers';
import { responseUrl } from '../http/message';
import { keysOf } from '../keys';
import type { Transport, WireRequest } from './transport';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const NOT_FIELD_VALUE = /[^\t\x20-\x7e\x80-\xff]/;
// Longer bodies go in slices, so that a slow upload shows progress and is not taken for silence.
const SLICE = 256 * 1024;
const spentStreams = new WeakSet<object>();

const invalid = ({ request }: Context, reason: string, cause?: unknown): ShallotError =>
  new ShallotError('INVALID_REQUEST', reason, { request, cause });

const isSpace = (char: string | undefined): boolean => char === ' ' || char === '\t' || char === '\r' || char === '\n';

/** Without the white space around it, as fetch sends it. `trim` would also take a Latin-1 no-break space. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isSpace(text[start])) start += 1;
  while (start < end && isSpace(text[end - 1])) end -= 1;
  return text.slice(start, end);
}

/** The request's headers as they will be sent, before any that frame the body or come from the URL are added. */
export function wireHeaders(ctx: Context): RequestHeaders {
  const given: Record<string, HeaderValue> = ctx.request.headers;
  const foreign = ctx.credentials && ctx.request.url.origin !== ctx.origin ? ctx.credentials : undefined;
  const headers: RequestHeaders = {};
  for (const key of keysOf(given)) {
    const value = given[key];
    if (value === undefined || value === null) continue;
    // Only the start of a bad name is shown: the rest may be a whole header line, secret included.
    if (!TOKEN.test(key)) throw invalid(ctx, `the header name starting "${/^[\w-]*/.exec(key)}" is not valid`);
    const name = key.toLowerCase();
    const text = trimmed(headerText(name, value));
    if (NOT_FIELD_VALUE.test(text)) {
      throw invalid(ctx, `the header ${name} holds a line break, a control character or text beyond Latin-1`);
    }
    if (foreign?.[name] !== value) headers[name] = text;
  }
  return headers;
}

/** The chunks of a body. They are read in the call's async context, though it is a socket that asks for them. */
function upload(ctx: Context, body: RequestBody, length: number | undefined): AsyncGenerator<Uint8Array> {
  const chunks = checkedChunks(ctx, body, length);
  return Object.assign(chunks, { next: inThisContext(chunks.next.bind(chunks)) });
}

async function* checkedChunks(ctx: Context, body: RequestBody, length: number | undefined): AsyncGenerator<Uint8Array> {
  let total = 0;
  let last: Uint8Array | undefined;
  try {
    const stream = openBody(body);
    ctx.onEnd(() => stream.cancel());
    for await (const chunk of stream) {
      total += chunk.length;
      if (length !== undefined && total > length) break;
      // Held back until the source has ended: with it, the server would take the body for whole.
      if (total === length) last = chunk;
      else yield* slices(chunk);
    }
  } catch (cause) {
    ctx.throwIfAborted();
    throw isShallotError(cause)
      ? cause
      : invalid(ctx, `the request body could not be read: ${messageOf(cause)}`, cause);
  }
  if (length !== undefined && total !== length) {
    throw invalid(
      ctx,
      `the request body is ${total < length ? 'shorter' : 'longer'} than its declared ${length} bytes`,
    );
  }
  if (last) yield* slices(last);
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += SLICE) yield bytes.subarray(start, start + SLICE);
}

function frame(ctx: Context, headers: RequestHeaders, size: number | undefined): number | undefined {
  const declared = headers['content-length'];
  if (headers['transfer-encoding'] !== undefined) {
    delete headers['content-length'];
    return size;
  }
  if (declared === undefined) {
    if (size !== undefined) headers['content-length'] = String(size);
    return size;
  }
  if (!/^\d+$/.test(declared)) throw invalid(ctx, 'content-length is not a whole number');
  if (size !== undefined && size !== Number(declared)) {
    throw invalid(ctx, `content-length is ${declared}, but the body has ${size} bytes`);
  }
  return Number(declared);
}

function wireBody(ctx: Context, headers: RequestHeaders): WireRequest['body'] {
  const { body } = ctx.request;
  if (body === undefined || body === null) {
    if (headers['content-length'] !== undefined) frame(ctx, headers, 0);
    return undefined;
  }
  if (isBytesInput(body)) {
    const bytes = toBytes(body);
    frame(ctx, headers, bytes.length);
    return bytes.length > SLICE ? upload(ctx, bytes, bytes.length) : bytes;
  }
  if (isBodySource(body)) return upload(ctx, body, frame(ctx, headers, body.size));
  if (!isOneShot(body)) {
    throw invalid(ctx, 'the body must be text, bytes, a Blob or a stream; for an object, use json, form or multipart');
  }
  if (spentStreams.has(body) || (body as { readableEnded?: boolean }).readableEnded) {
    throw invalid(ctx, 'the request body is a stream that has been read, and cannot be sent again');
  }
  spentStreams.add(body);
  return upload(ctx, body, frame(ctx, headers, sizeOf(body)));
}

/** The checks and the framing that every transport would otherwise repeat. */
export function toWireRequest(ctx: Context, { anyScheme }: Transport): WireRequest {
  let { method, url } = ctx.request;
  if (typeof url === 'string') url = new URL(url);
  if (!TOKEN.test(method)) throw invalid(ctx, 'the method is not valid');
  if (!anyScheme && url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw invalid(ctx, 'the URL must be http or https');
  }
  const headers = wireHeaders(ctx);
  const userInfo = userInfoCredentials(url);
  if (userInfo) {
    headers.authorization ??= userInfo;
    url = new URL(responseUrl(url));
  }
  return { method: method.toUpperCase(), url, headers, body: wireBody(ctx, headers) };
}
