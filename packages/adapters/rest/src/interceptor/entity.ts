import { isObject } from '../internal/client';

import interceptor = require('../interceptor');

// A response that `location` has followed comes by twice.
const unwrapped = new WeakSet<object>();

/** Gives the entity in place of the response. The response promise's `entity()` does the same. */
export = interceptor({
  response(response) {
    if (!isObject(response) || !('entity' in response) || unwrapped.has(response)) return response;
    if (isObject(response.entity)) unwrapped.add(response.entity);
    return response.entity;
  },
});
