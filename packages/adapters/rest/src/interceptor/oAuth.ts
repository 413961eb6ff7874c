import { setHeader } from '../message/headers';
import { listenForRedirect, type OAuthConfig } from '../oauth/implicit-flow';
import { Session } from '../oauth/session';
import type { Client, Response } from '../types';
import { isForeign } from '../url/origin';

import interceptor = require('../interceptor');

/** Clients that are given the same config object share a token, and so a session. */
const sessions = new WeakMap<OAuthConfig, Session>();

/** Requests being sent again after a 401. A second 401 is final. */
const repeated = new WeakSet<object>();

function openSession(config: OAuthConfig): Session {
  listenForRedirect(config);
  const session = sessions.get(config) ?? new Session(config);
  sessions.set(config, session);
  return session;
}

/** Answers a 401: sends the request once more with a new token, or else rejects with the response. */
async function resend(
  response: Response,
  refused: string | undefined,
  session: Session,
  client: Client,
): Promise<unknown> {
  const { request } = response;
  try {
    if (!refused || repeated.has(request) || !(await session.replace(refused))) return Promise.reject(response);
  } catch (error) {
    throw Object.assign(response, { error });
  }
  repeated.add(request);
  return client(request).finally(() => repeated.delete(request));
}

/** Signs requests with an OAuth token, and obtains one by the implicit flow when it must. */
const oAuth = interceptor<OAuthConfig, Session>({
  init: openSession,
  async request(request, session) {
    if (isForeign(request)) return request;
    this.token = await session.token();
    setHeader(request, 'Authorization', this.token);
    return request;
  },
  success(response, session, { client }) {
    const status = response?.status?.code;
    if (status === 401) return resend(response, this.token, session, client);
    return status === 403 ? Promise.reject(response) : response;
  },
  error(response, session, { client }) {
    return response?.status?.code === 401 ? resend(response, this.token, session, client) : Promise.reject(response);
  },
});

declare namespace oAuth {
  type Config = OAuthConfig;
  type DismissWindow = () => void;
}

export = oAuth;
