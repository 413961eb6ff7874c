// Many servers read YAML 1.1, in which `NO` is false and `22:22` is a number. What is written here
// means the same in both versions (RFC 9512 section 3.1).
import { Document, type ScalarTag, visit } from 'yaml';
import { kindOf } from '../http/fields';

// The library's own rules leave these out.
const NEEDS_QUOTES = [
  /^(=|<<)$/, // The value key and the merge key.
  /^:./, // A symbol, to Ruby.
  /^[-+]?\.?\d[\d,_:.]*$/, // Numbers with separators.
  /^\d{4}-\d\d?-\d\d?([Tt ]|$)/, // Times, in any of their spellings.
  /^(y|n|yes|no|on|off|true|false|null|[-+]?\.inf|\.nan)$/i, // Ruby ignores their case.
  /^[^\n\t]*\t[^\n]*$/, // PyYAML refuses a tab in plain text.
  /^\s+$/, // A block of blank lines loses its spaces.
];
// In 1.1 these break a line, or may not appear at all.
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

const timestamp: ScalarTag = {
  tag: 'tag:yaml.org,2002:timestamp',
  default: true,
  identify: (value) => kindOf(value) === 'Date',
  resolve: (text) => new Date(text),
  stringify: ({ value }) => (value as Date).toISOString(),
};

// In 1.1 a number with an exponent needs a point, or it is text.
const exponential: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?\d\.0e[-+]\d+$/,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};

export function writeYaml(value: unknown): string {
  const document = new Document(value, { compat: 'yaml-1.1', customTags: (tags) => [timestamp, exponential, ...tags] });
  visit(document, {
    Scalar(_, scalar) {
      const text = scalar.value;
      if (typeof text !== 'string') return;
      if (text.search(NEEDS_ESCAPE) >= 0 || NEEDS_QUOTES.some((rule) => rule.test(text))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return String(document).replace(NEEDS_ESCAPE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
