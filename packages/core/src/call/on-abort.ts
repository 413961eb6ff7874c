interface Subscription {
  readonly listeners: Set<() => void>;
  notify(): void;
}

const subscriptions = new WeakMap<AbortSignal, Subscription>();

function subscribe(signal: AbortSignal): Subscription {
  const listeners = new Set<() => void>();
  const notify = (): void => {
    for (const listener of listeners) listener();
  };
  const subscription = { listeners, notify };
  subscriptions.set(signal, subscription);
  signal.addEventListener('abort', notify);
  return subscription;
}

/**
 * Calls `listener` when `signal` aborts, and returns a function that removes it. All the calls on
 * one signal share one event listener, because Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const { listeners, notify } = subscriptions.get(signal) ?? subscribe(signal);
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    subscriptions.delete(signal);
    signal.removeEventListener('abort', notify);
  };
}
