// Tools for the authors of layers and transports.
export { type ByteSource, ByteStream } from './body/byte-stream';
export { type BytesInput, concatBytes, isBytesInput, toBase64, toBytes } from './body/bytes';
export { DEFAULT_MAX_BYTES, openBody } from './body/read';
export { holdStream, isBodySource, isOneShot, isRequestBody } from './body/request-body';
export { basicCredentials, withoutCredentials } from './credentials';
export { messageOf } from './errors';
export { lowerCaseName } from './headers';
export { describePhase } from './phase';
export { composeOver } from './pipeline';
export { isSecretHeader, isSecretKey, redactQuery, redactUrl } from './redact';
export { MAX_DELAY, outsidePromises } from './scheduling';
export { Exchange } from './transports/shared/exchange';
