import compose from 'koa-compose';
import type { Run } from '../call/call-context';
import type { Middleware } from '../call/context';
import { nothing } from '../call/scheduling';
import { arrange } from './arrange';
import { BIND, type RepeatableLayer } from './repeatable';

/** A layer, a preset (an array of layers), or a pipeline. `false` and `undefined` are skipped. */
export type Layers = Middleware | Pipeline | readonly Layers[] | false | undefined;

/** A list of layers that can still grow after a client has taken it in. */
export interface Pipeline {
  use(...layers: Layers[]): this;
  /** All its layers, outermost first. The same array until something is added. */
  readonly layers: readonly Middleware[];
}

function flatten(layers: Layers): (Middleware | Pipeline)[] {
  if (layers === false || layers === undefined) return [];
  if (Array.isArray(layers)) return layers.flatMap(flatten);
  if (typeof layers === 'function' || Array.isArray((layers as Pipeline | null)?.layers)) {
    return [layers as Middleware | Pipeline];
  }
  throw new TypeError(`use() takes functions and arrays of them, not ${layers === null ? 'null' : typeof layers}`);
}

export class LayerList implements Pipeline {
  readonly entries: (Middleware | Pipeline)[] = [];
  #flat: readonly Middleware[] = [];
  #nested: { pipeline: Pipeline; seen: readonly Middleware[] }[] = [];

  use(...layers: Layers[]): this {
    this.entries.push(...flatten(layers));
    this.#refresh();
    return this;
  }

  get layers(): readonly Middleware[] {
    for (const { pipeline, seen } of this.#nested) if (pipeline.layers !== seen) this.#refresh();
    return this.#flat;
  }

  #refresh(): void {
    this.#nested = this.entries.flatMap((entry) =>
      typeof entry === 'function' ? [] : { pipeline: entry, seen: entry.layers },
    );
    this.#flat = arrange(this.entries.flatMap((entry) => (typeof entry === 'function' ? entry : entry.layers)));
  }
}

export function createPipeline(...layers: Layers[]): Pipeline {
  return new LayerList().use(layers);
}

/** Koa's composition, for layers over a context of their own. `next()` resolves with what the inner layer returned. */
export function composeOver<C>(
  layers: readonly ((ctx: C, next: () => Promise<unknown>) => unknown)[],
): (ctx: C) => Promise<unknown> {
  return compose([...layers]);
}

/** Should the layer forget to await `next()`, its call fails with NO_RESPONSE; the process must not crash as well. */
function forgiving(layer: Middleware): Middleware {
  return (ctx, next) =>
    layer(ctx, () => {
      const inner = next();
      inner.catch(nothing);
      return inner;
    });
}

/** Composes a stack once. It is split at each repeatable layer, which is handed the inner part. */
export function composeLayers(layers: readonly Middleware[]): Run {
  const instruments = layers.flatMap((layer) => layer.instrument ?? []);
  let segment: Middleware[] = [];
  let leavesUrl = true;
  for (const [index, layer] of [...layers.entries()].reverse()) {
    let bound = layer;
    if (BIND in layer) {
      bound = (layer as RepeatableLayer)[BIND](Object.assign(compose(segment), { leavesUrl }));
      segment = [];
    }
    leavesUrl &&= layer.leavesUrl === true;
    bound = instruments.reduce((inner, instrument) => instrument(inner, index), bound);
    segment.unshift(layer.awaitsNext || BIND in layer ? bound : forgiving(bound));
  }
  return compose(segment);
}
