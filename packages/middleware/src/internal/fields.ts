/** Query or form fields. A list repeats its key, and an object nests with brackets: `a[b]=1`. */
export type Fields = object | Iterable<readonly [string, unknown]>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const MAX_DEPTH = 32;

/** Flattens fields to pairs. `isLeaf` keeps objects such as files whole. */
export function flattenFields(fields: Fields, isLeaf: (value: object) => boolean = () => false): [string, unknown][] {
  const pairs: [string, unknown][] = [];
  const nests = (value: unknown): value is object =>
    Array.isArray(value) || (isRecord(value) && !isLeaf(value) && !hasOwnText(value));
  const add = (key: string, value: unknown, depth: number): void => {
    if (value === undefined || value === null) return;
    if (depth > MAX_DEPTH) throw new TypeError(`fields are circular, or nested more than ${MAX_DEPTH} deep`);
    if (!nests(value)) pairs.push([key, value]);
    else if (Array.isArray(value))
      for (const [i, item] of value.entries()) add(nests(item) ? `${key}[${i}]` : key, item, depth + 1);
    else for (const [name, item] of Object.entries(value)) add(`${key}[${name}]`, item, depth + 1);
  };
  const entries = Symbol.iterator in fields ? (fields as Iterable<[string, unknown]>) : Object.entries(fields);
  for (const [key, value] of entries) add(key, value, 0);
  return pairs;
}

// Ids and decimals from libraries are objects that say how they are written.
function hasOwnText(value: object): boolean {
  return typeof value.toString === 'function' && String(value) !== '[object Object]';
}

export function fieldText(key: string, value: unknown): string {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Date') return (value as Date).toISOString();
  const text = String(value);
  if (
    typeof value === 'function' ||
    typeof value === 'symbol' ||
    ArrayBuffer.isView(value) ||
    (typeof value === 'object' && text === `[object ${kind}]`)
  ) {
    throw new TypeError(`the field "${key}" is a ${kind}, which cannot be written as text`);
  }
  return text;
}

/** `application/x-www-form-urlencoded`. */
export function encodeFields(fields: Fields | string): string {
  if (typeof fields === 'string') return new URLSearchParams(fields).toString();
  return new URLSearchParams(
    flattenFields(fields).map(([key, value]): [string, string] => [key, fieldText(key, value)]),
  ).toString();
}
