const pending: (() => unknown)[] = [];

/** Runs `cleanup` after the current test, last registered first. */
export function defer(cleanup: () => unknown): void {
  pending.push(cleanup);
}

export async function cleanUp(): Promise<void> {
  for (const cleanup of pending.splice(0).reverse()) await cleanup();
}
