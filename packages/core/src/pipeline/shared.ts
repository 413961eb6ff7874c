import type { Pipeline } from '../call/context';
import { createPipeline } from './layer-list';

/**
 * The one pipeline of this name in the process. An adapter offers it as its module's `pipeline`, which
 * then also reaches the copies of that adapter installed under other aliases.
 */
export function sharedPipeline(name: string): Pipeline {
  const key = Symbol.for(`shallot.pipeline.${name}`);
  const global = globalThis as Record<symbol, Pipeline | undefined>;
  global[key] ??= createPipeline();
  return global[key];
}
