// Callbacks are called from sockets and timers, which may have been made for another call.

// Not an import, which would keep this file out of browsers.
const AsyncResource = globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncResource;

/** Makes `fn` run in the AsyncLocalStorage context that is current now, whoever calls it later. */
export function inThisContext<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  if (!AsyncResource) return fn;
  const resource = new AsyncResource('Shallot');
  return (...args) => resource.runInAsyncScope(fn, undefined, ...args);
}

function complain(error: unknown): void {
  console.error('A listener of a Shallot call failed:', error);
}

/** As {@link inThisContext}, and what the listener throws is printed: it must not stop the listeners after it. */
export function asListener<Arg>(listener: (arg: Arg) => unknown): (arg: Arg) => void {
  const resource = AsyncResource && new AsyncResource('Shallot');
  return (arg) => {
    try {
      const result = resource ? resource.runInAsyncScope(listener, undefined, arg) : listener(arg);
      (result as Partial<Promise<unknown>> | undefined)?.catch?.(complain);
    } catch (error) {
      complain(error);
    }
  };
}
