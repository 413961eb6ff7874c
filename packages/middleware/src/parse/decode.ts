import { type Context, isShallotError, readBody, ShallotError } from '@shallot/core';
import { ByteStream, messageOf, openBody } from '@shallot/core/kit';
import { decodeText } from '../codec/charset';
import type { Codec, Payload } from '../codec/codec';
import { charsetFor } from '../codec/find-charset';
import { charsetOf, mediaTypeOf } from '../codec/media-type';
import { findCodec, textCodec } from '../codec/registry';

const COMPRESSED = /zip|deflate|br|zstd|compress|lz|xz|snappy/i;

export interface Reading {
  maxBytes: number;
  maxDepth: number;
  /** Default: the one for the response's Content-Type. */
  codec?: Codec | undefined;
}

function textOrBytes(
  bytes: Uint8Array,
  charset: string | undefined,
  strict = charset === undefined,
): string | Uint8Array {
  try {
    const text = decodeText(bytes, { charset, strict });
    return text.includes('\0') ? bytes : text;
  } catch {
    return bytes;
  }
}

/** Buffers the body and sets `data`. `body` then yields the same bytes, for layers further out. */
export function readData(ctx: Context, reading: Reading): Promise<void> | void {
  const { response } = ctx;
  // A small body comes with its headers, and needs no promise.
  const arrived = ByteStream.is(response.body) && response.body.readArrived(reading.maxBytes);
  return arrived ? decode(ctx, arrived, reading) : awaitData(ctx, reading);
}

async function awaitData(ctx: Context, reading: Reading): Promise<void> {
  let bytes: Uint8Array;
  try {
    bytes = await readBody(ctx, reading.maxBytes);
  } catch (error) {
    if (ctx.response.status >= 400 && isShallotError(error, 'PARSE')) return;
    throw error;
  }
  await decode(ctx, bytes, reading);
}

function decode(ctx: Context, bytes: Uint8Array, { maxDepth, codec: forced }: Reading): Promise<void> | void {
  const { response } = ctx;
  response.body = openBody(bytes);
  if (bytes.length === 0 && forced?.name !== 'bytes' && forced !== textCodec) return;

  const contentType = response.headers['content-type'] ?? '';
  const charset = charsetOf(contentType);
  const codec = forced ?? (contentType ? findCodec(ctx, mediaTypeOf(contentType), 'decode') : undefined);
  // JSON that is labelled as HTML, say, has JSON's rules for its charset.
  const readAs = forced && `application/${forced.name}`;
  const payload: Payload = {
    bytes,
    contentType,
    charset,
    maxDepth,
    text: () => decodeText(bytes, { charset: charsetFor(bytes, contentType, readAs), strict: true }),
  };
  try {
    const coding = response.headers['content-encoding'];
    if (coding && codec?.name !== 'bytes' && COMPRESSED.test(coding)) {
      throw new TypeError(`its content coding, ${coding}, has not been undone`);
    }
    if (!forced && isPartial(ctx)) {
      response.data = codec === textCodec || !codec ? losslessText(bytes, charset) : bytes;
      return;
    }
    const data = codec ? codec.decode?.(payload) : losslessText(bytes, undefined);
    if (typeof (data as PromiseLike<unknown> | undefined)?.then === 'function') {
      return awaitCodec(ctx, data, payload, codec);
    }
    response.data = data;
  } catch (cause) {
    giveUp(ctx, cause, payload, codec);
  }
}

async function awaitCodec(ctx: Context, data: unknown, payload: Payload, codec: Codec | undefined): Promise<void> {
  try {
    ctx.response.data = await data;
  } catch (cause) {
    giveUp(ctx, cause, payload, codec);
  }
}

function giveUp({ request, response }: Context, cause: unknown, payload: Payload, codec: Codec | undefined): void {
  response.data = textOrBytes(payload.bytes, charsetFor(payload.bytes, payload.contentType));
  // With an error status, the status is the news: a proxy's HTML page is often labelled as JSON.
  if (response.status >= 300) return;
  // JSON.parse quotes the body, line breaks included.
  const why = messageOf(cause).replace(/\s+/g, ' ');
  const reason = `the body cannot be read as ${codec?.name ?? 'text'}: ${why}`;
  const code = isShallotError(cause, 'TOO_LARGE') ? 'TOO_LARGE' : 'PARSE';
  throw new ShallotError(code, reason, { request, response, cause });
}

/** For bytes that may not be text, or may begin or end within a character. */
function losslessText(bytes: Uint8Array, charset: string | undefined): string | Uint8Array {
  // Binary formats often start with a zero byte, which a data format would take for UTF-16.
  if (bytes[0] === 0 || bytes[1] === 0) return bytes;
  return textOrBytes(bytes, charset, true);
}

/** Whether the body is some of a document's bytes. APIs also answer 206 with a whole page of a list. */
function isPartial({ request, response }: Context): boolean {
  if (response.status !== 206) return false;
  // A browser hides Content-Range unless the server exposes it.
  const range = response.headers['content-range'] ?? request.headers.range ?? '';
  const [, last, length] = /^bytes[ =]0-(\d+)\/(\d+)$/i.exec(range) ?? [];
  return /^bytes\b/i.test(range) && Number(last) + 1 !== Number(length);
}
