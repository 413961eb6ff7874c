import { addPrefix } from '../internal/url';

import interceptor = require('../interceptor');

interface PathPrefixConfig {
  prefix?: string | undefined;
}

/** Puts a prefix before each path that names no host. */
export = interceptor<PathPrefixConfig>({
  request(request, { prefix }) {
    if (prefix) request.path = addPrefix(String(prefix), request.path);
    return request;
  },
});
