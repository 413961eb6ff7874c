import type * as Types from './types';

import node = require('./node');

const rest: Types.DefaultClient = node;

declare namespace rest {
  export type Client = Types.Client;
  export type ClientFunction = Types.ClientFunction;
  export type Converter = Types.Converter;
  export type ConverterOptions = Types.ConverterOptions;
  export type Handlers<Given = Record<string, unknown>, Config = Given> = Types.Handlers<Given, Config>;
  export type Headers = Types.Headers;
  /** One signature, so that a function written for this type needs no annotations. `parent` may be the config. */
  export type Interceptor<Config = Record<string, unknown>> = (parent?: Types.Unchecked, config?: Config) => Client;
  export type Link = Types.Link;
  export type Meta = Types.Meta;
  export type MimeType = Types.MimeType;
  export type Registry = Types.Registry;
  export type Request = Types.Request;
  export type Response<Entity = Types.Unchecked> = Types.Response<Entity>;
  export type ResponsePromise<Entity = Types.Unchecked> = Types.ResponsePromise<Entity>;
  export type Status = Types.Status;
}

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = exports.pipeline = undefined;
exports.setDefaultClient = exports.getDefaultClient = undefined;
exports.resetDefaultClient = exports.setPlatformDefaultClient = undefined;

export = rest;
