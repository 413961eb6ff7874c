import { tagOf } from '../../../internal/client';
import { readForm, writeForm } from '../../../internal/form';

const read = readForm;

function write(fields: unknown): string {
  const isWritten = typeof fields === 'string' || tagOf(fields) === 'URLSearchParams';
  return isWritten ? String(fields) : writeForm(fields as object);
}

export = { read, write };
