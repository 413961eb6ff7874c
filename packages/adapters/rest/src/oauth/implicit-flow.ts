import { bindParams } from '../url/build';
import { randomId } from '../url/random-id';
import { publish, subscribe } from './topics';

import UrlBuilder = require('../UrlBuilder');

// The OAuth 2 implicit flow (RFC 6749 section 4.2). Each attempt waits on the topic of its `state`.

export interface OAuthConfig {
  /** The whole Authorization value, such as `Bearer abc`. The flow keeps the token it obtains here. */
  token?: string | undefined;
  clientId?: string | undefined;
  scope?: string | undefined;
  authorizationUrl?: string | undefined;
  /** Another name for `authorizationUrl`. */
  authorizationUrlBase?: string | undefined;
  /** A page of this origin that gives its fragment to the callback. */
  redirectUrl?: string | undefined;
  /** Shows the authorization page, and returns a function that dismisses it. Default: a pop-up. */
  windowStrategy?: ((url: string) => unknown) | undefined;
  /** Receives the redirect's fragment. */
  oAuthCallback?: ((hash: string) => void) | undefined;
  /** The callback's name on the global object. Default: `oAuthCallback`. */
  oAuthCallbackName?: string | undefined;
}

interface Page {
  open(url: string, target: string, features: string): { closed: boolean; close(): void } | null;
}

const POLL_MS = 500;

const pageWindow = (): Page | undefined => (globalThis as { window?: Page }).window;

/** The default `oAuthCallback`. A `state` that no attempt is waiting on is ignored. */
function receiveFragment(hash: string): void {
  // Not URLSearchParams: tokens arrive with a bare `+` in them.
  const pairs = hash.replace(/^#/, '').matchAll(/([^&=]+)=([^&]*)/g);
  const fields = new Map(Array.from(pairs, ([, name, value = '']) => [name, decodeURIComponent(value)]));
  const token = fields.get('access_token');
  const outcome = token
    ? `${fields.get('token_type') ?? 'Bearer'} ${token}`
    : new Error(`the authorization was refused: ${fields.get('error') ?? 'no token was given'}`);
  publish(fields.get('state') ?? '', outcome);
}

/** Completes `config`, and puts its callback where the page at `redirectUrl` looks for it. */
export function listenForRedirect(config: OAuthConfig): void {
  const { oAuthCallbackName, oAuthCallback, redirectUrl, windowStrategy } = config;
  const [name, callback] = [oAuthCallbackName || 'oAuthCallback', oAuthCallback || receiveFragment];
  const page = pageWindow() ?? (windowStrategy && globalThis);
  if (page) Reflect.set(page, name, callback);
  const absolute = new UrlBuilder(redirectUrl).fullyQualify().build();
  Object.assign(config, { oAuthCallbackName: name, oAuthCallback: callback, redirectUrl: absolute });
}

function openPopUp(url: string, state: string): () => void {
  const popUp = pageWindow()?.open(url, '_blank', 'width=500,height=400');
  if (!popUp) throw new Error('the authorization window could not be opened');
  let wasClosed = false;
  // One more round after it closes, for a page that posts a message and then closes itself.
  const watch = setInterval(() => {
    if (wasClosed) publish(state, new Error('the authorization window was closed'));
    wasClosed = popUp.closed;
  }, POLL_MS);
  return () => {
    clearInterval(watch);
    popUp.close();
  };
}

export function canAuthorize({ authorizationUrl, authorizationUrlBase, windowStrategy }: OAuthConfig): boolean {
  return Boolean((authorizationUrl ?? authorizationUrlBase) && (windowStrategy ?? pageWindow()));
}

/** Asks the user, and resolves with the Authorization value. */
export async function authorize(config: OAuthConfig): Promise<string> {
  if (!canAuthorize(config))
    throw new Error('oAuth needs a token; or an authorizationUrl, and a window or windowStrategy');
  const state = randomId();
  const url = bindParams(String(config.authorizationUrl ?? config.authorizationUrlBase), {
    response_type: 'token',
    redirect_uri: config.redirectUrl,
    client_id: config.clientId,
    scope: config.scope,
    state,
  });
  const answer = new Promise<string | Error>((resolve) => subscribe(state, resolve));
  try {
    const dismiss = config.windowStrategy ? config.windowStrategy(url) : openPopUp(url, state);
    const outcome = await answer;
    if (typeof dismiss === 'function') dismiss();
    if (outcome instanceof Error) throw outcome;
    return outcome;
  } finally {
    // Ends the subscription if the window never opened.
    publish(state);
  }
}
