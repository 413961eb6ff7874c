import { setHeader } from '../message/headers';
import { isForeign } from '../url/origin';

import interceptor = require('././../interceptor');

interface CsrfConfig {
  /** The header. Default: `X-Csrf-Token`. */
  name?: string | undefined;
  token?: string | undefined;
}

/** Adds a CSRF token, whatever the method. The request's `csrfToken` and `csrfTokenName` come first. */
const csrf = interceptor<CsrfConfig>({
  request(request, config) {
    request.headers ||= {};
    const token = request.csrfToken || config.token;
    if (token && !isForeign(request)) setHeader(request, request.csrfTokenName || config.name || 'X-Csrf-Token', token);
    return request;
  },
});

declare namespace csrf {
  type Config = CsrfConfig;
}

export = csrf;
