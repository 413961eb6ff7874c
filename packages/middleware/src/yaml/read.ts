import { type CollectionTag, Composer, type CST, Lexer, LineCounter, Parser, Schema, type Tags } from 'yaml';
import type { Payload } from '../codec/codec';
import { tooDeep, tooMany } from '../codec/limits';
import { normalizeLineEnds } from '../codec/line-ends';
import { AliasExpander } from './aliases';

export interface YamlLimits {
  maxBytes: number;
  maxTokens: number;
  maxAliasNodes: number;
}

// Each of these begins a collection or an item, which takes the memory of about three tokens.
const OPENERS = new Set(['[', '{', ',', '-', '?', '---']);

/** The library looks for an ordered map's repeated keys in quadratic time, and again when it makes the Map. */
function linearOrderedMap(): CollectionTag {
  const { knownTags } = new Schema({ schema: 'core', resolveKnownTags: true });
  const omap = knownTags['tag:yaml.org,2002:omap'] as Required<CollectionTag>;
  const pairs = knownTags['tag:yaml.org,2002:pairs'] as Required<CollectionTag>;
  const resolve: CollectionTag['resolve'] = (...given) => Object.assign(new omap.nodeClass(), pairs.resolve(...given));
  return { ...omap, resolve };
}

function weightOf(lexeme: string): number {
  if (OPENERS.has(lexeme)) return 3;
  // A text of several lines is one lexeme, but is taken apart into its lines.
  let lines = 1;
  for (let at = lexeme.indexOf('\n', 1); at >= 0; at = lexeme.indexOf('\n', at + 1)) lines += 1;
  return lines;
}

/** Counts before anything is built, since the library holds a whole document's tokens and nodes at once. */
function checkTokenCount(text: string, maxTokens: number): void {
  // No character makes more than three.
  if (3 * text.length <= maxTokens) return;
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    count += weightOf(lexeme);
    if (count > maxTokens) throw tooMany(maxTokens, 'tokens', 'yaml({ maxTokens })');
  }
}

// The composer recurses, so depth is checked on the parser's own stack while it reads.
function* tokens(text: string, maxDepth: number, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw syntaxError(token.message, token.offset, lines);
      yield token;
    }
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > maxDepth + 2) throw tooDeep(maxDepth);
  }
  yield* parser.end();
}

function syntaxError(reason: string, offset: number, lines: LineCounter): SyntaxError {
  return new SyntaxError(`${reason} (line ${lines.linePos(offset).line})`);
}

type Report = (source: unknown, code: string, message: string, isWarning?: boolean) => void;

/** A composer that keeps only the first error. It would keep every error and warning, each with a stack trace. */
function newComposer(): Composer {
  const orderedMap = linearOrderedMap();
  const customTags = (tags: Tags): Tags => [orderedMap, ...tags];
  const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: 'error', customTags });
  const reporter = composer as unknown as { onError: Report };
  const { onError } = reporter;
  let hasFailed = false;
  reporter.onError = (source, code, message, isWarning) => {
    if (isWarning || hasFailed) return;
    hasFailed = true;
    onError(source, code, message);
  };
  return composer;
}

export function readYaml(payload: Payload, { maxBytes, maxTokens, maxAliasNodes }: YamlLimits): unknown {
  const { bytes, maxDepth } = payload;
  if (bytes.length > maxBytes) throw tooMany(maxBytes, 'bytes', 'yaml({ maxBytes })');
  const text = normalizeLineEnds(payload.text());
  checkTokenCount(text, maxTokens);
  const lines = new LineCounter();
  const aliases = new AliasExpander({ maxDepth, maxAliasNodes }, (offset) => lines.linePos(offset).line);
  const values = Array.from(newComposer().compose(tokens(text, maxDepth, lines)), (document): unknown => {
    const [error] = document.errors;
    if (error) throw syntaxError(error.message, error.pos[0], lines);
    aliases.expandDocument(document.contents);
    return document.toJS();
  });
  return values.length > 1 ? values : values[0];
}
