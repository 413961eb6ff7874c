export { type DecodeTextOptions, decodeText } from './charset';
export { type Codec, type CodecLayer, codec, type Payload } from './codec';
export { charsetOf, mediaTypeOf } from './media-type';
