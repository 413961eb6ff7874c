import type { Codec } from './codec';
import { checkExtent } from './json-text';
import { DEFAULT_MAX_DEPTH, tooDeep } from './limits';
import { JSON_TYPES } from './media-type';

const DEFAULT_MAX_OBJECTS = 5_000_000;

// Text up to this length cannot make a value of more than some tens of megabytes. So it is parsed
// first and checked afterwards, which is much quicker than reading the text twice.
const SHORT_TEXT = 1024 * 1024;

export interface JsonLimits {
  maxDepth?: number | undefined;
  maxObjects?: number | undefined;
}

type Nested = unknown[] | Record<string, unknown>;

const isNested = (value: unknown): value is Nested => typeof value === 'object' && value !== null;

// JSON.parse takes any depth, but validators, loggers and JSON.stringify overflow the stack on it.
function checkDepth(value: unknown, maxDepth: number): void {
  let level = isNested(value) ? [value] : [];
  for (let depth = 1; level.length > 0; depth += 1) {
    if (depth > maxDepth) throw tooDeep(maxDepth);
    const next: Nested[] = [];
    for (const parent of level) {
      if (Array.isArray(parent)) {
        for (const item of parent) if (isNested(item)) next.push(item);
      } else {
        for (const key in parent) {
          const member = parent[key];
          if (isNested(member) && Object.hasOwn(parent, key)) next.push(member);
        }
      }
    }
    level = next;
  }
}

/** `JSON.parse` within limits. Blank text gives `undefined`. */
export function parseJson(text: string, limits: JsonLimits = {}): unknown {
  const { maxDepth = DEFAULT_MAX_DEPTH, maxObjects = DEFAULT_MAX_OBJECTS } = limits;
  if (!/\S/.test(text)) return undefined;
  if (text.length > Math.min(SHORT_TEXT, maxObjects)) {
    checkExtent(text, maxDepth, maxObjects);
    return JSON.parse(text);
  }
  const value: unknown = JSON.parse(text);
  if (text.length > 2 * maxDepth) checkDepth(value, maxDepth);
  return value;
}

/** `JSON.stringify`, which throws where that gives `undefined`. */
export function stringifyJson(value: unknown, replacer?: (key: string, value: unknown) => unknown): string {
  const text: string | undefined = JSON.stringify(value, replacer);
  if (text === undefined) throw new TypeError(`a ${typeof value} has no JSON form`);
  return text;
}

export const jsonCodec: Codec = {
  name: 'json',
  types: JSON_TYPES,
  decode: (payload) => parseJson(payload.text(), { maxDepth: payload.maxDepth }),
  encode(value) {
    try {
      return stringifyJson(value);
    } catch (cause) {
      if (!/bigint/i.test(String(cause))) throw cause;
      throw new TypeError('a BigInt needs the layer json({ bigint: true })', { cause });
    }
  },
};
