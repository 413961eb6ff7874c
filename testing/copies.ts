import { defer } from './cleanup';

/** Forgets the adapters' process-wide pipelines, for the copies loaded from now on: no layer can be taken out of one. */
export function forgetPipelines(): void {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (key.description?.startsWith('shallot.pipeline.')) delete globalThis[key];
  }
}

/** Loads a package again, as a second alias would. What is added to its pipeline lasts for this test. */
export function loadCopy(name: string) {
  let copy: unknown;
  jest.isolateModules(() => {
    copy = require(name);
  });
  defer(forgetPipelines);
  return copy;
}
