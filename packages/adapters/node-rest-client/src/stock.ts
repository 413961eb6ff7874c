import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { isRequestBody } from '@shallot/core/kit';
import type { Emit, Entry, Parser, Serializer } from './types';
import { encodeFields } from './url';

type Xml2js = typeof import('xml2js');
type Headed = { headers: Readonly<Record<string, unknown>> };

const xml2js = (): Xml2js => require('xml2js');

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

function match(this: Entry<never>, { headers }: Headed): boolean {
  const name =
    'content-type' in headers ? 'content-type' : Object.keys(headers).find((key) => /^content-type$/i.test(key));
  const type = name && headers[name] && compact(String(headers[name]));
  return this.contentTypes?.some((listed) => listed === type || compact(listed) === type) ?? false;
}

/** UTF-8 if that is what the bytes are, whatever their label; otherwise the charset that is declared. */
function textOf(bytes: Buffer, response: IncomingMessage | undefined): string {
  if (isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  const { charsetOf, decodeText } = require('@shallot/middleware/codec') as typeof import('@shallot/middleware/codec');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  try {
    return decodeText(bytes, { charset: charsetOf(response?.headers['content-type']) ?? declared });
  } catch {
    return bytes.toString();
  }
}

const parseJson: Parser['parse'] = (bytes, emit, done, response) => {
  const text = textOf(bytes, response);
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
  // xml2js may call back more than once, and does so before it returns.
  let first: { error: unknown; data?: unknown } | undefined;
  xml2js().parseString(textOf(bytes, response), { ...this.options, async: false }, (error, data) => {
    first ??= { error, data };
  });
  if (first?.error) emit('error', `${XML_FAILURE}. error: [${first.error}]`);
  done(first?.data);
}

/** Objects are encoded; text, bytes and streams go as they are. */
function encoding(encode: (this: Serializer, data: object) => string): Serializer['serialize'] {
  return function (this: Serializer, data, _, done) {
    done(typeof data === 'object' && !isRequestBody(data) ? encode.call(this, data as object) : data);
  };
}

const toJson = encoding((data) => JSON.stringify(data));
const toForm = encoding((data) => encodeFields(data));
const toText = encoding((data) => String(data ?? ''));
const toXml = encoding(function (data) {
  return new (xml2js().Builder)(this.options).buildObject(data);
});

function regular<Own>(name: string, types: readonly string[], own: Own): Entry<Headed> & Own {
  return { name, isDefault: false, contentTypes: [...types], match, ...own };
}

/** New objects each time: programs change their `options` and `contentTypes`. */
export function stockParsers(): Parser[] {
  const parsers: Parser[] = [
    regular('XML', XML_TYPES, { options: { explicitArray: false }, parse: parseXml }),
    regular('JSON', JSON_TYPES, { parse: parseJson }),
    { name: 'DEFAULT', isDefault: true, parse: (bytes, _, done) => done(bytes) },
  ];
  for (const parser of parsers) stock.add(parser);
  return parsers;
}

export function stockSerializers(): Serializer[] {
  return [
    regular('XML', XML_TYPES, { options: {}, serialize: toXml }),
    regular('JSON', JSON_TYPES, { serialize: toJson }),
    regular('FORM-ENCODED', FORM_TYPES, { encode: encodeFields, serialize: toForm }),
    { name: 'DEFAULT', isDefault: true, serialize: toText },
  ];
}
