import type { Layers, Middleware, Pipeline } from '../call/context';
import { arrange, type Listed } from './arrange';
import { type Composite, PARTS } from './layer';
import { replacePresets } from './preset';

/** Layers that were added together. A pipeline's may change, and then it has a new array. */
type Source = Pick<Pipeline, 'layers'>;

function sourcesOf(layers: Layers): Source[] {
  if (layers === false || layers === undefined) return [];
  if (Array.isArray(layers)) return layers.flatMap(sourcesOf);
  if (typeof layers === 'function') return [(layers as Composite)[PARTS] ?? { layers: [layers] }];
  if (Array.isArray((layers as Pipeline | null)?.layers)) return [layers as Pipeline];
  throw new TypeError(`use() takes functions and arrays of them, not ${layers === null ? 'null' : typeof layers}`);
}

/** The layers of a client or a pipeline, in the order in which they run. */
export class LayerList implements Pipeline {
  /** How many lists it was derived through. */
  readonly rank: number;
  readonly #entries: { source: Source; rank: number }[];
  #seen: (readonly Middleware[])[] = [];
  #listed: readonly Listed[] = [];
  #layers: readonly Middleware[] = [];

  /** Starts with the layers that `parent` has now. */
  constructor(parent?: LayerList) {
    this.rank = parent ? parent.rank + 1 : 0;
    this.#entries = parent ? [...parent.#entries] : [];
  }

  use(...layers: Layers[]): this {
    for (const source of sourcesOf(layers)) this.#entries.push({ source, rank: this.rank });
    return this;
  }

  get layers(): readonly Middleware[] {
    this.#refresh();
    return this.#layers;
  }

  get listed(): readonly Listed[] {
    this.#refresh();
    return this.#listed;
  }

  #refresh(): void {
    if (this.#entries.every(({ source }, index) => source.layers === this.#seen[index])) return;
    this.#seen = this.#entries.map(({ source }) => source.layers);
    const given = this.#entries.flatMap(({ source, rank }) => source.layers.map((layer) => ({ layer, rank })));
    this.#listed = arrange(replacePresets(given));
    this.#layers = this.#listed.map(({ layer }) => layer);
  }
}

/** Makes a list of layers that clients can take in with `use`, and that can grow afterwards. */
export function createPipeline(...layers: Layers[]): Pipeline {
  return new LayerList().use(layers);
}
