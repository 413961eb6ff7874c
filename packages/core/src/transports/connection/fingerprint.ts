import { createHash, randomUUID } from 'node:crypto';

// Settings are never nested deeper; the bound is for an object that holds itself.
const MAX_DEPTH = 4;

const ids = new WeakMap<object, string>();

/** Random, so that processes which share a cache never give two objects the same one. */
function idOf(object: object): string {
  const id = ids.get(object) ?? randomUUID();
  ids.set(object, id);
  return id;
}

function isData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

function describe(value: unknown, depth: number): string {
  if (ArrayBuffer.isView(value))
    return `<${Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')}>`;
  if (typeof value === 'function') return idOf(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(String(value));
  // An agent may be a plain object, whose members change as it works.
  if (depth === MAX_DEPTH || !isData(value) || 'addRequest' in value || 'dispatch' in value) return idOf(value);
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${entries.map(([name, member]) => `${JSON.stringify(name)}:${describe(member, depth + 1)}`).sort()}}`;
}

/**
 * A digest that is equal for equal settings. Text, bytes, lists and plain objects count by what they
 * hold; a function or any other object is equal only to itself.
 */
export function fingerprint(settings: object): string {
  return createHash('sha256').update(describe(settings, 0)).digest('base64url');
}
