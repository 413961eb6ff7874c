import type { CallOptions } from '../call/context';
import { keysOf } from '../keys';
import { copyData } from './copy-data';

export const CORE_OPTIONS: readonly string[] = [
  'method',
  'headers',
  'body',
  'signal',
  'state',
  'credentialOrigin',
  'use',
];

type Bag = Record<string, unknown>;

const isBag = (value: unknown): value is Bag =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

/** Lays `options` over `defaults`. Objects under the `merged` names are combined, others replaced. */
export function mergeOptions<T extends CallOptions>(
  defaults: T,
  options: T | undefined,
  merged: ReadonlySet<string>,
): T {
  const result = Object.assign({}, defaults) as Bag;
  for (const name of keysOf(options)) {
    const value = (options as Bag)[name];
    if (value === undefined) continue;
    const base = result[name];
    result[name] = merged.has(name) && isBag(base) && isBag(value) ? { ...base, ...value } : value;
  }
  return result as T;
}

/** The options of one call. Its layers may change them at any depth, and reach neither the defaults nor the caller. */
export function optionsOfCall(
  defaults: CallOptions,
  given: CallOptions | undefined,
  merged: ReadonlySet<string>,
): CallOptions {
  const options = mergeOptions(defaults, given, merged) as CallOptions & Bag;
  for (const name of Object.keys(options)) {
    options[name] = name === 'state' ? undefined : copyData(options[name], merged.has(name));
  }
  // What a caller puts in `state` stays the caller's own object: it is how layers hand things back.
  if (defaults.state || given?.state) options.state = { ...copyData(defaults.state, true), ...given?.state };
  return options;
}
