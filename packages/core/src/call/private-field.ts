import type { CallContext } from './call-context';
import type { CallOptions, Context } from './context';

/** A value kept on a context, or on its options. */
export interface PrivateField<Value> {
  /** Gives the value, if one has been set. */
  get(holder: Context | CallOptions): Value | undefined;
  /** Keeps a value on a context or on its options. */
  set(holder: Context | CallOptions, value: Value): void;
}

/**
 * A field that no other layer's can collide with. An attempt starts with the value that its parent has, so
 * replace a value rather than modify it. Kept on `ctx.options`, it does not reach a request that a layer makes
 * for itself. Fields of one `name` are the same field, also in the ESM and CommonJS copies of a package.
 */
export function privateField<Value>(name?: string): PrivateField<Value> {
  const key = name === undefined ? Symbol() : Symbol.for(name);
  const fieldsOf = (holder: object): Record<symbol, Value> => holder as never;
  return {
    get: (holder) => fieldsOf(holder)[key],
    set(holder, value) {
      fieldsOf(holder)[key] = value;
    },
  };
}

/**
 * A field with one value for a whole call: what one attempt sets, the other attempts and the outer layers see. A
 * request that a layer makes for itself has a value of its own.
 */
export function callField<Value>(name?: string): {
  get(ctx: Context): Value | undefined;
  set(ctx: Context, value: Value): void;
} {
  const field = privateField<Value>(name);
  const holderOf = (ctx: Context): CallOptions => (ctx as CallContext).call.fields;
  return { get: (ctx) => field.get(holderOf(ctx)), set: (ctx, value) => field.set(holderOf(ctx), value) };
}
