// Tools for the authors of layers and transports.
export { type ByteSource, ByteStream } from './body/byte-stream';
export { type BytesInput, concatBytes, isBytesInput, toBase64, toBytes } from './body/bytes';
export { DEFAULT_MAX_BYTES, openBody } from './body/read';
export { holdStream, isBodySource, isOneShot, isRequestBody, sizeOf, withSize } from './body/request-body';
export { describePhase } from './call/phase';
export { type PrivateField, privateField } from './call/private-field';
export { MAX_DELAY, outsidePromises } from './call/scheduling';
export { messageOf } from './errors';
export { basicCredentials, withoutCredentials } from './http/credentials';
export { lowerCaseName } from './http/headers';
export { isSecretHeader, isSecretKey, redactQuery, redactUrl } from './http/redact';
export { composeOver } from './pipeline/chain';
export { beforeSend, layersBeforeSend } from './pipeline/deferred';
export { maySign } from './pipeline/precedence';
export { preset } from './pipeline/preset';
export { sharedPipeline } from './pipeline/shared';
export { Exchange } from './transports/exchange';
export { transportOf } from './transports/transport';
