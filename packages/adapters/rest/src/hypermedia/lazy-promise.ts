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
    this.#start = () => settle(attempt(work));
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
