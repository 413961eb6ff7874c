export type { Agents, ConnectionSettings, ProxyOption, ProxySettings, TlsSettings } from '../connection/settings';
export type { Timings } from '../connection/timings';
export { rawMessage, toIncomingMessage } from './message';
export { type NodeCallOptions, type NodeTransportSettings, nodeTransport } from './transport';
export { ensureRequest } from './unsent-request';
