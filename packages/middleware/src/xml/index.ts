import { type CodecLayer, codec } from '../codec/codec';
import { checkAmount, checkKeys } from '../settings/check';
import { readXml } from './read';
import { writeXml } from './write';

/** The settings of {@link xml}. */
export interface XmlOptions {
  /** The options of xml2js's Parser. Loosely typed, since xml2js ships no types. */
  parser?: object | undefined;
  /** The options of xml2js's Builder. */
  builder?: object | undefined;
  /** The largest body to read. Default: 32 MiB. */
  maxBytes?: number | undefined;
  /** The most elements and attributes in a body; two entity references count as one. Default: 2,000,000. */
  maxNodes?: number | undefined;
  /** The most characters in one tag, comment, DTD or processing instruction, to within 128 KiB. Default: 4,000,000. */
  maxMarkupLength?: number | undefined;
}

/** A codec for XML and `+xml` types, on xml2js. Entities declared in a DTD are never expanded. */
export function xml(options: XmlOptions = {}): CodecLayer {
  checkKeys('xml', options, ['parser', 'builder', 'maxBytes', 'maxNodes', 'maxMarkupLength']);
  const {
    parser = {},
    builder = {},
    maxBytes = 32 * 1024 * 1024,
    maxNodes = 2_000_000,
    maxMarkupLength = 4_000_000,
  } = options;
  checkAmount('maxBytes', maxBytes);
  checkAmount('maxNodes', maxNodes);
  checkAmount('maxMarkupLength', maxMarkupLength);
  return codec({
    name: 'xml',
    types: /^(application|text)\/xml$|\+xml$/,
    decode: (payload) => readXml(payload, { maxBytes, maxNodes, maxMarkupLength }, parser),
    encode: (value) => writeXml(value, builder),
  });
}
