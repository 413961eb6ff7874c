export { type DecodeTextOptions, decodeText } from './charset';
export { type Codec, type CodecLayer, codec, type Payload } from './codec';
export { charsetFor } from './find-charset';
export { charsetOf, mediaTypeOf } from './media-type';
export { keepXmlNames } from './xml-names';
