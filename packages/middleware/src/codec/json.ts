import type { Codec } from './codec';
import { tooDeep } from './depth';

const BACKSLASH = 0x5c;

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let escapes = 0;
    while (text.charCodeAt(end - 1 - escapes) === BACKSLASH) escapes += 1;
    if (escapes % 2 === 0) return end;
  }
  return text.length;
}

// JSON.parse takes any depth, but validators, loggers and JSON.stringify overflow the stack on it.
function checkDepth(text: string, maxDepth: number): void {
  if (text.length <= 2 * maxDepth) return;
  let depth = 0;
  for (let at = 0; at < text.length; at += 1) {
    const char = text[at];
    if (char === '"') at = endOfString(text, at);
    else if (char === '}' || char === ']') depth -= 1;
    else if ((char === '{' || char === '[') && ++depth > maxDepth) throw tooDeep(maxDepth);
  }
}

export const jsonCodec: Codec = {
  name: 'json',
  types: /^(application\/(x-)?json|text\/(x-)?json)$|\+json$/,
  decode(payload) {
    const text = payload.text();
    if (!/\S/.test(text)) return undefined;
    checkDepth(text, payload.maxDepth);
    return JSON.parse(text);
  },
  encode(value) {
    const text: string | undefined = JSON.stringify(value);
    if (text === undefined) throw new TypeError(`a ${typeof value} has no JSON form`);
    return text;
  },
};
