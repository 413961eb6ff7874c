import { MAX_DELAY } from '@shallot/core/kit';
import { cancelRequest } from '../chain/cancel';

import interceptor = require('././../interceptor');

interface TimeoutConfig {
  /** In milliseconds. Default: none. */
  timeout?: number | undefined;
  /** Leaves a request that timed out fit to be sent again, as by `retry`. */
  transient?: boolean | undefined;
}

/** Rejects and cancels a request that takes too long. The request's `timeout` and `transient` come first. */
const timeout = interceptor<TimeoutConfig>({
  request(request, config) {
    const ms = Number(request.timeout === undefined ? config.timeout : request.timeout);
    if (!(ms > 0 && ms <= MAX_DELAY)) return request;
    const transient = request.transient ?? config.transient;
    const abort = new Promise((_, reject) => {
      this.timer = setTimeout(() => {
        reject({ request, error: 'timeout' });
        cancelRequest(request);
        if (transient) request.canceled = false;
      }, ms);
    });
    return new interceptor.ComplexRequest({ request, abort });
  },
  response(response) {
    clearTimeout(this.timer);
    return response;
  },
});

declare namespace timeout {
  type Config = TimeoutConfig;
}

export = timeout;
