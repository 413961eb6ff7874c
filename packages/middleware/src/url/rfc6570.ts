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

function expandVariable(operator: string, spec: string, values: Readonly<Record<string, unknown>>): string[] {
  const [, name = '', length, explode] = /^(.*?)(?::(\d+)|(\*))?$/s.exec(spec) as RegExpExecArray;
  const key = decodeURIComponent(name);
  const value = Object.hasOwn(values, key) ? values[key] : undefined;
  if (!isDefined(value)) return [];

  const unsafe = operator === '+' || operator === '#' ? NOT_IN_URI : NOT_UNRESERVED;
  const encode = (item: unknown): string => String(item).replace(unsafe, percentEncode);
  const pair = (label: string, text: string): string =>
    text === '' && operator === ';' ? encode(label) : `${encode(label)}=${text}`;
  const named = (text: string): string => (/[;?&]/.test(operator) ? pair(key, text) : text);

  if (typeof value !== 'object') return [named(encode(length ? [...String(value)].slice(0, +length).join('') : value))];
  if (Array.isArray(value)) {
    const items = value.filter(isDefined).map(encode);
    return explode || items.length === 0 ? items.map(named) : [named(items.join(','))];
  }
  const entries = Object.entries(value as object).filter(([, item]) => isDefined(item));
  if (explode || entries.length === 0) return entries.map(([label, item]) => pair(label, encode(item)));
  return [named(entries.flat().map(encode).join(','))];
}

/** Expands an RFC 6570 template, level 4. A variable without a value expands to nothing. */
export function expandUriTemplate(template: string, values: Readonly<Record<string, unknown>>): string {
  return template.replace(/\{([+#./;?&=,!@|]?)([^}]*)(\}?)/g, (_, operator: string, list: string, close: string) => {
    const style = OPERATORS[operator];
    if (!close) throw new TypeError('the template has a "{" that is never closed');
    if (!style) throw new TypeError(`the template operator "${operator}" is reserved`);
    const parts = list.split(',').flatMap((spec) => expandVariable(operator, spec, values));
    return parts.length > 0 ? style[0] + parts.join(style[1]) : '';
  });
}
