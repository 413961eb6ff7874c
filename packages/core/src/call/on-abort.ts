import { Chain } from './chain';

type Listener = () => void;

const waiting = new WeakMap<AbortSignal, Chain<Listener>>();

function notify(this: AbortSignal): void {
  const listeners = waiting.get(this);
  for (let listener = listeners?.shift(); listener; listener = listeners?.shift()) listener();
}

/**
 * Calls `listener` when `signal` aborts, and returns a function that removes it. All the calls on
 * one signal share one event listener: Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal, listener: Listener): () => void {
  const listeners = waiting.get(signal) ?? new Chain();
  if (listeners.empty) {
    waiting.set(signal, listeners);
    signal.addEventListener('abort', notify);
  }
  const link = listeners.add(listener);
  return () => {
    listeners.remove(link);
    if (listeners.empty) signal.removeEventListener('abort', notify);
  };
}
