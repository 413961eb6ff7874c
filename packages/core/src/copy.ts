/** A shallow copy that will be added to. On Node 20, adding to a spread copy is ten times as slow. */
export function copy<T extends object>(source: T): T {
  return Object.assign({}, source);
}

/**
 * For an object literal that lives as long as a call. With many calls in flight, V8 starts making
 * such a literal in its old space, where it keeps all it holds alive long after. It never does so with a copy.
 */
export const young: <T extends object>(literal: T) => T = copy;
