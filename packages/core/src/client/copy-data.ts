import { keysOf } from '../keys';

// Copying recurses, so it has to stop somewhere. What lies deeper is shared.
const MAX_DEPTH = 500;

type Bag = Record<PropertyKey, unknown>;

/** By its prototype's prototype, since each realm, such as Jest's, has an `Object` of its own. */
function isPlainObject(value: object): value is Bag {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An object with methods is a schema, a stream or a service, which may depend on being that very object. */
function hasMethods(value: Bag): boolean {
  if (keysOf(value).some((key) => typeof value[key] === 'function')) return true;
  return Symbol.iterator in value || Symbol.asyncIterator in value;
}

function copyBuiltIn(value: object, copy: (item: unknown) => unknown): object {
  if (value instanceof URLSearchParams) return new URLSearchParams(value);
  if (value.constructor === URL) return new URL(value as URL);
  if (value.constructor === Date) return new Date(value as Date);
  if (value.constructor === Set) return new Set(value as Set<unknown>);
  if (value.constructor === Map)
    return new Map(Array.from(value as Map<unknown, unknown>, ([key, item]) => [key, copy(item)]));
  if (globalThis.Headers && value.constructor === Headers) return new Headers(value as Headers);
  if (!globalThis.FormData || value.constructor !== FormData) return value;
  const form = new FormData();
  for (const [name, item] of value as FormData) form.append(name, item);
  return form;
}

/**
 * Copies plain objects, arrays and the standard collections, at any depth. Instances of other classes are kept as
 * they are. So are objects with methods, unless `isSettings` says that the outermost is a bag of settings.
 */
export function copyData<T>(data: T, isSettings = false): T {
  if (typeof data !== 'object' || data === null) return data;
  // Data may refer to itself.
  const copies = new Map<object, object>();

  function copy(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return value;
    const known = copies.get(value);
    if (known) return known;
    if (Array.isArray(value)) return fill(value, value.slice(), depth);
    if (!isPlainObject(value)) {
      copies.set(value, value);
      copies.set(
        value,
        copyBuiltIn(value, (item) => copy(item, depth + 1)),
      );
      return copies.get(value);
    }
    if (hasMethods(value) && !(isSettings && depth === 0 && !(Symbol.iterator in value))) return value;
    return fill(value, Object.getPrototypeOf(value) ? { ...value } : Object.assign(Object.create(null), value), depth);
  }

  function fill(original: object, shallow: object, depth: number): object {
    copies.set(original, shallow);
    const members = shallow as Bag;
    for (const key of Array.isArray(shallow) ? shallow.keys() : Object.keys(shallow)) {
      if (typeof members[key] === 'object') members[key] = copy(members[key], depth + 1);
    }
    return shallow;
  }

  return copy(data, 0) as T;
}
