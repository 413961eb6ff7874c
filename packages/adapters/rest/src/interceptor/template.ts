import { mixin } from '../message/mixin';
import type { Params } from '../types';
import { expandTemplate } from '../url/build';
import { defaultParams } from '../url/origin';

import interceptor = require('././../interceptor');

interface TemplateConfig {
  /** For requests that have no path. */
  template?: string | undefined;
  /** Defaults for the request's `params`. */
  params?: Params | undefined;
}

/** Expands the path as an RFC 6570 template. */
const template = interceptor<TemplateConfig>({
  request(request, config) {
    const params = defaultParams(request, config.params);
    for (const [name, value] of Object.entries(mixin({}, request.params))) {
      if (value !== undefined) params[name] = value;
    }
    request.path = expandTemplate(String(request.path || config.template || ''), params);
    delete request.params;
    return request;
  },
});

declare namespace template {
  type Config = TemplateConfig;
}

export = template;
