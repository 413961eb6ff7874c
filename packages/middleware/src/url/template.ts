import { fieldText, isRecord } from '../http/fields';
import { BoundedMap } from '../stores/bounded-map';
import { expandExpression, isDefined, parseVariable, type Variable } from './rfc6570';

export type TemplateScalar = string | number | boolean | bigint | Date;

/** The values for an RFC 6570 template: text, numbers, lists or flat objects. */
export type TemplateParams = Readonly<
  Record<
    string,
    TemplateScalar | readonly TemplateScalar[] | Readonly<Record<string, TemplateScalar | undefined>> | null | undefined
  >
>;

// Closed or not: a malformed expression must not pass for text.
const BRACES = /\{[^{}]*\}?/g;
// Names may be wider than RFC 6570's, for `{user-id}`, OData's `{?$top}` and `{?filter[name]}`.
const NAME = String.raw`(?:[\p{L}\d_.$[\]-]|%[\dA-Fa-f]{2})+`;
const VARIABLE = String.raw`${NAME}(?::[1-9]\d*|\*)?`;
const EXPRESSION = new RegExp(String.raw`^\{([+#./;?&]?)(${VARIABLE}(?:,${VARIABLE})*)\}$`, 'u');
const FIRST_NAME = new RegExp(String.raw`^\{[\s+#./;?&=,!@|]*(${NAME})`, 'u');
const PLAIN_EXPRESSION = /^\{[+#./;?&]?[\w.%*:,-]+\}$/;
const JSON_OR_GUID = /^\{("|[\da-f]{8}-[\da-f-]{27}\})/i;
const STRAY_BRACE = /^[^{}?#]*\}/;
const DOT_SEGMENT = /(?:^|[/\\])(?:\.|%2e){1,2}(?=[/\\]|$)/gi;
const MALFORMED = 'the URL has a malformed {expression}; write a brace that is text as %7B or %7D';

const dotSegments = (url: string): number => url.replace(/[?#].*/s, '').match(DOT_SEGMENT)?.length ?? 0;

/** A pair of braces in a template. It has no `variables` if it is no well-formed expression. */
interface Braces {
  readonly text: string;
  readonly at: number;
  readonly operator: string;
  readonly variables: readonly Variable[] | undefined;
}

// A program has few templates, and calls each many times. The limit is in characters.
const parsed = new BoundedMap<string, readonly Braces[]>(100_000, { sizeOf: (_, template) => template.length });

function bracesIn(template: string): readonly Braces[] {
  const known = parsed.get(template);
  if (known) return known;
  const found = Array.from(template.matchAll(BRACES), ({ 0: text, index: at }) => {
    const [, operator = '', list] = EXPRESSION.exec(text) ?? [];
    return { text, at, operator, variables: variablesIn(list) };
  });
  parsed.set(template, found);
  return found;
}

function variablesIn(list: string | undefined): Variable[] | undefined {
  try {
    return list?.split(',').map(parseVariable);
  } catch {
    return undefined; // A name has escapes that are not UTF-8.
  }
}

/** The place of the first `?` or `#`. A `{?page}` thus starts in the path, and what follows it does not. */
function endOfPath(template: string): number {
  const at = template.search(/[?#]/);
  return at < 0 ? template.length : at;
}

/** Whether braces in a query are an expression. They are as often JSON, GraphQL or a JSONPath. */
function isExpressionInQuery(braces: string, params: TemplateParams, callHasParams: boolean): boolean {
  const namesParam = Object.hasOwn(params, FIRST_NAME.exec(braces)?.[1] ?? '');
  if (callHasParams) return namesParam || PLAIN_EXPRESSION.test(braces) || /^\{[?&#]/.test(braces);
  return EXPRESSION.test(braces) && (namesParam || /^\{[&#]/.test(braces));
}

/** The value with text in place of each scalar. */
function substitution({ name }: Variable, params: TemplateParams): unknown {
  const value = Object.hasOwn(params, name) ? params[name] : undefined;
  const text = (item: unknown): string | undefined => (isDefined(item) ? fieldText(name, item) : undefined);
  if (typeof value !== 'object') return text(value);
  if (Array.isArray(value)) return value.map(text);
  if (!isRecord(value)) return text(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, text(item)]));
}

function expandBraces({ text, operator, variables }: Braces, params: TemplateParams): string {
  if (!variables) throw new TypeError(MALFORMED);
  const values = variables.map((variable) => substitution(variable, params));
  if ((operator === '' || operator === '+') && !values.some(isDefined)) {
    throw new TypeError(`params has no value for ${text}`);
  }
  return expandExpression(operator, variables, values);
}

/**
 * Expands an RFC 6570 template. It is stricter where the result would quietly name another resource:
 * `{id}` and `{+id}` must have a value, and no value may become an empty, `.` or `..` segment.
 */
export function expandTemplate(template: string, params: TemplateParams, callHasParams: boolean): string {
  const pathEnd = endOfPath(template);
  let expanded = '';
  let done = 0;
  // RFC 6570 is followed but for the mark between fields: `{?a}{&b}` without `a` would put `b` in the path.
  const append = (text: string, startsField: boolean): void => {
    expanded += startsField ? (expanded.includes('?') ? '&' : '?') + text.slice(1) : text;
  };
  const appendUpTo = (at: number): void =>
    append(template.slice(done, at), done > pathEnd && done < at && template[done] === '&');

  for (const expression of bracesIn(template)) {
    const { text: braces, at } = expression;
    const inPath = at < pathEnd;
    if (inPath ? JSON_OR_GUID.test(braces) : !isExpressionInQuery(braces, params, callHasParams)) continue;
    const text = expandBraces(expression, params);
    if (text === '' && inPath && isWholeSegment(template, braces, at)) {
      throw new TypeError(`the value for ${braces} is empty, which would name another path`);
    }
    appendUpTo(at);
    append(text, text !== '' && (braces[1] === '?' || (braces[1] === '&' && !inPath)));
    done = at + braces.length;
  }
  appendUpTo(template.length);
  if (STRAY_BRACE.test(expanded)) throw new TypeError(MALFORMED);
  const dots = dotSegments(expanded);
  if (dots > 0 && dots > dotSegments(template.replace(BRACES, 'x'))) {
    throw new TypeError('a path parameter may not be "." or "..", which would name another path');
  }
  return expanded;
}

function isWholeSegment(template: string, braces: string, at: number): boolean {
  const after = template.slice(at + braces.length);
  return !/^\{[+#./;?&]/.test(braces) && template[at - 1] === '/' && /^($|[/?#]|\{[/?#])/.test(after);
}

/** Whether an expression of the template has one of these variables. */
export function namesAny(template: string, names: readonly string[]): boolean {
  if (names.some((name) => template.includes(`{${name}}`))) return true;
  return bracesIn(template).some(({ variables }) => variables?.some(({ name }) => names.includes(name)));
}
