import { isShallotError } from '@shallot/core';
import { isOneShot, MAX_DELAY } from '@shallot/core/kit';
import { whenCanceled } from '../chain/cancel';
import { wasCanceled } from '../message/outcome';
import type { Request, Response } from '../types';

import interceptor = require('././../interceptor');

interface RetryConfig {
  /** The first delay, in milliseconds. Default: 100. */
  initial?: number | undefined;
  /** What each delay is multiplied by. Default: 2. */
  multiplier?: number | undefined;
  /** The longest delay, in milliseconds. Default: none. */
  max?: number | undefined;
}

/** There is no limit on attempts, so a failure that must recur would never end. */
function isLasting({ error, request }: Response): boolean {
  if (isShallotError(error)) return error.code === 'TOO_LARGE' || error.code === 'REDIRECT';
  return error === 'mime-unknown' || error === 'mime-serialization' || isOneShot(request.entity);
}

/** Resolves with whether the request is still wanted. */
function pause(request: Request, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const finish = (wanted: boolean): void => {
      clearTimeout(timer);
      forget();
      resolve(wanted);
    };
    const timer = setTimeout(() => finish(!request.canceled), Math.min(ms, MAX_DELAY));
    const forget = whenCanceled(request, () => finish(false));
  });
}

/** Sends a failed request again, whatever its method, until it succeeds or is cancelled. */
const retry = interceptor<RetryConfig>({
  async error(response, { initial, multiplier, max }, meta) {
    const request = response?.request;
    if (!request || isLasting(response)) throw response;
    request.retry ||= initial || 100;
    const wanted = !request.canceled && !wasCanceled(response) && (await pause(request, request.retry));
    if (!wanted) throw { request, error: 'precanceled' };
    request.retry = Math.min(request.retry * (multiplier || 2), max || Number.POSITIVE_INFINITY);
    return meta.client(request);
  },
});

declare namespace retry {
  type Config = RetryConfig;
}

export = retry;
