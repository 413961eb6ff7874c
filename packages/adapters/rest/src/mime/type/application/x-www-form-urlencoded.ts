import { tagOf } from '../../../chain/client';
import { readForm, writeForm } from '../../../message/form';

const read = readForm;

function write(fields: unknown): string {
  const isWritten = typeof fields === 'string' || tagOf(fields) === 'URLSearchParams';
  return isWritten ? String(fields) : writeForm(fields as object);
}

export = { read, write };
