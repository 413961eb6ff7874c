export type { Agents } from '../shared/agents';
export type { ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../shared/settings';
export { rawMessage, toIncomingMessage } from './message';
export { type NodeCallOptions, type NodeTransportSettings, nodeTransport } from './transport';
