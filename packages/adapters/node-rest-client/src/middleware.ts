export { type NrcCallOptions, nrcParsers, nrcSerializers } from './layers';
export type { Emit, Parser, RequestOptions, Serializer } from './types';
