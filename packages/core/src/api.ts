// What the Node and browser entry points both export.

export { onBodyEnd, readBody } from './body/read';
export type { BodySource, OneShotBody, RequestBody } from './body/request-body';
export { type Context, type LayerTraits, layer, type Middleware, type Next } from './call/context';
export type { ObservedExchange, Observer, Phase, PhaseListener } from './call/phase';
export type { Caller, Client, ClientOptions } from './client/client';
export type { CallOptions, DataOf, DataTypes } from './client/options';
export { type ErrorCode, type ErrorCodes, type ErrorDetails, isShallotError, ShallotError } from './errors';
export type { HeadersInput, HeaderValue, RequestHeaders, ResponseHeaders } from './http/headers';
export type { Reply, ShallotRequest, ShallotResponse } from './http/message';
export { createPipeline, type Layers, type Pipeline } from './pipeline/pipeline';
export { type Repeater, repeatable, type Send, type SendOptions, type Shortcut } from './pipeline/repeatable';
export type { Transport, WireRequest } from './transports/transport';
