import { Parser, type ParserOptions } from 'xml2js';
import type { Payload } from '../codec/codec';
import { tooDeep, tooMany } from '../codec/limits';
import { normalizeLineEnds } from '../codec/line-ends';
import { keepXmlNames } from '../codec/xml-names';
import { feed, type Sax } from './feed';

export interface XmlLimits {
  maxBytes: number;
  maxNodes: number;
  maxMarkupLength: number;
}

// sax counts lines from zero, and says where on lines of their own.
function syntaxError({ message }: Error): SyntaxError {
  const [, reason, line, column] = /^(.*)\nLine: (\d+)\nColumn: (\d+)/s.exec(message) ?? [];
  return new SyntaxError(reason ? `${reason} (line ${Number(line) + 1}, column ${column})` : message);
}

// xml2js reports at the end of the first element and ignores the rest, so the parse is watched.
function parseDocument(text: string, maxDepth: number, maxMarkupLength: number, options: ParserOptions): unknown {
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
  feed(sax, text, maxMarkupLength);
  if (!document) throw new SyntaxError('it has no root element');
  return document.value;
}

/** Counts by the marks that begin each node, so that a body is refused before any of it is built. */
function checkNodeCount(text: string, maxNodes: number): void {
  if (text.length <= maxNodes) return;
  // The parser starts a new piece of text at each `&`, and at each `]` of a CDATA section.
  const mark = /(<[^/]|=\s*["'])|[&\]]/g;
  let nodes = 0;
  for (const [, node] of text.matchAll(mark)) {
    nodes += node ? 1 : 0.5;
    if (nodes > maxNodes) throw tooMany(maxNodes, 'nodes', 'xml({ maxNodes })');
  }
}

export function readXml(payload: Payload, limits: XmlLimits, options: ParserOptions): unknown {
  const { maxBytes, maxNodes, maxMarkupLength } = limits;
  if (payload.bytes.length > maxBytes) throw tooMany(maxBytes, 'bytes', 'xml({ maxBytes })');
  const text = payload.text();
  if (!/\S/.test(text)) return undefined;
  checkNodeCount(text, maxNodes);
  return keepXmlNames(options, (parserOptions) =>
    parseDocument(normalizeLineEnds(text), payload.maxDepth, maxMarkupLength, parserOptions),
  );
}
