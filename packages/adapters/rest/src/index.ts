import type * as Types from './internal/types';

import node = require('./node');

const rest: Types.DefaultClient = node;

declare namespace rest {
  export type Client = Types.Client;
  export type ClientFunction = Types.ClientFunction;
  export type Converter = Types.Converter;
  export type ConverterOptions = Types.ConverterOptions;
  export type Handlers<Config = Record<string, unknown>> = Types.Handlers<Config>;
  export type Headers = Types.Headers;
  export type Interceptor<Config = Record<string, unknown>> = Types.Interceptor<Config>;
  export type Link = Types.Link;
  export type Meta = Types.Meta;
  export type MimeType = Types.MimeType;
  export type Registry = Types.Registry;
  export type Request = Types.Request;
  export type Response<Entity = unknown> = Types.Response<Entity>;
  export type ResponsePromise<Entity = unknown> = Types.ResponsePromise<Entity>;
}

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = exports.pipeline = undefined;
exports.setDefaultClient = exports.getDefaultClient = undefined;
exports.resetDefaultClient = exports.setPlatformDefaultClient = undefined;

export = rest;
