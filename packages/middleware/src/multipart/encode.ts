import type { BodySource, OneShotBody, RequestBody } from '@shallot/core';
import { isBytesInput, isOneShot, openBody, toBytes, withSize } from '@shallot/core/kit';
import { measure } from './measure';

/** One part of a form. */
export interface Part {
  /** The name of its field. */
  name: string;
  /** Its content. */
  value: RequestBody;
  /** Makes the part a file. */
  filename?: string | undefined;
  /** The part's Content-Type. */
  type?: string | undefined;
  /** Written as the part's Content-Length, which RFC 7578 does not ask for and some servers do. */
  length?: number | undefined;
  /** The bytes that `value` will give, for a stream that cannot be measured. */
  size?: number | undefined;
}

/** A form that is ready to be sent. */
export interface MultipartBody {
  /** With the boundary. */
  contentType: string;
  /** Can be sent again, unless a part is a stream. */
  body: BodySource | OneShotBody;
  /** The length of `body` in bytes, if every part can be measured. */
  size?: number | undefined;
}

type Piece = Uint8Array | BodySource | OneShotBody;

// As browsers do (HTML, "multipart/form-data encoding algorithm"). Many servers read a backslash as
// an escape, so one before the closing quote is hidden too.
const quote = (text: string): string => `"${text.replace(/["\r\n]|\\$/g, encodeURIComponent)}"`;

function headOf({ name, filename, type, length }: Part, boundary: string): string {
  if (type && /[^\t\x20-\x7e]/.test(type)) throw new TypeError(`the type of the part ${quote(name)} is not valid`);
  const file = filename === undefined ? '' : `; filename=${quote(filename)}`;
  const lines = [`--${boundary}`, `Content-Disposition: form-data; name=${quote(name)}${file}`];
  if (length !== undefined) lines.push(`Content-Length: ${Number(length)}`);
  if (type) lines.push(`Content-Type: ${type}`);
  return `${lines.join('\r\n')}\r\n\r\n`;
}

async function* read(pieces: readonly Piece[]): AsyncGenerator<Uint8Array> {
  for (const piece of pieces) {
    if (isBytesInput(piece)) yield piece;
    else yield* openBody(piece);
  }
}

function randomBoundary(): string {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0'));
  return `shallot-${digits.join('')}`;
}

/** Encodes `multipart/form-data` (RFC 7578) as a stream. Files are read only as they are sent. */
export function encodeMultipart(parts: readonly Part[], boundary: string = randomBoundary()): MultipartBody {
  const pieces: Piece[] = [];
  let size: number | undefined = 0;
  const add = (content: RequestBody, statedSize?: number): void => {
    const piece = isBytesInput(content) ? toBytes(content) : content;
    const pieceSize = statedSize ?? measure(piece);
    size = size === undefined || pieceSize === undefined ? undefined : size + pieceSize;
    pieces.push(piece);
  };
  for (const part of parts) {
    add(headOf(part, boundary));
    add(part.value, part.size);
    add('\r\n');
  }
  add(`--${boundary}--\r\n`);

  const contentType = `multipart/form-data; boundary=${boundary}`;
  if (pieces.some(isOneShot)) return { contentType, size, body: withSize(read(pieces), size) };
  const toBlob = (): Blob | undefined =>
    pieces.every((piece) => isBytesInput(piece) || piece instanceof Blob) ? new Blob(pieces as never) : undefined;
  return { contentType, size, body: { size, stream: () => read(pieces), toBlob } };
}
