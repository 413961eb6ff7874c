/** A longer delay would make `setTimeout` fire at once. */
export const MAX_DELAY = 2 ** 31 - 1;

export const nothing = (): void => {};

/** Runs users' listeners on Node. What they throw is an uncaught exception, never a failure of the request. */
export function outsidePromises(run: () => unknown): void {
  try {
    run();
  } catch (error) {
    process.nextTick(() => {
      throw error;
    });
  }
}
