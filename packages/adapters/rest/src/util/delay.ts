/** Waits for `value`, and then for `ms` milliseconds more. */
async function delay<Value = undefined>(ms: number, value?: Value | PromiseLike<Value>): Promise<Value> {
  const result = await value;
  await new Promise((resolve) => setTimeout(resolve, ms));
  return result as Value;
}

export = delay;
