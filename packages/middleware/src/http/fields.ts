/** Query or form fields. A list repeats its key, and an object nests with brackets: `a[b]=1`. */
export type Fields = object | Iterable<readonly [string, unknown]>;

const MAX_DEPTH = 32;

/** The kind of a value, which unlike `instanceof` holds across realms: `Date`, `FormData`, `Object`. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Whether it has `pipe`. The `form-data` package's forms have that, and no other way to be read. */
export const isPipeable = (value: unknown): boolean => typeof (value as { pipe?: unknown } | null)?.pipe === 'function';

/** Whether it is a bag of fields. Ids and decimals from libraries are objects too, but say how they are written. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || kindOf(value) !== 'Object' || isPipeable(value)) return false;
  return typeof (value as object).toString !== 'function' || String(value) === '[object Object]';
}

function entriesOf(fields: Fields): (readonly [string, unknown])[] {
  if (typeof fields === 'object' && fields !== null && !isPipeable(fields)) {
    if (!(Symbol.iterator in fields)) return Object.entries(fields);
    const entries = [...(fields as Iterable<[string, unknown]>)];
    if (entries.every(Array.isArray)) return entries;
  }
  throw new TypeError('fields must be an object, or pairs of name and value');
}

/** Flattens fields to pairs. `isLeaf` keeps objects such as files whole. */
export function flattenFields(fields: Fields, isLeaf: (value: object) => boolean = () => false): [string, unknown][] {
  const pairs: [string, unknown][] = [];
  const nests = (value: unknown): value is object => Array.isArray(value) || (isRecord(value) && !isLeaf(value));
  const add = (key: string, value: unknown, depth: number): void => {
    if (value === undefined || value === null) return;
    if (depth > MAX_DEPTH) throw new TypeError(`fields are circular, or nested more than ${MAX_DEPTH} deep`);
    if (!nests(value)) {
      pairs.push([key, value]);
    } else if (Array.isArray(value)) {
      for (const [i, item] of value.entries()) add(nests(item) ? `${key}[${i}]` : key, item, depth + 1);
    } else {
      for (const [name, item] of Object.entries(value)) add(`${key}[${name}]`, item, depth + 1);
    }
  };
  for (const [key, value] of entriesOf(fields)) add(key, value, 0);
  return pairs;
}

export function fieldText(key: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const kind = kindOf(value);
  if (kind === 'Date') return (value as Date).toISOString();
  const text = String(value);
  const isData = typeof value !== 'function' && typeof value !== 'symbol' && !ArrayBuffer.isView(value);
  if (isData && text !== `[object ${kind}]`) return text;
  throw new TypeError(
    `the field "${key}" is a ${isPipeable(value) ? 'stream' : kind}, which cannot be written as text`,
  );
}

// Anything but printable ASCII; `#`, which would end a query; and a `%` that starts no escape.
const NEEDS_ESCAPE = /[^!-~]+|#|%(?![\dA-Fa-f]{2})/g;

const escapeText = (text: string): string => new URLSearchParams([['', text]]).toString().slice(1);

/** `application/x-www-form-urlencoded`. Text is taken as encoded already, so its escapes are kept. */
export function encodeFields(fields: Fields | string): string {
  if (typeof fields === 'string') return fields.replace(/^\?/, '').replace(NEEDS_ESCAPE, escapeText);
  const encoded = new URLSearchParams();
  for (const [key, value] of flattenFields(fields)) encoded.append(key, fieldText(key, value));
  return encoded.toString();
}
