// Secrets are found by their place in the bytes and cut out. Parsing a body and writing it again would round
// its long numbers, and lose its spacing, its escapes and its repeated keys.
import { isSecretKey, toBytes } from '@shallot/core/kit';
import { endOfString } from '../codec/json-text';
import { mediaTypeOf } from '../codec/media-type';
import { ByteBuffer } from '../streams/byte-buffer';
import { fromLatin1, textOf, toLatin1 } from '../streams/text';
import { type IsSecret, isUsuallyData, REDACTED } from './redactor';

/** Where a secret starts and ends. */
type Span = readonly [start: number, end: number];

/** Finds the secrets in a body that is given as one character for each byte. */
type Finder = (text: string, isSecret: IsSecret) => Iterable<Span>;

const SNIFFED_BYTES = 1024;

const asUtf8 = (name: string): string => (/[\x80-\xff]/.test(name) && textOf(fromLatin1(name))) || name;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** The end of the JSON string, object or array that starts at `start`; or of the text, if it is cut short. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at += 1) {
    const char = text[at];
    if (char === '"') at = endOfString(text, at);
    else if (char === '{' || char === '[') depth += 1;
    else if (char === '}' || char === ']') depth -= 1;
    if (depth === 0) return Math.min(at + 1, text.length);
  }
  return text.length;
}

function memberName(quoted: string): string {
  try {
    return JSON.parse(asUtf8(quoted));
  } catch {
    return quoted.slice(1, -1);
  }
}

// It takes JSON lines and broken JSON too: their passwords are still passwords.
function* jsonSecrets(text: string, isSecret: IsSecret): Iterable<Span> {
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at)) {
    const nameStart = at;
    at = endOfString(text, at) + 1;
    const colon = matchAt(/\s*:\s*/y, text, at);
    if (colon === undefined) continue;
    const name = memberName(text.slice(nameStart, at));
    if (!isSecret(name)) continue;
    const start = at + colon.length;
    const number = matchAt(/-?\d[\d.eE+-]*/y, text, start);
    if (isSecretKey(name) && isUsuallyData(name, number !== undefined)) continue;
    if (number === undefined && !matchAt(/["[{]/y, text, start)) continue;
    at = number === undefined ? endOfValue(text, start) : start + number.length;
    yield [start, at];
  }
}

function* formSecrets(text: string, isSecret: IsSecret): Iterable<Span> {
  for (const { 0: field, 1: key = '', index } of text.matchAll(/(?<=^|&)([^&=]*)=[^&]*/g)) {
    const [name = ''] = /[%+\x80-\xff]/.test(key) ? new URLSearchParams(`${asUtf8(key)}=`).keys() : [key];
    if (isSecret(name)) yield [index + key.length + 1, index + field.length];
  }
}

function partName(head: string): string | undefined {
  const disposition = /^content-disposition:.*/im.exec(head)?.[0] ?? '';
  const [, quoted, bare] = /;\s*name=(?:"([^"]*)"|([^\s;]+))/i.exec(disposition) ?? [];
  return quoted ?? bare;
}

function* multipartSecrets(text: string, isSecret: IsSecret): Iterable<Span> {
  const [first, delimiter, newline] = /^(--.+?)[ \t]{0,80}(\r?\n)/m.exec(text) ?? [];
  if (!first) return;
  for (let start = text.indexOf(first); start < text.length; ) {
    const next = text.indexOf(`${newline}${delimiter}`, start + 1);
    const end = next < 0 ? text.length : next;
    const part = text.slice(start, end);
    const gap = /\r?\n\r?\n/.exec(part);
    const name = gap && partName(part.slice(0, gap.index));
    if (gap && name && isSecret(asUtf8(name))) yield [start + gap.index + gap[0].length, end];
    start = end;
  }
}

// JSON and forms are often sent as plain text, so the shape counts as much as the label.
function finderFor(bytes: Uint8Array, type: string): Finder | undefined {
  if (type.startsWith('multipart/')) return multipartSecrets;
  const start = toLatin1(bytes.subarray(0, SNIFFED_BYTES));
  if (/json/.test(type) || /^(\xef\xbb\xbf)?\s*[[{]/.test(start)) return jsonSecrets;
  if (type === 'application/x-www-form-urlencoded') return formSecrets;
  // The padding of base64 is not the sign of a field.
  return /^[\w.%[\]-]+=(?!=?$)[^ \t\r\n]*$/.test(start) ? formSecrets : undefined;
}

/** Hides the secret fields of a form, multipart or JSON body. Every other byte stays as it is. */
export function redactBody(bytes: Uint8Array, contentType: string | undefined, isSecret: IsSecret): Uint8Array {
  const find = finderFor(bytes, mediaTypeOf(contentType));
  if (!find) return bytes;
  const mask = toBytes(find === jsonSecrets ? `"${REDACTED}"` : REDACTED);
  const redacted = new ByteBuffer();
  let copied = 0;
  for (const [start, end] of find(toLatin1(bytes), isSecret)) {
    redacted.append(bytes.subarray(copied, start));
    redacted.append(mask);
    copied = end;
  }
  if (copied === 0) return bytes;
  redacted.append(bytes.subarray(copied));
  return redacted.take();
}
