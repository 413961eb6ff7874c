/** Says what to close if the reader leaves, in place of what was said before. If it has left, that is done at once. */
export type OnClose = (close: () => void) => void;

/**
 * A generator hears `return()` only at a `yield`: not before it has begun, nor while it waits for a
 * silent server. A stream made from one is destroyed at such times, so this one closes at once.
 */
export function closableGenerator<Item>(
  generate: (onClose: OnClose) => AsyncGenerator<Item, void>,
): AsyncGenerator<Item, void> {
  let close: (() => void) | undefined;
  let left = false;
  const items = generate((given) => {
    close = given;
    if (left) close();
  });
  const { next, return: finish, throw: fail } = items;
  const leave = (): void => {
    left = true;
    close?.();
  };
  const endIfLeft = (error: unknown): IteratorResult<Item, void> => {
    if (!left) throw error;
    return { done: true, value: undefined };
  };
  return Object.assign(items, {
    next: () => next.call(items).catch(endIfLeft),
    return() {
      leave();
      return finish.call(items, undefined);
    },
    throw(error: unknown) {
      leave();
      return fail.call(items, error);
    },
  });
}
