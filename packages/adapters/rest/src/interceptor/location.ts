import { ShallotError } from '@shallot/core';
import { redirectRequest } from '@shallot/middleware/redirect';
import { cancelRequest, whenCanceled } from '../chain/cancel';
import { serialized } from '../message/entity-state';
import { spellingIn } from '../message/headers';
import type { ClientFunction, Request, Response } from '../types';
import { linkedFrom, urlOf } from '../url/origin';

import interceptor = require('././../interceptor');

interface LocationConfig {
  /** The lowest status to follow, or a test of the status. Default: any. */
  code?: number | ((status: number, response: Response) => unknown) | undefined;
  /** Follows the Location. Default: the request's originator. */
  client?: ClientFunction | undefined;
  /** The most Locations to follow for one call. Default: 20. */
  limit?: number | undefined;
}

function isWanted(response: Response, { code }: LocationConfig): unknown {
  const status = response.status?.code;
  return typeof code === 'function' ? code(status, response) : !code || status >= code;
}

/** The request that follows `response`. Throws `REDIRECT` if there can be none. */
function nextRequest(response: Response, limit: number): Request {
  const previous: Request = response.request ?? {};
  const location = String([response.headers.Location].flat()[0]);
  const status = response.status?.code;
  const locationHops = (previous.locationHops ?? 0) + 1;
  if (locationHops > limit) throw new ShallotError('REDIRECT', `more than ${limit} redirects`);

  const repeats = status === 307 || status === 308;
  const method = (repeats && previous.method) || 'GET';
  const next: Request = { method, path: location, locationHops, ...linkedFrom(response) };
  const from = urlOf(response);
  if (from) {
    const sent = {
      method: previous.method ?? 'GET',
      url: from,
      headers: {},
      body: repeats ? previous.entity : undefined,
    };
    const { url } = redirectRequest(sent, { status, headers: { location } }, method);
    // Braces in its query are text, which `template` and `params` would expand.
    next.path = url.href.replace(/[{}]/g, encodeURIComponent);
    // The agent, certificates or socket that reached this origin once are needed to reach it again.
    if (previous.mixin && url.origin === from.origin) next.mixin = previous.mixin;
  }
  for (const field of ['maxResponseBytes', 'engine']) if (field in previous) next[field] = previous[field];
  if (repeats && previous.entity) {
    const type = spellingIn(previous.headers, 'content-type');
    Object.assign(next, { entity: previous.entity, headers: type ? { 'Content-Type': previous.headers?.[type] } : {} });
    serialized.add(next);
  }
  return next;
}

/** Follows the Location header, with GET unless the status is 307 or 308. */
const location = interceptor<LocationConfig>({
  async success(response, config, meta) {
    if (!response?.headers?.Location || !isWanted(response, config)) return response;
    const previous: Request = response.request ?? {};
    if (previous.canceled) throw { request: previous, error: 'precanceled' };
    let next: Request;
    try {
      next = nextRequest(response, config.limit ?? 20);
    } catch (error) {
      throw Object.assign(response, { error });
    }
    const forget = whenCanceled(previous, () => cancelRequest(next));
    try {
      return await (config.client ?? previous.originator ?? meta.client)(next);
    } finally {
      forget();
    }
  },
});

declare namespace location {
  type Config = LocationConfig;
}

export = location;
