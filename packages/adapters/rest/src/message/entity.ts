import { isBytesInput, toBytes } from '@shallot/core/kit';
import { isObject, tagOf } from '../chain/client';
import type { Request, RequestHeaders, Response } from '../types';
import { spellingIn } from './headers';
import { fromUtf8 } from './utf8';

type Codec = typeof import('@shallot/middleware/codec');
type Multipart = typeof import('@shallot/middleware/multipart');

/** The bodies that cannot be had back from their text. */
const lossy = new WeakMap<object, { text: string; bytes: Uint8Array }>();

function inDeclaredCharset(bytes: Uint8Array, contentType: string | undefined): string | undefined {
  const { charsetFor, decodeText }: Codec = require('@shallot/middleware/codec');
  const charset = charsetFor(bytes, contentType);
  try {
    return charset && !/^utf-?8$/.test(charset) ? decodeText(bytes, { charset }) : undefined;
  } catch {
    return undefined; // An unknown charset: UTF-8 is the best guess left.
  }
}

/** Sets the entity to the body's text. UTF-8 comes first, since servers often label it as something else. */
export function setText(response: Partial<Response>, bytes: Uint8Array, contentType: string | undefined): void {
  let text = fromUtf8(bytes);
  if (text.includes('\ufffd') || text.includes('\0')) {
    text = inDeclaredCharset(bytes, contentType) ?? text;
    lossy.set(response, { text, bytes });
  }
  response.entity = text;
}

/** The bytes behind an entity that is text or bytes. */
export function bytesOf(response: Partial<Response>): Uint8Array | undefined {
  const { entity } = response;
  const kept = lossy.get(response);
  if (kept && kept.text === entity) return kept.bytes;
  return isBytesInput(entity) ? toBytes(entity) : undefined;
}

function encodeForm(form: FormData): ReturnType<Multipart['encodeMultipart']> {
  const { encodeMultipart }: Multipart = require('@shallot/middleware/multipart');
  const parts = Array.from(form, ([name, value]) =>
    typeof value === 'string'
      ? { name, value: value.replace(/\r?\n|\r/g, '\r\n') }
      : { name, value, filename: value.name, type: value.type || 'application/octet-stream' },
  );
  return encodeMultipart(parts);
}

/** A request's headers and body as the core takes them. */
export function contentOf(request: Request): { headers: RequestHeaders; body: unknown } {
  let body: unknown = request.entity || undefined;
  if (body === undefined) return { headers: request.headers, body };
  const headers = { ...request.headers };
  if (isObject(body) && tagOf(body) === 'FormData') {
    const form = encodeForm(body as unknown as FormData);
    headers[spellingIn(headers, 'content-type') ?? 'Content-Type'] = form.contentType;
    body = form.body;
  }
  // Callers count characters, not bytes, and the body would arrive cut short.
  const length = spellingIn(headers, 'content-length');
  if (length && isBytesInput(body)) headers[length] = toBytes(body).length;
  return { headers, body };
}
