import { spellingIn } from '../message/headers';
import { mixin } from '../message/mixin';
import type { Request } from '../types';
import { defaultParams } from '../url/origin';

import interceptor = require('././../interceptor');

const COPIED = ['method', 'path', 'entity', 'maxResponseBytes'] as const;
const MERGED = ['params', 'headers', 'mixin'] as const;

type Defaults = Pick<Request, (typeof COPIED)[number] | (typeof MERGED)[number]>;

/** Fills in what a request leaves out. */
const defaultRequest = interceptor<Defaults>({
  request(request, defaults) {
    const fields: Record<string, unknown> = request;
    const own = request.headers;
    for (const name of COPIED) if (name in defaults && !(name in request)) fields[name] = defaults[name];
    for (const name of MERGED) {
      if (!(name in defaults || name in request)) continue;
      const base = name === 'params' ? defaultParams(request, defaults.params) : mixin({}, defaults[name]);
      fields[name] = mixin(base, request[name]);
    }
    // Otherwise `accept` in a request would stand beside the default `Accept`.
    for (const name in defaults.headers) {
      if (own && !(name in own) && spellingIn(own, name.toLowerCase())) delete request.headers?.[name];
    }
    return request;
  },
});

declare namespace defaultRequest {
  type Config = Defaults;
}

export = defaultRequest;
