import { isObject } from '../chain/client';
import { unwrapped } from '../message/entity-state';

import interceptor = require('././../interceptor');

/** Gives the entity in place of the response. The response promise's `entity()` does the same. */
export = interceptor({
  response(response) {
    // A response that `location` has followed comes by twice.
    if (!isObject(response) || !('entity' in response) || unwrapped.has(response)) return response;
    if (isObject(response.entity)) unwrapped.add(response.entity);
    return response.entity;
  },
});
