import { Composer, type CST, Lexer, LineCounter, Parser, stringify } from 'yaml';
import { type CodecLayer, codec, type Payload } from '../codec';
import { checkAmount, checkKeys } from '../internal/invalid';

export interface YamlOptions {
  /** The most nodes that aliases may add to a document. Default: 100,000. */
  maxAliasNodes?: number | undefined;
}

// The composer recurses, so depth is checked on the parser's own stack while it reads.
function* tokens(text: string, maxDepth: number, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > maxDepth + 2) throw new RangeError(`it is nested more than ${maxDepth} deep`);
  }
  yield* parser.end();
}

// An alias shares its anchor's value, so it costs nothing here and everything to whoever walks it.
function checkExpansion(root: unknown, maxDepth: number, maxAliasNodes: number): void {
  const seen = new Set<object>();
  let added = 0;
  const walk = (value: unknown, depth: number, repeated: boolean): void => {
    if (repeated && ++added > maxAliasNodes)
      throw new RangeError(`its aliases expand to more than ${maxAliasNodes} nodes`);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
    if (depth >= maxDepth) throw new RangeError(`it is nested more than ${maxDepth} deep, or an alias holds itself`);
    const again = repeated || seen.has(value);
    seen.add(value);
    for (const item of Symbol.iterator in value ? (value as Iterable<unknown>) : Object.values(value))
      walk(item, depth + 1, again);
  };
  walk(root, 0, false);
}

function decode(payload: Payload, maxAliasNodes: number): unknown {
  const text = payload.text().replace(/\r\n?/g, '\n');
  const lines = new LineCounter();
  const documents = [
    ...new Composer({ merge: true, logLevel: 'error' }).compose(tokens(text, payload.maxDepth, lines)),
  ];
  const values = documents.map((document) => {
    const [error] = document.errors;
    if (error) throw new SyntaxError(`${error.message} (line ${lines.linePos(error.pos[0]).line})`);
    const value: unknown = document.toJS({ maxAliasCount: maxAliasNodes });
    checkExpansion(value, payload.maxDepth, maxAliasNodes);
    return value;
  });
  return values.length > 1 ? values : values[0];
}

/** A codec for YAML 1.2 and `+yaml` types. A stream of several documents gives an array. */
export function yaml(options: YamlOptions = {}): CodecLayer {
  checkKeys('yaml', options, ['maxAliasNodes']);
  const { maxAliasNodes = 100_000 } = options;
  checkAmount('maxAliasNodes', maxAliasNodes);
  return codec({
    name: 'yaml',
    types: /^(application|text)\/(x-)?ya?ml$|\+yaml$/,
    decode: (payload) => decode(payload, maxAliasNodes),
    encode: (value) => stringify(value),
  });
}
