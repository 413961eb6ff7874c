import type { Middleware } from '../call/context';
import type { Listed } from './arrange';
import { conditionOf, onlyIf, opposite } from './condition';

const PRESET = Symbol.for('shallot.preset');

/** One object for each use of `preset`, which all its layers share. */
interface Mark {
  readonly name: string;
  readonly size: number;
}

const markOf = (item: Listed | undefined): Mark | undefined => (item?.layer as { [PRESET]?: Mark })?.[PRESET];

/** Marks layers as one set. In a client, a later set of the same name takes the place of an earlier one. */
export function preset(name: string, layers: Middleware[]): Middleware[] {
  const mark: Mark = { name, size: layers.length };
  return layers.map((layer) => Object.assign(layer, { [PRESET]: mark }));
}

/** The sets in a list, in order. One that is listed twice counts as two, and one layer picked out of a set as none. */
function setsIn(list: readonly Listed[]): Listed[][] {
  const sets: Listed[][] = [];
  for (const item of list.filter(markOf)) {
    const set = sets.findLast(([first]) => markOf(first) === markOf(item));
    if (set?.every(({ layer }) => layer.name !== item.layer.name)) set.push(item);
    else sets.push([item]);
  }
  return sets.filter((set) => set.length > 1 || markOf(set[0])?.size === 1);
}

/**
 * For each layer of `earlier`, what stands in its place: its namesake in `later`, after any that `earlier` lacks.
 * If `later` is only for some requests, `earlier` still serves the others.
 */
function replacements(earlier: readonly Listed[], later: readonly Listed[]): Map<Listed, Listed[]> {
  const condition = later[0] && conditionOf(later[0].layer);
  const otherwise = condition && opposite(condition);
  const left = [...later];
  return new Map(
    earlier.map((item) => {
      const count =
        item === earlier.at(-1) ? left.length : left.findIndex(({ layer }) => layer.name === item.layer.name) + 1;
      const kept = otherwise ? [{ ...item, layer: onlyIf(otherwise, item.layer) }] : [];
      return [item, [...left.splice(0, count), ...kept]];
    }),
  );
}

/** Puts each later set in the place of the earlier one of its name. */
export function replacePresets(given: readonly Listed[]): readonly Listed[] {
  let list = given;
  const inForce = new Map<string | undefined, readonly Listed[]>();
  for (const set of setsIn(given)) {
    const name = markOf(set[0])?.name;
    const earlier = inForce.get(name);
    const places = earlier && replacements(earlier, set);
    if (places) list = list.flatMap((item) => places.get(item) ?? (set.includes(item) ? [] : item));
    inForce.set(name, places ? [...places.values()].flat() : set);
  }
  return list;
}
