import { toBytes } from '@shallot/core/kit';
import { encodeFields, type Fields } from '../http/fields';
import { asUtf8, decodeText } from './charset';
import type { Codec, Payload } from './codec';
import { unescapeBytes } from './escapes';
import { tooMany } from './limits';

const MAX_FIELDS = 1_000_000;

function decodeField(field: string, charset: string | undefined): string {
  const text = field.includes('+') ? field.split('+').join(' ') : field;
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray `%` is text, and the escapes of an older form are bytes in its own charset.
    const bytes = unescapeBytes(toBytes(text), '%');
    return asUtf8(bytes) ?? decodeText(bytes, { charset });
  }
}

function decode(payload: Payload): Record<string, string | string[] | undefined> {
  // A line break in a value is escaped, so one at the end is no part of the form.
  const pairs = payload
    .text()
    .replace(/^\?|\r?\n$/g, '')
    .split('&', MAX_FIELDS + 1);
  if (pairs.length > MAX_FIELDS) throw tooMany(MAX_FIELDS, 'fields');
  const fields = new Map<string, string[]>();
  for (const pair of pairs.filter(Boolean)) {
    const [, rawName = '', rawValue = ''] = /^([^=]*)=?(.*)/s.exec(pair) ?? [];
    const name = decodeField(rawName, payload.charset);
    const value = decodeField(rawValue, payload.charset);
    const values = fields.get(name);
    if (values) values.push(value);
    else fields.set(name, [value]);
  }
  return Object.fromEntries(Array.from(fields, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

export const formCodec: Codec = {
  name: 'form',
  types: ['application/x-www-form-urlencoded'],
  decode,
  encode: (value) => encodeFields(value as Fields),
};
