import type { Middleware } from '../call/context';

/** A layer in a list. `rank` is 0 for a client's own, 1 for those of a client derived from it, and so on. */
export interface Listed {
  readonly layer: Middleware;
  readonly rank: number;
}

const hasRole = ({ role }: Middleware, roles: readonly string[] | undefined): boolean =>
  roles?.some((named) => named === role) ?? false;

const namesOrder = (outer: Middleware, inner: Middleware): boolean =>
  hasRole(outer, inner.inside) || hasRole(inner, outer.outside);

/** Whether `layer` has to be inside `outer`, by its own traits or by way of others in `all`. */
function belongsInside(layer: Middleware, outer: Middleware, all: readonly Middleware[]): boolean {
  const wrappers = new Set([layer]);
  for (const inner of wrappers) {
    if (namesOrder(outer, inner)) return true;
    for (const other of all) if (namesOrder(other, inner)) wrappers.add(other);
  }
  return false;
}

/** Whether the traits of the two layers ask for `outer` to come before `inner`. */
export function mustWrap(outer: Middleware, inner: Middleware, all: readonly Middleware[]): boolean {
  if (namesOrder(outer, inner)) return true;
  if (!inner.inside?.includes('*') || outer.inside?.includes('*')) return false;
  return !inner.inside.includes(`!${outer.role}`) && !belongsInside(outer, inner, all);
}

/** Takes each layer once those that must wrap it have been taken. Layers that wait for each other stay as listed. */
function inOrder<Item>(items: readonly Item[], wraps: (outer: Item, inner: Item) => boolean): Item[] {
  const waiting = [...items];
  const isReady = (item: Item): boolean => !waiting.some((other) => other !== item && wraps(other, item));
  return items.map(() => waiting.splice(Math.max(waiting.findIndex(isReady), 0), 1)[0] as Item);
}

/**
 * Keeps the order given, except for layers that would be wrong where they stand: a cache outside an
 * auth layer could not tell users apart. Each of those moves no further than it must.
 */
export function arrange<Item extends Listed>(given: readonly Item[]): Item[] {
  // First each layer goes where its own traits say.
  const placed: Item[] = [];
  for (const item of inOrder(given, (outer, inner) => hasRole(outer.layer, inner.layer.inside))) {
    const wrapped = placed.findIndex(({ layer }) => hasRole(layer, item.layer.outside));
    placed.splice(wrapped < 0 ? placed.length : wrapped, 0, item);
  }
  // Then layers give way to others: `*` to any, and a parent's auth layer to a derived client's.
  const all = given.map(({ layer }) => layer);
  const outranks = (outer: Listed, inner: Listed): boolean =>
    outer.layer.role === 'auth' && inner.layer.role === 'auth' && outer.rank > inner.rank;
  return inOrder(placed, (outer, inner) => outranks(outer, inner) || mustWrap(outer.layer, inner.layer, all));
}
