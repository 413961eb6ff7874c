import { type CodecLayer, codec } from '../codec/codec';
import { jsonCodec, parseJson } from '../codec/json';
import { badSetting, checkAmount, checkKeys } from '../settings/check';
import { parseExactJson, stringifyExactJson } from './bigint';

/** The settings of {@link json}. */
export interface JsonOptions {
  /** Reads integers beyond `Number.MAX_SAFE_INTEGER` as bigints, and writes bigints as integers. Default: false. */
  bigint?: boolean | undefined;
  /** The most objects and arrays in a body, and the most members in one object. Default: 5,000,000. */
  maxObjects?: number | undefined;
}

/**
 * Takes the place of the built-in JSON codec, with other settings.
 *
 * @example
 * createClient({ use: [standard(), json({ bigint: true })] });
 */
export function json(options: JsonOptions = {}): CodecLayer {
  checkKeys('json', options, ['bigint', 'maxObjects']);
  const { bigint = false, maxObjects } = options;
  if (typeof bigint !== 'boolean') throw badSetting('bigint must be true or false');
  checkAmount('maxObjects', maxObjects);
  const parse = bigint ? parseExactJson : parseJson;
  return codec({
    ...jsonCodec,
    decode: (payload) => parse(payload.text(), { maxDepth: payload.maxDepth, maxObjects }),
    ...(bigint && { encode: stringifyExactJson }),
  });
}
