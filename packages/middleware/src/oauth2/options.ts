import { checkDelay, checkKeys } from '../settings/check';

export interface OAuth2Options {
  tokenUrl: string | URL;
  clientId: string;
  /** A public client has none, and then needs a `refreshToken`. */
  clientSecret?: string | undefined;
  scope?: string | readonly string[] | undefined;
  /** With one, tokens come by the refresh grant; without, by client credentials. */
  refreshToken?: string | undefined;
  /** Given each new refresh token, and awaited before the access token that came with it is used. */
  onRefreshToken?: ((refreshToken: string) => unknown) | undefined;
  /** Where the client's id and secret go. Default: `basic`, the Authorization header. */
  clientAuth?: 'basic' | 'body' | undefined;
  /** Further fields for the token request, such as `audience` or `resource`. */
  params?: Readonly<Record<string, string>> | undefined;
  /** Milliseconds before its expiry to replace a token; at most half its life. Default: 60 s. */
  refreshAhead?: number | undefined;
  /** Milliseconds for a token request. Default: 30 s. */
  tokenTimeout?: number | undefined;
}

const NAMES: readonly (keyof OAuth2Options)[] = [
  'tokenUrl',
  'clientId',
  'clientSecret',
  'scope',
  'refreshToken',
  'onRefreshToken',
  'clientAuth',
  'params',
  'refreshAhead',
  'tokenTimeout',
];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function checkOptions(options: OAuth2Options): void {
  const tokenUrl = String(options?.tokenUrl);
  if (!/^https?:/i.test(tokenUrl) || !URL.canParse(tokenUrl)) {
    throw new TypeError('oauth2 needs a tokenUrl: a whole http or https URL');
  }
  checkKeys('oauth2', options, NAMES);
  const { clientId, clientSecret, refreshToken, onRefreshToken, clientAuth = 'basic' } = options;
  if (!isText(clientId)) throw new TypeError('oauth2 needs a clientId');
  if (!isText(clientSecret) && !isText(refreshToken))
    throw new TypeError('oauth2 needs a clientSecret or a refreshToken');
  // Going on by client credentials would act as the application, where a user was meant.
  if (refreshToken !== undefined && !isText(refreshToken))
    throw new TypeError('refreshToken must be text, and not empty');
  if (onRefreshToken !== undefined && typeof onRefreshToken !== 'function') {
    throw new TypeError('onRefreshToken must be a function');
  }
  if (clientAuth !== 'basic' && clientAuth !== 'body') throw new TypeError('clientAuth must be "basic" or "body"');
  checkDelay('refreshAhead', options.refreshAhead ?? 0);
  checkDelay('tokenTimeout', options.tokenTimeout ?? 1, 1);
}
