export interface Slot<Value> {
  get(host: object): Value | undefined;
  set(host: object, value: Value): void;
}

// A constructor that returns an object makes it the `this` of its subclass, which adds its fields there.
// biome-ignore lint/complexity/useArrowFunction: an arrow cannot be extended
const Host = function (host: object): object {
  return host;
} as unknown as new (
  host: object,
) => object;

/**
 * A hidden field on other people's objects. It does a WeakMap's job, without the work that an entry
 * for every request gives the garbage collector.
 */
export function createSlot<Value>(): Slot<Value> {
  return class Field extends Host {
    #value: Value | undefined;

    static get(host: object): Value | undefined {
      return #value in host ? host.#value : undefined;
    }

    static set(host: object, value: Value): void {
      (#value in host ? host : new Field(host)).#value = value;
    }
  };
}
