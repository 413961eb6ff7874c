import { Client } from './client';
import { pipeline } from './native';
import type * as types from './types';

// A plain object, as the original's was: programs stub and replace `Client`.
const nrc = { Client, pipeline };

declare namespace nrc {
  type Args = types.Args;
  type Client = types.Client;
  type ClientOptions = types.ClientOptions;
  type Parser = types.Parser;
  type Request = types.Request;
  type RequestError = types.RequestError;
  type Response = types.Response;
  type Serializer = types.Serializer;
}

// Node finds the names that ESM can import by scanning for assignments like this one. The object
// that it is made on is then replaced.
exports.Client = exports.pipeline = undefined;

export = nrc;
