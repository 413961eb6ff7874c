import { isObject } from '../internal/client';
import { unwrapped } from '../internal/converted';

import interceptor = require('../interceptor');

/** Gives the entity in place of the response. The response promise's `entity()` does the same. */
export = interceptor({
  response(response) {
    // A response that `location` has followed comes by twice.
    if (!isObject(response) || !('entity' in response) || unwrapped.has(response)) return response;
    if (isObject(response.entity)) unwrapped.add(response.entity);
    return response.entity;
  },
});
