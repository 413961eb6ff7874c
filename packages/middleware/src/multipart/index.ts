import type { BodySource, OneShotBody, RequestBody } from '@shallot/core';
import { isBodySource, isBytesInput, isOneShot, openBody, toBytes } from '@shallot/core/kit';

export interface Part {
  name: string;
  value: RequestBody;
  filename?: string | undefined;
  /** The part's Content-Type. */
  type?: string | undefined;
  /** Written as the part's Content-Length, which RFC 7578 does not ask for and some servers do. */
  length?: number | undefined;
}

export interface MultipartBody {
  /** With the boundary. */
  contentType: string;
  /** Can be sent again, and has a size, unless a part is a stream. */
  body: BodySource | OneShotBody;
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
  const pieces = [...parts.flatMap((part) => [headOf(part, boundary), part.value, '\r\n']), `--${boundary}--\r\n`].map(
    (piece): Piece => (isBytesInput(piece) ? toBytes(piece) : piece),
  );
  const contentType = `multipart/form-data; boundary=${boundary}`;
  if (pieces.some(isOneShot)) return { contentType, body: read(pieces) };

  const size = pieces.reduce(
    (sum, piece) => sum + (isBodySource(piece) ? (piece.size ?? Number.NaN) : (piece as Uint8Array).length),
    0,
  );
  const toBlob = (): Blob | undefined =>
    pieces.every((piece) => isBytesInput(piece) || piece instanceof Blob) ? new Blob(pieces as never) : undefined;
  return { contentType, body: { size: Number.isNaN(size) ? undefined : size, stream: () => read(pieces), toBlob } };
}
