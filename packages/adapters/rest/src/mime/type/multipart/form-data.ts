import { isObject, tagOf } from '../../../chain/client';

function fieldOf(value: unknown): string | Blob {
  if (value instanceof Blob) return value;
  if (isObject(value) && Symbol.asyncIterator in value)
    throw new TypeError('FormData cannot hold a stream: use a Blob');
  return ArrayBuffer.isView(value) ? new Blob([value as never]) : String(value);
}

/** Takes FormData, a form element or an object. The root client adds the boundary. */
function write(value: unknown): FormData {
  if (tagOf(value) === 'FormData') return value as FormData;
  if (!isObject(value)) throw new Error(`Unable to create FormData from object ${value}`);
  if (tagOf(value) === 'HTMLFormElement') return Reflect.construct(FormData, [value]);
  const form = new FormData();
  for (const [name, field] of Object.entries(value)) form.append(name, fieldOf(field));
  return form;
}

export = { write };
