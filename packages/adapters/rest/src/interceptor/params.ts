import { mixin } from '../message/mixin';
import type { Params } from '../types';
import { bindParams } from '../url/build';
import { defaultParams } from '../url/origin';

import interceptor = require('././../interceptor');

interface ParamsConfig {
  /** Defaults for the request's `params`. */
  params?: Params | undefined;
}

/** Puts each of `params` in its `{placeholder}`, or else in the query. `template` can do more. */
const params = interceptor<ParamsConfig>({
  request(request, config) {
    request.path = bindParams(String(request.path || ''), mixin(defaultParams(request, config.params), request.params));
    delete request.params;
    return request;
  },
});

declare namespace params {
  type Config = ParamsConfig;
}

export = params;
