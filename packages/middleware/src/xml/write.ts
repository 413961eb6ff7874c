// xml2js writes any object as its own properties, so a Date, a URL or a Map would become an empty
// element. Each value is first made text, a list or a plain object, or is refused.
import { Builder, type BuilderOptions } from 'xml2js';
import { DEFAULT_MAX_DEPTH } from '../codec/limits';
import { fieldText, isRecord, kindOf } from '../http/fields';

type Content = string | Content[] | { [name: string]: Content };

interface Keys {
  attrkey: string;
  charkey: string;
}

// The builder's key for text. No element can have this name, so one can be named `_`.
const TEXT_KEY = '<text';

function simplify(value: unknown): unknown {
  const kind = kindOf(value);
  if (kind === 'Map') return Object.fromEntries(value as Map<string, unknown>);
  if (kind === 'Set') return [...(value as Set<unknown>)];
  // An invalid Date's JSON is null, and a Buffer's is a list of numbers; `fieldText` refuses both.
  if (kind === 'Date' || ArrayBuffer.isView(value) || typeof value !== 'object') return value;
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

function attributesOf(given: unknown, key: string): Content {
  const attributes = simplify(given);
  if (!isRecord(attributes)) throw new TypeError(`the attributes under "${key}" must be an object`);
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(present.map(([name, value]) => [name, fieldText(name, simplify(value))]));
}

/** A list that is one element's whole content has no name to repeat, so its items must bring their own. */
function checkUnnamedList(name: string, content: Content): Content {
  if (Array.isArray(content) && !content.every(isRecord)) {
    throw new TypeError(`the items of the list in "${name}" need an element name, as in { item: [1, 2] }`);
  }
  return content;
}

/** Whether it is an instance of a class that has only private fields and getters. */
function hidesItsData(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null && Object.keys(value).length === 0;
}

function contentOf(name: string, given: unknown, keys: Keys, depth: number): Content {
  if (depth > 2 * DEFAULT_MAX_DEPTH) throw new TypeError('it is circular, or nested too deeply');
  const value = simplify(given);
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) {
    return Array.from(value, (item) => checkUnnamedList(name, contentOf(name, item, keys, depth + 1)));
  }
  if (!isRecord(value)) return fieldText(name, value);
  if (hidesItsData(value)) throw new TypeError(`the field "${name}" has no properties to write; give it a toJSON`);
  const entries: [string, Content][] = [];
  for (const [key, child] of Object.entries(value)) {
    if (child === undefined || (child === null && key === keys.attrkey)) continue;
    const content = key === keys.attrkey ? attributesOf(child, key) : contentOf(key, child, keys, depth + 1);
    entries.push([key === keys.charkey && typeof content === 'string' ? TEXT_KEY : key, content]);
  }
  return Object.fromEntries(entries);
}

export function writeXml(value: unknown, options: BuilderOptions): string {
  const { attrkey = '$', charkey = '_', rootName = 'root' } = options;
  const document = checkUnnamedList(rootName, contentOf(rootName, value, { attrkey, charkey }, 0));
  // As in xml2js, an object's only key names the root element, unless `rootName` does.
  const [only, ...others] = isRecord(document) && rootName === 'root' ? Object.entries(document) : [];
  const namesRoot = only && others.length === 0 && only[0] !== attrkey && only[0] !== TEXT_KEY;
  const [name, content] = namesRoot ? only : [rootName, document];
  const builder = new Builder({ ...options, rootName: 'root', charkey: TEXT_KEY });
  return builder.buildObject({ [name]: checkUnnamedList(name, content as Content) });
}
