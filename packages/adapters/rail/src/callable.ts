/** A constructor that also works without `new`, and on `this` as ES5 inheritance calls it. */
export interface Callable<Args extends unknown[], Instance> {
  new (...args: Args): Instance;
  (...args: Args): Instance;
  readonly prototype: Instance;
}

/** The method that stands in for the constructor of a class given to {@link callable}. */
export const INIT = Symbol('init');

/** The class's own constructor never runs, so its fields must be `declare`d and set in `[INIT]`. */
export function callable<Args extends unknown[], Instance>(Class: {
  name: string;
  prototype: Instance & { [INIT](...args: Args): void };
}): Callable<Args, Instance> {
  function Constructor(this: unknown, ...args: Args): Instance {
    const self: typeof Class.prototype = this instanceof Constructor ? this : Object.create(Class.prototype);
    self[INIT](...args);
    return self;
  }
  Constructor.prototype = Class.prototype;
  Object.defineProperty(Class.prototype, 'constructor', { value: Constructor });
  return Object.defineProperty(Constructor, 'name', { value: Class.name }) as unknown as Callable<Args, Instance>;
}
