import { type CodecLayer, codec } from '../codec/codec';
import { YAML_TYPES } from '../codec/media-type';
import { checkAmount, checkKeys } from '../settings/check';
import { readYaml } from './read';
import { writeYaml } from './write';

/** The settings of {@link yaml}. */
export interface YamlOptions {
  /** The largest body to read. Default: 10 MiB. */
  maxBytes?: number | undefined;
  /** The most tokens in a body, each of which takes up to 200 bytes of memory while it is read. Default: 2,000,000. */
  maxTokens?: number | undefined;
  /** The most nodes that aliases may add to a body. Default: 100,000. */
  maxAliasNodes?: number | undefined;
}

/** A codec for YAML 1.2 and `+yaml` types. A stream of several documents gives an array. */
export function yaml(options: YamlOptions = {}): CodecLayer {
  checkKeys('yaml', options, ['maxBytes', 'maxTokens', 'maxAliasNodes']);
  const { maxBytes = 10 * 1024 * 1024, maxTokens = 2_000_000, maxAliasNodes = 100_000 } = options;
  const limits = { maxBytes, maxTokens, maxAliasNodes };
  for (const [name, limit] of Object.entries(limits)) checkAmount(name, limit);
  return codec({ name: 'yaml', types: YAML_TYPES, decode: (payload) => readYaml(payload, limits), encode: writeYaml });
}
