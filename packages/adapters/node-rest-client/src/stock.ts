import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { isRequestBody } from '@shallot/core/kit';
import type { Emit, Entry, Parser, RequestOptions, Serializer } from './types';
import { encodeFields } from './url';
import { readXml, writeXml } from './xml';

const JSON_TYPES = ['application/json', 'application/json;charset=utf-8'];
const XML_TYPES = ['application/xml', 'application/xml;charset=utf-8', 'text/xml', 'text/xml;charset=utf-8'];
const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain'];

/** How the stock XML parser's error starts. The original said nothing, so programs may have no listener. */
export const XML_FAILURE = 'Error parsing XML response';

const stock = new WeakSet<object>();

export function isStock(entry: object): boolean {
  return stock.has(entry);
}

const compact = (type: string): string => type.replace(/\s/g, '').toLowerCase();

function lists({ contentTypes }: Entry<never>, header: unknown): boolean {
  const type = header && compact(String(header));
  return contentTypes?.some((listed) => listed === type || compact(listed) === type) ?? false;
}

function matchResponse(this: Parser, { headers }: IncomingMessage): boolean {
  return lists(this, headers['content-type']);
}

function matchRequest(this: Serializer, { headers }: RequestOptions): boolean {
  // Of several spellings, the last is the one that is sent.
  const name = Object.keys(headers).findLast((key) => key.toLowerCase() === 'content-type');
  return lists(this, name && headers[name]);
}

/** UTF-8 if that is what the bytes are, whatever their label; otherwise the charset that is declared. */
function textOf(bytes: Buffer, response: IncomingMessage | undefined, mediaType: string): string {
  // ASCII in UTF-16 is valid UTF-8 too, but starts with a zero in one of its two bytes.
  if (bytes[0] !== 0 && bytes[1] !== 0 && isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  const { charsetFor, decodeText } = require('@shallot/middleware/codec') as typeof import('@shallot/middleware/codec');
  try {
    return decodeText(bytes, { charset: charsetFor(bytes, response?.headers['content-type'], mediaType) });
  } catch {
    return bytes.toString();
  }
}

const parseJson: Parser['parse'] = (bytes, emit, done, response) => {
  const text = textOf(bytes, response, 'application/json');
  let data: unknown;
  try {
    data = text && JSON.parse(text);
  } catch (error) {
    emit('error', `Error parsing response. response: [${text}], error: [${error}]`);
  }
  done(data);
};

function parseXml(
  this: Parser,
  bytes: Buffer,
  emit: Emit,
  done: (data: unknown) => void,
  response?: IncomingMessage,
): void {
  let data: unknown;
  try {
    data = readXml(textOf(bytes, response, 'application/xml'), this.options);
  } catch (error) {
    emit('error', `${XML_FAILURE}. error: [${error}]`);
  }
  done(data);
}

/** Objects are encoded; text, bytes and streams go as they are. */
function encoding(encode: (this: Serializer, data: object) => string): Serializer['serialize'] {
  return function (this: Serializer, data, _, done) {
    done(typeof data === 'object' && !isRequestBody(data) ? encode.call(this, data as object) : data);
  };
}

const toJson = encoding((data) => JSON.stringify(data));
const toForm = encoding(function (data) {
  return (this as Serializer & { encode: typeof encodeFields }).encode(data);
});

/** Whether `toString` would give "[object Object]" for the value or for one of its items, or is missing. */
function lacksText(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(lacksText);
  if (typeof value !== 'object' || value === null) return false;
  return typeof value.toString !== 'function' || String(value) === '[object Object]';
}

// Version 3 sent such an object as that text, which no program can have wanted. Versions 1 and 2 sent JSON.
const toText = encoding((data) => (lacksText(data) ? JSON.stringify(data) : String(data ?? '')));
const toXml = encoding(function (data) {
  return writeXml(data, this.options);
});

function regular<Own>(name: string, types: readonly string[], own: Own): Omit<Entry<never>, 'match'> & Own {
  return { name, isDefault: false, contentTypes: [...types], ...own };
}

/** New objects each time: programs change their `options` and `contentTypes`. */
export function stockParsers(): Parser[] {
  const parsers: Parser[] = [
    regular('XML', XML_TYPES, { options: { explicitArray: false }, match: matchResponse, parse: parseXml }),
    regular('JSON', JSON_TYPES, { match: matchResponse, parse: parseJson }),
    { name: 'DEFAULT', isDefault: true, parse: (bytes, _, done) => done(bytes) },
  ];
  for (const parser of parsers) stock.add(parser);
  return parsers;
}

export function stockSerializers(): Serializer[] {
  return [
    regular('XML', XML_TYPES, { options: {}, match: matchRequest, serialize: toXml }),
    regular('JSON', JSON_TYPES, { match: matchRequest, serialize: toJson }),
    regular('FORM-ENCODED', FORM_TYPES, { encode: encodeFields, match: matchRequest, serialize: toForm }),
    { name: 'DEFAULT', isDefault: true, serialize: toText },
  ];
}
