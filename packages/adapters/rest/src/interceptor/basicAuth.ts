import { basicCredentials } from '@shallot/core/kit';
import { setHeader } from '../message/headers';
import { isForeign } from '../url/origin';

import interceptor = require('././../interceptor');

interface BasicAuthConfig {
  username?: string | undefined;
  password?: string | undefined;
}

/** Latin-1 where that can hold them, as existing accounts expect; otherwise UTF-8. */
function credentials(username: string, password: string): string {
  const pair = `${username}:${password}`;
  return /[\u0100-\uffff]/.test(pair) ? basicCredentials(username, password) : `Basic ${btoa(pair)}`;
}

/** Signs requests with the Basic scheme. The request's `username` and `password` come first. */
const basicAuth = interceptor<BasicAuthConfig>({
  request(request, config) {
    request.headers ||= {};
    const username = request.username || config.username;
    if (username && !isForeign(request)) {
      setHeader(request, 'Authorization', credentials(username, request.password || config.password || ''));
    }
    return request;
  },
});

declare namespace basicAuth {
  type Config = BasicAuthConfig;
}

export = basicAuth;
