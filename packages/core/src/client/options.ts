import { copy } from '../copy';
import type { HeadersInput } from '../http/headers';
import type { Layers } from '../pipeline/pipeline';

/** The options of one call. A layer adds its own by augmenting this interface. */
export interface CallOptions {
  /** Default: GET. */
  method?: string | undefined;
  headers?: HeadersInput | undefined;
  /** Text, bytes, a Blob or a stream. Anything else needs a layer that encodes it. */
  body?: unknown;
  signal?: AbortSignal | null | undefined;
  /** The first contents of `ctx.state`. */
  state?: Record<string, unknown> | undefined;
  /**
   * The origin that this call's credentials belong to. Default: the origin of its URL. Set it when
   * the URL came from a server: if that leads elsewhere, the call goes without credentials.
   */
  credentialOrigin?: string | undefined;
  /** Layers for this call alone, inside the client's. The stack is composed anew for it. */
  use?: Layers;
}

/**
 * How call options `O` decide the type of `data`. A layer adds a member that gives its type where
 * its option is present, and `never` where it is not.
 */
// biome-ignore lint/correctness/noUnusedVariables: every augmentation must repeat the parameter
// biome-ignore lint/suspicious/noEmptyInterface: an alias could not be augmented
export interface DataTypes<O> {}

export type DataOf<O> = [DataTypes<O>[keyof DataTypes<O>]] extends [never] ? unknown : DataTypes<O>[keyof DataTypes<O>];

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

const isPlain = (value: unknown): value is Bag =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);

/** Lays `options` over `defaults`. Objects under the `merged` names are combined, others replaced. */
export function mergeOptions<T extends CallOptions>(
  defaults: T,
  options: T | undefined,
  merged: ReadonlySet<string>,
): T {
  const result = copy(defaults) as Bag;
  for (const name in options) {
    const value = options[name];
    if (value === undefined) continue;
    const base = result[name];
    result[name] = base && merged.has(name) && isPlain(base) && isPlain(value) ? { ...base, ...value } : value;
  }
  return result as T;
}

/**
 * Finds the options that no layer has declared, and crosses each off when it is read. This way a
 * plain Koa function can have an option, and a mistyped one is still caught.
 */
export function watchUndeclared(options: CallOptions, declared: ReadonlySet<string>): Set<string> | undefined {
  let unread: Set<string> | undefined;
  for (const name in options) {
    if (declared.has(name)) continue;
    const value = (options as Bag)[name];
    unread ??= new Set();
    unread.add(name);
    Object.defineProperty(options, name, {
      get() {
        unread?.delete(name);
        return value;
      },
      set(this: object, replacement: unknown) {
        Object.defineProperty(this, name, { value: replacement, writable: true });
      },
    });
  }
  return unread;
}
