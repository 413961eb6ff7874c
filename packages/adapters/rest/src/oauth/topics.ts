const listeners = new Map<string, (...args: never[]) => void>();

/** A topic has one listener, the latest. */
export function subscribe(topic: string | number, listener: (...args: never[]) => void): void {
  listeners.set(String(topic), listener);
}

/** Calls the topic's listener, which then hears no more. */
export function publish(topic: string | number, ...args: unknown[]): void {
  const listener = listeners.get(String(topic));
  listeners.delete(String(topic));
  listener?.(...(args as never[]));
}
