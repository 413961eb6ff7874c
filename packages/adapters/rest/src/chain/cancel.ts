import type { Request } from '../types';

const WAITING = Symbol('waiting');

type Cancel = (() => void) & { [WAITING]?: { request: Request; listeners: Set<() => void> } };

/**
 * Has `request.cancel()` call `listener`, along with all others that wait on this request. Returns a
 * function that removes the listener.
 */
export function whenCanceled(request: Request, listener: () => void): () => void {
  const waiting = (request.cancel as Cancel | undefined)?.[WAITING];
  // A copy of a request comes with the original's `cancel`.
  const listeners = waiting?.request === request ? waiting.listeners : new Set<() => void>();
  if (listeners !== waiting?.listeners) {
    const cancel: Cancel = () => {
      request.canceled = true;
      for (const each of listeners) each();
    };
    cancel[WAITING] = { request, listeners };
    request.cancel = cancel;
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Cancels a request, whether or not it has reached a root client. */
export function cancelRequest(request: Request): void {
  request.cancel?.();
  request.canceled = true;
}
