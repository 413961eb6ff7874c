import { randomBytes } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { isBytesInput, toBytes } from '@shallot/core/kit';
import { encodeMultipart, type MultipartBody, type Part } from '@shallot/middleware/multipart';
import { Data, defaultBoundary, File } from './multipartform';

const TEXT_TYPE = /^text\/|json|xml|yaml|javascript|charset=utf-?8/i;

function filePart(name: string, { path, filename, contentType }: File): Part {
  const stats = statSync(path);
  const size = stats.isFile() ? stats.size : undefined;
  return { name, filename, type: contentType, length: size, value: { size, stream: () => createReadStream(path) } };
}

function dataPart(name: string, { filename, contentType, data }: Data): Part {
  if (!isBytesInput(data))
    throw new TypeError(`the content of the multipart field "${name}" is neither text nor bytes`);
  // Programs pass images and the like as "binary" strings, with one character for each byte.
  const isBinary = typeof data === 'string' && !TEXT_TYPE.test(contentType) && !/[\u0100-\uffff]/.test(data);
  const value = isBinary ? Buffer.from(data, 'latin1') : toBytes(data);
  return { name, filename: String(filename), type: contentType, length: value.length, value };
}

function toPart(name: string, field: unknown): Part {
  if (field instanceof File) return filePart(name, field);
  if (field instanceof Data || isBytesInput((field as Data).data)) return dataPart(name, field as Data);
  if (isBytesInput(field)) return { name, value: toBytes(field) };
  if (typeof field === 'object' && /^\[object \w+\]$/.test(String(field))) {
    throw new TypeError(`the multipart field "${name}" is an object: give text, bytes, file() or data()`);
  }
  return { name, value: toBytes(String(field)) };
}

const mayHoldBoundary = ({ value }: Part): boolean =>
  !isBytesInput(value) || Buffer.from(toBytes(value)).includes(defaultBoundary);

// As long as the fixed one, so that the body's length does not vary.
const randomBoundary = (): string => randomBytes(15).toString('hex').slice(1);

/** With restler's fixed boundary, which recorded fixtures hold, unless content could end its own part with it. */
export function multipartBody(fields: unknown): MultipartBody {
  const parts = Object.entries(fields ?? {}).flatMap(([name, given]) => {
    const values = [given].flat().filter((field) => field !== undefined && field !== null);
    return values.map((field) => toPart(name, field));
  });
  return encodeMultipart(parts, parts.some(mayHoldBoundary) ? randomBoundary() : defaultBoundary);
}
