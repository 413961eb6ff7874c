// JSON.parse and JSON.stringify cannot be given a number's digits on Node 20. So a large integer
// passes through them as a string, behind a random mark that no document can foresee.
import { type JsonLimits, parseJson, stringifyJson } from '../codec/json';
import { endOfString } from '../codec/json-text';
import { tooMany } from '../codec/limits';

// The time that it takes to convert an integer grows faster than its length.
const MAX_DIGITS = 4096;

const newMark = (): string => `${crypto.getRandomValues(new Uint32Array(2)).join('-')}:`;

function markLargeIntegers(text: string, mark: string): string {
  const quoteOrLongNumber = /"|(?<![\w.+-])-?[1-9]\d{15}[\d.eE+-]*/g;
  const pieces: string[] = [];
  let copied = 0;
  for (let match = quoteOrLongNumber.exec(text); match; match = quoteOrLongNumber.exec(text)) {
    const [token] = match;
    if (token === '"') {
      quoteOrLongNumber.lastIndex = endOfString(text, match.index) + 1;
    } else if (/^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token))) {
      if (token.length > MAX_DIGITS) throw tooMany(MAX_DIGITS, 'digits in one integer');
      pieces.push(text.slice(copied, match.index), `"${mark}${token}"`);
      copied = quoteOrLongNumber.lastIndex;
    }
  }
  return pieces.join('') + text.slice(copied);
}

/** Parses JSON. An integer that a number cannot hold safely becomes a bigint. */
export function parseExactJson(text: string, limits?: JsonLimits): unknown {
  if (!/\d{16}/.test(text)) return parseJson(text, limits);
  // Checked as it is first, so that limits and syntax errors refer to the text that was sent.
  parseJson(text, limits);
  const mark = newMark();
  return JSON.parse(markLargeIntegers(text, mark), (_, item: unknown) =>
    typeof item === 'string' && item.startsWith(mark) ? BigInt(item.slice(mark.length)) : item,
  );
}

/** Writes JSON, with each bigint as an integer. */
export function stringifyExactJson(value: unknown): string {
  const mark = newMark();
  const text = stringifyJson(value, function (this: Record<string, unknown>, key, item) {
    // Some programs give BigInt a `toJSON`, which has made a string of `item` by now.
    const integer = [this[key], item].find((one) => typeof one === 'bigint');
    return integer === undefined ? item : `${mark}${integer}`;
  });
  return text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}
