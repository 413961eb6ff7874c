import type { Middleware } from '../call/context';

const hasRole = (layer: Middleware, roles: readonly string[] | undefined): boolean =>
  roles?.some((role) => role === layer.role) ?? false;

/**
 * Keeps the order given, except for layers that would be wrong where they stand: a cache outside an
 * auth layer could not tell users apart. Each of those moves no further than it must.
 */
export function arrange(given: readonly Middleware[]): Middleware[] {
  const waiting = [...given];
  const arranged: Middleware[] = [];
  const isReady = (layer: Middleware): boolean =>
    !waiting.some((other) => other !== layer && hasRole(other, layer.inside));
  while (waiting.length > 0) {
    // Layers that wait for each other stay as listed.
    const [layer] = waiting.splice(Math.max(waiting.findIndex(isReady), 0), 1) as [Middleware];
    const wrapped = arranged.findIndex((other) => hasRole(other, layer.outside));
    arranged.splice(wrapped < 0 ? arranged.length : wrapped, 0, layer);
  }
  return arranged;
}
