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
  // Programs pass images and the like as "binary" strings, with one character for each byte.
  const isBinary = typeof data === 'string' && !TEXT_TYPE.test(contentType) && !/[\u0100-\uffff]/.test(data);
  const value = isBinary ? Buffer.from(data, 'latin1') : toBytes(data);
  return { name, filename: String(filename), type: contentType, length: value.length, value };
}

function toPart(name: string, field: unknown): Part {
  if (field instanceof File) return filePart(name, field);
  if (field instanceof Data || isBytesInput((field as Data).data)) return dataPart(name, field as Data);
  return { name, value: toBytes(isBytesInput(field) ? field : String(field)) };
}

const mayHoldBoundary = ({ value }: Part): boolean =>
  !isBytesInput(value) || Buffer.from(toBytes(value)).includes(defaultBoundary);

/** With restler's fixed boundary, which recorded fixtures hold, unless content could end its own part with it. */
export function multipartBody(fields: unknown): MultipartBody {
  const parts = Object.entries(fields ?? {})
    .filter(([, field]) => field !== undefined && field !== null)
    .map(([name, field]) => toPart(name, field));
  const random = (): string => randomBytes(15).toString('hex').slice(1);
  return encodeMultipart(parts, parts.some(mayHoldBoundary) ? random() : defaultBoundary);
}
