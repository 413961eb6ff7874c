export type Done = (error?: Error | null) => void;

/** Sorts out the arguments of `end([chunk[, encoding]][, callback])`. */
export function endArguments(
  first: unknown,
  second: unknown,
  third: unknown,
): { chunk: unknown; encoding: unknown; done: Done | undefined } {
  if (typeof first === 'function') return { chunk: undefined, encoding: undefined, done: first as Done };
  if (typeof second === 'function') return { chunk: first, encoding: undefined, done: second as Done };
  return { chunk: first, encoding: second, done: typeof third === 'function' ? (third as Done) : undefined };
}
