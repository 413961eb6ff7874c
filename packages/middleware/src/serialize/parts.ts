import type { RequestBody } from '@shallot/core';
import { isRequestBody } from '@shallot/core/kit';
import { type Fields, fieldText, flattenFields } from '../http/fields';
import type { Part } from '../multipart';

/** A multipart field that names its file or its type. */
export interface FileField {
  value: RequestBody;
  filename?: string | undefined;
  type?: string | undefined;
}

function isFileField(field: object): field is FileField {
  if (!('value' in field) || !isRequestBody(field.value)) return false;
  const keys = Object.keys(field);
  return (
    (keys.length > 1 || typeof field.value !== 'string') && keys.every((key) => /^(value|filename|type)$/.test(key))
  );
}

function toPart(name: string, field: unknown): Part {
  if (typeof field !== 'object' || !(isRequestBody(field) || isFileField(field as object))) {
    return { name, value: fieldText(name, field) };
  }
  const { value, filename, type }: FileField = isRequestBody(field) ? { value: field } : (field as FileField);
  if (typeof value === 'string') return { name, value, filename, type };
  // A File has a name and a type; a stream from `fs` has a path.
  const own = value as { name?: string; type?: string; path?: unknown };
  const basename = typeof own.path === 'string' ? own.path.replace(/.*[/\\]/s, '') : undefined;
  return {
    name,
    value,
    filename: filename ?? own.name ?? basename ?? 'blob',
    type: type ?? (own.type || 'application/octet-stream'),
  };
}

export function toParts(fields: Fields): Part[] {
  return flattenFields(fields, (value) => isRequestBody(value) || isFileField(value)).map(([name, field]) =>
    toPart(name, field),
  );
}
