import type { JsonpCallback } from '../types';

import jsonpClient = require('../client/jsonp');
import interceptor = require('././../interceptor');

interface JsonpConfig {
  /** A string is the `param`. */
  callback?: JsonpCallback | string | undefined;
}

/** Sets the callback's defaults. Given no parent, it uses the JSONP client. */
const jsonp = interceptor<JsonpConfig>({
  client: jsonpClient,
  request(request, { callback }) {
    const defaults = typeof callback === 'string' ? { param: callback } : callback;
    const own = request.callback;
    request.callback = {
      ...own,
      param: own?.param || defaults?.param,
      prefix: own?.prefix || defaults?.prefix,
      name: own?.name || defaults?.name,
    };
    return request;
  },
});

declare namespace jsonp {
  type Config = JsonpConfig;
}

export = jsonp;
