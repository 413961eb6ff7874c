import { addPrefix } from '../url/build';

import interceptor = require('././../interceptor');

interface PathPrefixConfig {
  prefix?: string | undefined;
}

/** Puts a prefix before each path that names no host. */
const pathPrefix = interceptor<PathPrefixConfig>({
  request(request, { prefix }) {
    if (prefix) request.path = addPrefix(String(prefix), request.path);
    return request;
  },
});

declare namespace pathPrefix {
  type Config = PathPrefixConfig;
}

export = pathPrefix;
