// Written out because std-uritemplate escapes `%C3` again in `{+x}`, and leaves control characters raw.

// RFC 6570 appendix A: what starts an expansion, and what separates its values.
const OPERATORS: Record<string, readonly [first: string, separator: string]> = {
  '': ['', ','],
  '+': ['', ','],
  '#': ['#', ','],
  '.': ['.', '.'],
  '/': ['/', '/'],
  ';': [';', ';'],
  '?': ['?', '&'],
  '&': ['&', '&'],
};

const NOT_UNRESERVED = /[^\w.~-]/gu;
const NOT_IN_URI = /%(?![\dA-Fa-f]{2})|[^\w.~:/?#[\]@!$&'()*+,;=%-]/gu;

export const isDefined = (value: unknown): boolean => value !== undefined && value !== null;

function percentEncode(char: string): string {
  const encoded = encodeURIComponent(char);
  return encoded === char ? `%${char.charCodeAt(0).toString(16).toUpperCase()}` : encoded;
}

/** One variable of an expression: `name`, `name:3` or `name*`. */
export interface Variable {
  readonly name: string;
  /** How many characters of the value are used. */
  readonly length: number | undefined;
  readonly explode: boolean;
}

export function parseVariable(spec: string): Variable {
  const [, name = '', length, explode] = /^(.*?)(?::(\d+)|(\*))?$/s.exec(spec) as RegExpExecArray;
  return { name: decodeURIComponent(name), length: length ? Number(length) : undefined, explode: Boolean(explode) };
}

function expandVariable(operator: string, { name, length, explode }: Variable, value: unknown): string[] {
  if (!isDefined(value)) return [];
  const unsafe = operator === '+' || operator === '#' ? NOT_IN_URI : NOT_UNRESERVED;
  const encode = (item: unknown): string => String(item).replace(unsafe, percentEncode);
  const pair = (label: string, text: string): string =>
    text === '' && operator === ';' ? encode(label) : `${encode(label)}=${text}`;
  const named = (text: string): string => (/[;?&]/.test(operator) ? pair(name, text) : text);

  if (typeof value !== 'object') {
    return [named(encode(length === undefined ? value : [...String(value)].slice(0, length).join('')))];
  }
  if (Array.isArray(value)) {
    const items = value.filter(isDefined).map(encode);
    return explode || items.length === 0 ? items.map(named) : [named(items.join(','))];
  }
  const entries = Object.entries(value as object).filter(([, item]) => isDefined(item));
  if (explode || entries.length === 0) return entries.map(([label, item]) => pair(label, encode(item)));
  return [named(entries.flat().map(encode).join(','))];
}

/** The text for one expression. `values` are those of `variables`, in order. */
export function expandExpression(operator: string, variables: readonly Variable[], values: readonly unknown[]): string {
  const style = OPERATORS[operator];
  if (!style) throw new TypeError(`the template operator "${operator}" is reserved`);
  const parts: string[] = [];
  for (const [i, variable] of variables.entries())
    for (const part of expandVariable(operator, variable, values[i])) parts.push(part);
  return parts.length > 0 ? style[0] + parts.join(style[1]) : '';
}

/** Expands an RFC 6570 template, level 4. A variable without a value expands to nothing. */
export function expandUriTemplate(template: string, values: Readonly<Record<string, unknown>>): string {
  return template.replace(/\{([+#./;?&=,!@|]?)([^}]*)(\}?)/g, (_, operator: string, list: string, close: string) => {
    if (!close) throw new TypeError('the template has a "{" that is never closed');
    const variables = list.split(',').map(parseVariable);
    const valueOfVariable = ({ name }: Variable): unknown => (Object.hasOwn(values, name) ? values[name] : undefined);
    return expandExpression(operator, variables, variables.map(valueOfVariable));
  });
}
