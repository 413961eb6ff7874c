/** Not by identity, since each realm, such as Jest's, has an `Object` of its own. */
const isObjectPrototype = (object: object): boolean =>
  Object.getPrototypeOf(object) === null && Object.hasOwn(object, 'isPrototypeOf');

/**
 * The enumerable keys of an object, with those that it inherits, as from `Object.create(defaults)`. Unlike `for…in`,
 * it leaves out whatever some library has put on `Object.prototype`.
 */
export function keysOf(object: object | null | undefined): string[] {
  if (object === undefined || object === null) return [];
  const own = Object.keys(object);
  const prototype = Object.getPrototypeOf(object);
  return prototype === null || isObjectPrototype(prototype) ? own : [...new Set([...own, ...keysOf(prototype)])];
}
