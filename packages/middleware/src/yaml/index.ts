import { Composer, type CST, Lexer, LineCounter, Parser, stringify } from 'yaml';
import { type CodecLayer, codec, type Payload } from '../codec';
import { tooDeep } from '../codec/depth';
import { checkAmount, checkKeys } from '../settings/check';
import { AliasExpander } from './aliases';

export interface YamlOptions {
  /** The most nodes that aliases may add to a body. Default: 100,000. */
  maxAliasNodes?: number | undefined;
}

// The composer recurses, so depth is checked on the parser's own stack while it reads.
function* tokens(text: string, maxDepth: number, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > maxDepth + 2) throw tooDeep(maxDepth);
  }
  yield* parser.end();
}

function decode(payload: Payload, maxAliasNodes: number): unknown {
  const { maxDepth } = payload;
  const text = payload.text().replace(/\r\n?/g, '\n');
  const lines = new LineCounter();
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  const aliases = new AliasExpander({ maxDepth, maxAliasNodes }, lineAt);
  const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: 'error' });
  const values = Array.from(composer.compose(tokens(text, maxDepth, lines)), (document): unknown => {
    const [error] = document.errors;
    if (error) throw new SyntaxError(`${error.message} (line ${lineAt(error.pos[0])})`);
    aliases.expandDocument(document.contents);
    return document.toJS();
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
