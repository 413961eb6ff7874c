import { types } from 'node:util';

// This package has its own xml2js. The shared codec needs the project's, which may be missing or too old.
const xml2js = (): typeof import('xml2js') => require('xml2js');

function parse(text: string, options: object): unknown {
  // xml2js may call back more than once, and does so before it returns.
  let first: { error: unknown; data?: unknown } | undefined;
  xml2js().parseString(text, { ...options, async: false }, (error, data) => {
    first ??= { error, data };
  });
  if (first?.error) throw first.error;
  return first?.data;
}

export function readXml(text: string, options: object | undefined): unknown {
  const { keepXmlNames } = require('@shallot/middleware/codec') as typeof import('@shallot/middleware/codec');
  return keepXmlNames(options ?? {}, (parserOptions) => parse(text, parserOptions));
}

/** A replacer for `JSON.stringify`, for the values that JSON would lose or garble. */
function writable(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const given = this[name];
  if (ArrayBuffer.isView(given) || (types.isDate(given) && value === null)) {
    throw new TypeError(`the field "${name}" holds bytes or an invalid Date, which XML cannot`);
  }
  if (types.isMap(value)) return Object.fromEntries(value);
  if (types.isSet(value)) return [...value];
  if (typeof value === 'bigint' || typeof value === 'number' || types.isRegExp(value)) return String(value);
  return value ?? null;
}

/** xml2js writes an object's own properties, so a Date, a URL or a Map must become plain data first. */
export function writeXml(data: object, options: object | undefined): string {
  return new (xml2js().Builder)(options).buildObject(JSON.parse(JSON.stringify(data, writable)));
}
