// What the Node and browser entry points both export.

export { onBodyEnd, readBody } from './body/read';
export type { BodySource, OneShotBody, RequestBody } from './body/request-body';
export type { Caller, Client, ClientOptions } from './client';
export { type Context, type LayerTraits, layer, type Middleware, type Next } from './context';
export { type ErrorCode, type ErrorCodes, type ErrorDetails, isShallotError, ShallotError } from './errors';
export type { HeadersInput, HeaderValue, RequestHeaders, ResponseHeaders } from './headers';
export type { Reply, ShallotRequest, ShallotResponse } from './message';
export type { CallOptions, DataOf, DataTypes } from './options';
export type { ObservedExchange, Observer, Phase, PhaseListener } from './phase';
export { createPipeline, type Layers, type Pipeline } from './pipeline';
export { type Repeater, repeatable, type Send, type SendOptions, type Shortcut } from './repeatable';
export type { Transport, WireRequest } from './transport';
