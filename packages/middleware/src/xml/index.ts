import { Builder, Parser, type ParserOptions } from 'xml2js';
import { type CodecLayer, codec, decodeText, type Payload } from '../codec';
import { declaredEncoding } from '../codec/charset';
import { tooDeep } from '../codec/depth';
import { checkKeys } from '../settings/check';

export interface XmlOptions {
  /** The options of xml2js's Parser. Loosely typed, since xml2js ships no types. */
  parser?: object | undefined;
  /** The options of xml2js's Builder. */
  builder?: object | undefined;
}

// The sax parser that xml2js drives; its typings leave it out.
interface Sax {
  onopentag(tag: unknown): void;
  onclosetag(name: string): void;
  onerror(error: Error): void;
  onend(): void;
  write(text: string): { close(): void };
}

// sax counts lines from zero, and says where on lines of their own.
function syntaxError({ message }: Error): SyntaxError {
  const [, reason, line, column] = /^(.*)\nLine: (\d+)\nColumn: (\d+)/s.exec(message) ?? [];
  return new SyntaxError(reason ? `${reason} (line ${Number(line) + 1}, column ${column})` : message);
}

// xml2js reports at the end of the first element and ignores the rest, so the parse is watched.
function parseDocument(text: string, maxDepth: number, options: ParserOptions | undefined): unknown {
  const parser = new Parser({ ...options, async: false });
  const sax = (parser as unknown as { saxParser: Sax }).saxParser;
  const { onopentag, onclosetag } = sax;
  let depth = 0;
  let document: { value: unknown } | undefined;
  sax.onopentag = (tag) => {
    if (document) throw new SyntaxError('it has more than one root element');
    if (++depth > maxDepth) throw tooDeep(maxDepth);
    onopentag(tag);
  };
  sax.onclosetag = (name) => {
    depth -= 1;
    onclosetag(name);
  };
  sax.onerror = (error) => {
    throw syntaxError(error);
  };
  sax.onend = () => {};
  parser.on('end', (value: unknown) => {
    document = { value };
  });
  sax.write(text).close();
  if (!document) throw new SyntaxError('it has no root element');
  return document.value;
}

function decode({ bytes, charset, maxDepth }: Payload, options: ParserOptions | undefined): unknown {
  const text = decodeText(bytes, { charset: charset ?? declaredEncoding(bytes), strict: true });
  if (!/\S/.test(text)) return undefined;
  // XML 1.0 section 2.11, which sax leaves out.
  return parseDocument(text.replace(/\r\n?/g, '\n'), maxDepth, options);
}

/** A codec for XML and `+xml` types, on xml2js. Entities declared in a DTD are never expanded. */
export function xml(options: XmlOptions = {}): CodecLayer {
  checkKeys('xml', options, ['parser', 'builder']);
  return codec({
    name: 'xml',
    types: /^(application|text)\/xml$|\+xml$/,
    decode: (payload) => decode(payload, options.parser),
    encode: (value) => new Builder(options.builder).buildObject(value),
  });
}
