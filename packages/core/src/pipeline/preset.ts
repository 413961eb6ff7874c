import type { Middleware } from '../call/context';
import type { Listed } from './arrange';
import { conditionOf, decidedOnce, onlyIf } from './condition';

const PRESET = Symbol.for('shallot.preset');

/** One object for each use of `preset`, which all its layers share. */
const presetOf = (layer: Middleware): { name: string } | undefined =>
  (layer as { [PRESET]?: { name: string } })[PRESET];

/** Marks layers as one set. In a client, a later set of the same name takes the place of an earlier one. */
export function preset(name: string, layers: Middleware[]): Middleware[] {
  const mark = { name };
  return layers.map((layer) => Object.assign(layer, { [PRESET]: mark }));
}

/** The sets in a list, in order. A set that is listed twice counts as two. */
function setsIn(list: readonly Listed[]): Listed[][] {
  const sets: Listed[][] = [];
  for (const item of list) {
    const mark = presetOf(item.layer);
    if (!mark) continue;
    const set = sets.findLast(([first]) => first && presetOf(first.layer) === mark);
    if (set?.every(({ layer }) => layer.name !== item.layer.name)) set.push(item);
    else sets.push([item]);
  }
  return sets;
}

/** What stands in the place of `earlier`. If `later` is only for some requests, `earlier` still serves the others. */
function replacement(earlier: Listed[], later: Listed[]): Listed[] {
  const condition = later[0] && conditionOf(later[0].layer);
  if (!condition) return later;
  const otherwise = decidedOnce((ctx) => !condition(ctx));
  return [...later, ...earlier.map(({ layer, rank }) => ({ layer: onlyIf(otherwise, layer), rank }))];
}

/** Puts the last set of each name where the first was, and leaves out the others. */
export function replacePresets(list: readonly Listed[]): readonly Listed[] {
  const nameOf = (item: Listed | undefined): string | undefined => item && presetOf(item.layer)?.name;
  const sets = setsIn(list);
  return list.flatMap((item) => {
    const rivals = sets.filter(([first]) => nameOf(first) === nameOf(item));
    if (rivals.length < 2) return item;
    return item === rivals[0]?.[0] ? rivals.reduce(replacement) : [];
  });
}
