import type { RequestBody } from '@shallot/core';
import { isRequestBody, streamableBlob } from '@shallot/core/kit';
import { type Fields, fieldText, flattenFields } from '../http/fields';
import type { Part } from '../multipart';
import { fileTypeOf } from '../multipart/file-type';

/** A multipart field that names its file, its type or its size. */
export interface FileField {
  /** The content. */
  value: RequestBody;
  /** Default: the name of the File or of the stream's file; or `blob`. Text is no file without one. */
  filename?: string | undefined;
  /** Default: the type of the Blob, or else that of the file name's extension. */
  type?: string | undefined;
  /** The bytes that a stream will give. With it, a form that holds the stream can have a Content-Length. */
  size?: number | undefined;
}

function isFileField(field: object): field is FileField {
  if (!('value' in field) || !isRequestBody(field.value)) return false;
  const keys = Object.keys(field);
  // `{ value: 'M' }` and `{ value: 'M', size: 2 }` are ordinary nested fields.
  if (typeof field.value === 'string')
    return keys.length > 1 && keys.every((key) => /^(value|filename|type)$/.test(key));
  return keys.every((key) => /^(value|filename|type|size)$/.test(key));
}

function toPart(name: string, field: unknown): Part {
  if (typeof field !== 'object' || !(isRequestBody(field) || isFileField(field as object))) {
    return { name, value: fieldText(name, field) };
  }
  const { value, filename, type, size }: FileField = isRequestBody(field) ? { value: field } : (field as FileField);
  if (typeof value === 'string') return { name, value, filename, type: type ?? fileTypeOf(filename) };
  if (size !== undefined && !(Number.isSafeInteger(size) && size >= 0)) {
    throw new TypeError(`the size of the field "${name}" must be a whole number of bytes`);
  }
  // A File has a name and a type; a stream from `fs` has a path.
  const own = value as { name?: string; type?: string; path?: string | Uint8Array };
  const ownName = own.name ?? own.path?.toString().replace(/.*[/\\]/s, '');
  return {
    name,
    value,
    size,
    filename: filename ?? ownName ?? 'blob',
    type: type ?? (own.type || fileTypeOf(filename) || fileTypeOf(ownName) || 'application/octet-stream'),
  };
}

export function toParts(fields: Fields): Part[] {
  return flattenFields(fields, (value) => isRequestBody(value) || isFileField(value)).map(([name, field]) =>
    toPart(name, streamableBlob(field)),
  );
}
