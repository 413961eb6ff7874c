import { pipeline } from './client';
import { data, file } from './multipartform';
import { parsers } from './parsers';
import { Request } from './request';
import { Service, service } from './service';
import type * as types from './types';
import * as verbs from './verbs';

// A plain object, as the original's was: programs stub, wrap and promisify its members.
const restler = {
  Request,
  Service,
  request: verbs.request,
  service,
  get: verbs.get,
  patch: verbs.patch,
  post: verbs.post,
  put: verbs.put,
  del: verbs.del,
  head: verbs.head,
  json: verbs.json,
  postJson: verbs.postJson,
  putJson: verbs.putJson,
  patchJson: verbs.patchJson,
  parsers,
  file,
  data,
  pipeline,
};

declare namespace restler {
  type Options = types.Options;
  type Parser = types.Parser;
  type Request = types.Request;
  type Response = types.Response;
  type Service = InstanceType<typeof Service>;
  // The names of `@types/restler`.
  type RestlerOptions = types.Options;
  type RestlerOptionsHeader = Record<string, string>;
  type RestlerResult = types.Request;
  type RestlerStatic = typeof restler;
}

// Node finds the names that ESM can import by scanning for assignments like these. The object
// that they are made on is then replaced.
exports.Request = exports.Service = exports.request = exports.service = exports.parsers = undefined;
exports.get = exports.patch = exports.post = exports.put = exports.del = exports.head = undefined;
exports.json = exports.postJson = exports.putJson = exports.patchJson = undefined;
exports.file = exports.data = exports.pipeline = undefined;

export = restler;
