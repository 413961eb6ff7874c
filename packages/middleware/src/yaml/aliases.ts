import { type Alias, isAlias, isCollection, isMap, isNode, isPair, isScalar, type Node, type YAMLMap } from 'yaml';
import { tooDeep } from '../codec/limits';

// The library resolves aliases and finds repeated keys in quadratic time, and limits how often an
// alias is used, not how much it adds. So both are done here, in one pass over each document.

/** A node with its aliases expanded, and its extent. */
interface Expanded {
  node: unknown;
  size: number;
  depth: number;
}

export interface Limits {
  maxDepth: number;
  maxAliasNodes: number;
}

// A long text that is repeated is as much of a bomb as a long list.
const CHARACTERS_PER_NODE = 100;
// A key that is a collection becomes text, and that is written anew for each key around it.
const MAX_KEY_DEPTH = 4;

/** Puts each alias's node in its place, within limits that hold for all the documents of a body. */
export class AliasExpander {
  readonly #limits: Limits;
  readonly #lineAt: (offset: number) => number;
  /** An anchor whose node has not been read to its end has no value. */
  readonly #anchors = new Map<string, Expanded | undefined>();
  #added = 0;

  constructor(limits: Limits, lineAt: (offset: number) => number) {
    this.#limits = limits;
    this.#lineAt = lineAt;
  }

  expandDocument(contents: unknown): void {
    this.#anchors.clear();
    if (this.#expand(contents).depth > this.#limits.maxDepth) throw tooDeep(this.#limits.maxDepth);
  }

  #expand(node: unknown): Expanded {
    if (isAlias(node)) return this.#resolve(node);
    const anchor = isNode(node) ? node.anchor : undefined;
    if (anchor) {
      this.#anchors.set(anchor, undefined);
      // The library would look through every anchor for each key that is a collection.
      delete (node as Node).anchor;
    }
    const expanded = { node, size: 1, depth: 0 };
    const include = (child: unknown): unknown => {
      const inner = this.#expand(child);
      expanded.size += inner.size;
      expanded.depth = Math.max(expanded.depth, inner.depth);
      return inner.node;
    };
    if (isScalar(node)) {
      expanded.size += Math.floor((node.source?.length ?? 0) / CHARACTERS_PER_NODE);
    } else if (isPair(node)) {
      expanded.size = 0;
      node.key = include(node.key);
      if (expanded.depth > MAX_KEY_DEPTH)
        throw this.#errorAt(node.key as Node, `a key is nested more than ${MAX_KEY_DEPTH} deep`);
      node.value = include(node.value);
    } else if (isCollection(node)) {
      node.items = node.items.map(include);
      expanded.depth += 1;
      if (isMap(node)) this.#checkKeys(node);
    }
    // A node inside it may have taken the name over.
    if (anchor && !this.#anchors.get(anchor)) this.#anchors.set(anchor, expanded);
    return expanded;
  }

  #resolve(alias: Alias): Expanded {
    const target = this.#anchors.get(alias.source);
    if (!target) {
      const fault = this.#anchors.has(alias.source) ? 'holds itself' : 'has no anchor before it';
      throw this.#errorAt(alias, `the alias *${alias.source} ${fault}`);
    }
    const { maxAliasNodes } = this.#limits;
    this.#added += target.size;
    if (this.#added > maxAliasNodes) throw new RangeError(`its aliases expand to more than ${maxAliasNodes} nodes`);
    return target;
  }

  #checkKeys(map: YAMLMap): void {
    const seen = new Set<unknown>();
    for (const { key } of map.items) {
      if (!isScalar(key)) continue;
      if (seen.has(key.value)) throw this.#errorAt(key, 'map keys must be unique');
      seen.add(key.value);
    }
  }

  #errorAt(node: Node, reason: string): SyntaxError {
    return new SyntaxError(`${reason} (line ${this.#lineAt(node.range?.[0] ?? 0)})`);
  }
}
