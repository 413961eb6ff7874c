/** A shallow copy that will be added to. On Node 20, adding to a spread copy is ten times as slow. */
export function copy<T extends object>(source: T): T {
  return Object.assign({}, source);
}
