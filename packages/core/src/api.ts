// What the Node and browser entry points both export.

export { onBodyEnd, readBody } from './body/read';
export type { BodySource, OneShotBody, RequestBody } from './body/request-body';
export type {
  CallOptions,
  CallSource,
  Context,
  ContextState,
  DataOf,
  DataTypes,
  Layers,
  LayerTraits,
  Middleware,
  Next,
  Pipeline,
} from './call/context';
export type { ObservedExchange, Observer, Phase, PhaseListener } from './call/phase';
export type { Caller, Client, ClientOptions } from './client/client';
export { type ErrorCode, type ErrorCodes, type ErrorDetails, isShallotError, ShallotError } from './errors';
export type { HeadersInput, HeaderValue, RequestHeaders, ResponseHeaders } from './http/headers';
export type { Reply, ShallotRequest, ShallotResponse } from './http/message';
export type { Send, SendOptions } from './pipeline/attempts';
export { compose, when } from './pipeline/compose';
export { layer } from './pipeline/layer';
export { createPipeline } from './pipeline/layer-list';
export { type Repeater, repeatable, type Shortcut } from './pipeline/repeatable';
export type { Transport, WireRequest } from './transports/transport';
