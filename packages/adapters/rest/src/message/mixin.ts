/** `Object.assign`, with inherited properties too: configurations are often made by `Object.create`. */
export function mixin<Target extends object = Record<string, unknown>>(
  target?: Target | null,
  ...sources: unknown[]
): Target & Record<string, unknown> {
  const result = (target || {}) as Record<string, unknown>;
  for (const source of sources as Record<string, unknown>[]) {
    for (const name in source) if (name !== '__proto__') result[name] = source[name];
  }
  return result as Target & Record<string, unknown>;
}
