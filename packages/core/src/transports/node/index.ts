export type { Agents } from '../connection/agents';
export type { ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../connection/settings';
export { rawMessage, toIncomingMessage } from './message';
export { type NodeCallOptions, type NodeTransportSettings, nodeTransport } from './transport';
export { ensureRequest } from './unsent-request';
