import { spellingIn } from '../internal/headers';
import { mixin } from '../internal/mixin';
import { defaultParams } from '../internal/origin';
import type { Request } from '../internal/types';

import interceptor = require('../interceptor');

const COPIED = ['method', 'path', 'entity', 'maxResponseBytes'] as const;
const MERGED = ['params', 'headers', 'mixin'] as const;

type Defaults = Pick<Request, (typeof COPIED)[number] | (typeof MERGED)[number]>;

/** Fills in what a request leaves out. */
export = interceptor<Defaults>({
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
