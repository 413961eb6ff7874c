// A subclass, because `await` skips the `then` of a plain promise.
class LazyPromise<Value> extends Promise<Value> {
  #start: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  constructor(work: () => Value | PromiseLike<Value>) {
    let settle: (outcome: Promise<Value>) => void;
    super((resolve) => {
      settle = resolve;
    });
    // Assigned directly, V8 would make the function in old space, and keep the response alive with it.
    const start = (): void => settle(attempt(work));
    this.#start = start;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Kept = Value, Recovered = never>(
    onValue?: ((value: Value) => Kept | PromiseLike<Kept>) | null,
    onError?: ((reason: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Kept | Recovered> {
    const start = this.#start;
    this.#start = undefined;
    start?.();
    return super.then(onValue, onError);
  }
}

/** Calls `work` now. What it throws becomes a rejection. */
export async function attempt<Value>(work: () => Value | PromiseLike<Value>): Promise<Value> {
  return work();
}

/** A promise whose work starts when something first waits for it. */
export function lazyPromise<Value>(work: () => Value | PromiseLike<Value>): Promise<Value> {
  return new LazyPromise(work);
}
