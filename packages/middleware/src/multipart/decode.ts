import { toBytes } from '@shallot/core/kit';
import { asUtf8, decodeText } from '../codec/charset';
import type { Payload } from '../codec/codec';
import { unescapeBytes } from '../codec/escapes';
import { tooMany } from '../codec/limits';
import { charsetOf, parametersOf } from '../codec/media-type';
import { type RawPart, splitParts } from './split';

const MAX_PARTS = 100_000;
const MAX_HEAD_BYTES = 16 * 1024;

const readLatin1 = (bytes: Uint8Array): string => decodeText(bytes, { charset: 'windows-1252' });

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

function headersOf(head: Uint8Array): Map<string, string> {
  if (head.length > MAX_HEAD_BYTES) throw tooMany(MAX_HEAD_BYTES, 'bytes in the headers of a part');
  const unfolded = (asUtf8(head) ?? readLatin1(head)).replace(/\r?\n(?=[ \t])/g, '');
  const lines = unfolded.matchAll(/^([\w-]+)[ \t]*:([^\r\n]*)/gm);
  return new Map(Array.from(lines, ([, name = '', value = '']) => [name.toLowerCase(), value.trim()]));
}

/** A name from Content-Disposition, in any of the three ways that senders escape one. */
function nameIn(parameters: Map<string, string>, key: 'name' | 'filename'): string | undefined {
  // RFC 8187: filename*=UTF-8''na%C3%AFve.txt
  const [, charset, escaped] = /^([\w-]*)'[\w-]*'(.*)/.exec(parameters.get(`${key}*`) ?? '') ?? [];
  if (escaped) return decodeText(unescapeBytes(toBytes(escaped), '%'), { charset: charset || undefined });
  const name = parameters.get(key);
  // RFC 2047, as .NET writes it.
  const [, base64] = /^=\?utf-8\?b\?([\w+/=]*)\?=$/i.exec(name ?? '') ?? [];
  if (base64) return decodeText(fromBase64(base64));
  // As browsers write quotes and line breaks.
  return name?.replace(/%(22|0d|0a)/gi, decodeURIComponent);
}

function undoTransferEncoding(content: Uint8Array, encoding = 'binary'): Uint8Array {
  if (/^base64$/i.test(encoding)) return fromBase64(readLatin1(content));
  if (!/^quoted-printable$/i.test(encoding)) return content;
  return unescapeBytes(toBytes(readLatin1(content).replace(/=\r?\n/g, '')), '=');
}

function textOf(content: Uint8Array, charset: string | undefined): string | undefined {
  try {
    return charset ? decodeText(content, { charset, strict: true }) : asUtf8(content);
  } catch {
    return undefined;
  }
}

function addPart(form: FormData, part: RawPart, formCharset: string | undefined): void {
  const headers = headersOf(part.head);
  const disposition = parametersOf(headers.get('content-disposition') ?? '');
  const filename = nameIn(disposition, 'filename');
  const name = nameIn(disposition, 'name');
  if (name === undefined) throw new SyntaxError('a part has no name');
  const type = headers.get('content-type');
  const content = undoTransferEncoding(part.content, headers.get('content-transfer-encoding'));
  const text = filename === undefined ? textOf(content, charsetOf(type) ?? formCharset) : undefined;
  // Bytes that are not text stay bytes, with or without a file name.
  form.append(name, text ?? new File([content as never], filename ?? 'blob', { type: type ?? 'text/plain' }));
}

/** Reads `multipart/form-data` (RFC 7578). The platform's reader refuses much that the RFC allows. */
export function decodeMultipart({ bytes, contentType, charset }: Payload): FormData {
  const boundary = parametersOf(contentType).get('boundary');
  if (!boundary) throw new SyntaxError('its Content-Type names no boundary');
  const parts: RawPart[] = [];
  for (const part of splitParts(bytes, boundary)) {
    if (parts.push(part) > MAX_PARTS) throw tooMany(MAX_PARTS, 'parts');
  }
  const form = new FormData();
  for (const part of parts) addPart(form, part, charset);
  return form;
}
