import { mixin } from '../internal/mixin';
import { defaultParams } from '../internal/origin';
import type { Params } from '../internal/types';
import { bindParams } from '../internal/url';

import interceptor = require('../interceptor');

interface ParamsConfig {
  /** Defaults for the request's `params`. */
  params?: Params | undefined;
}

/** Puts each of `params` in its `{placeholder}`, or else in the query. `template` can do more. */
export = interceptor<ParamsConfig>({
  request(request, config) {
    request.path = bindParams(String(request.path || ''), mixin(defaultParams(request, config.params), request.params));
    delete request.params;
    return request;
  },
});
