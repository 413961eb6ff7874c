import { setHeader } from '../internal/headers';
import { authorize, canAuthorize, type OAuthConfig, pageWindow, receiveFragment } from '../internal/implicit-flow';
import { isForeign } from '../internal/origin';
import type { Meta, Response, Scope } from '../internal/types';

import interceptor = require('../interceptor');
import UrlBuilder = require('../UrlBuilder');

/** The flow under way for each configuration: requests made meanwhile share its window. */
const flows = new WeakMap<OAuthConfig, Promise<void>>();

/** Requests being sent again after a 401. A second 401 is final. */
const repeated = new WeakSet<object>();

function renewToken(config: OAuthConfig): Promise<void> {
  const flow =
    flows.get(config) ??
    authorize(config)
      .then((token) => {
        config.token = token;
      })
      .finally(() => flows.delete(config));
  flows.set(config, flow);
  return flow;
}

async function afterRefusal(scope: Scope, response: Response, config: OAuthConfig, meta: Meta): Promise<unknown> {
  const { request } = response;
  if (!scope.token || repeated.has(request)) throw response;
  // Another request may have renewed the token since this one was signed.
  if (config.token === scope.token) {
    if (!canAuthorize(config)) throw response;
    await renewToken(config).catch((error) => Promise.reject(Object.assign(response, { error })));
  }
  repeated.add(request);
  return meta.client(request).finally(() => repeated.delete(request));
}

/** Signs requests with an OAuth token, and obtains one by the implicit flow when it must. */
export = interceptor<OAuthConfig>({
  init(config) {
    config.redirectUrl = new UrlBuilder(config.redirectUrl).fullyQualify().build();
    config.oAuthCallback ||= receiveFragment;
    config.oAuthCallbackName ||= 'oAuthCallback';
    const host = pageWindow() ?? (config.windowStrategy && globalThis);
    if (host) Reflect.set(host, config.oAuthCallbackName, config.oAuthCallback);
    return config;
  },
  async request(request, config) {
    if (isForeign(request)) return request;
    if (!config.token) await renewToken(config);
    this.token = config.token;
    setHeader(request, 'Authorization', config.token as string);
    return request;
  },
  success(response, config, meta) {
    const status = response?.status?.code;
    if (status === 401) return afterRefusal(this, response, config, meta);
    return status === 403 ? Promise.reject(response) : response;
  },
  error(response, config, meta) {
    return response?.status?.code === 401 ? afterRefusal(this, response, config, meta) : Promise.reject(response);
  },
});
