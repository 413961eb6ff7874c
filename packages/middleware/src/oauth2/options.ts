import { checkDelay, checkFunction, checkKeys } from '../settings/check';

/** The settings of `oauth2`. */
export interface OAuth2Options {
  /** The provider's token endpoint. */
  tokenUrl: string | URL;
  /** The id that the provider gave this application. */
  clientId: string;
  /** A public client has none, and then needs a `refreshToken` or a grant in `params`. */
  clientSecret?: string | undefined;
  /** The access to ask for. A list is joined with spaces. */
  scope?: string | readonly string[] | undefined;
  /** With one, tokens come by the refresh grant; without, by client credentials or the grant in `params`. */
  refreshToken?: string | undefined;
  /** Given each new refresh token, and awaited by the calls that were waiting for a token. It may use the same client. */
  onRefreshToken?: ((refreshToken: string) => unknown) | undefined;
  /** Where the client's id and secret go. Default: `basic`, the Authorization header. */
  clientAuth?: 'basic' | 'body' | undefined;
  /** Further fields for the token request, such as `audience`, or a `grant_type` and the fields of that grant. */
  params?: Readonly<Record<string, string>> | undefined;
  /** Milliseconds before its expiry to replace a token; at most half its life. Default: 60 s. */
  refreshAhead?: number | undefined;
  /** Milliseconds for a token request, for `onRefreshToken`, and for a call to wait out a busy endpoint. Default: 30 s. */
  tokenTimeout?: number | undefined;
}

export const DEFAULT_TOKEN_TIMEOUT = 30_000;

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

/** Refuses a field that an option of its own would overwrite. */
function checkParams({ params = {}, refreshToken, scope, clientId, clientSecret, clientAuth }: OAuth2Options): void {
  if (typeof params !== 'object' || params === null || Symbol.iterator in params)
    throw new TypeError('params must be a plain object of form fields');
  if (!refreshToken && (params.refresh_token !== undefined || params.grant_type === 'refresh_token'))
    throw new TypeError('for the refresh grant, give oauth2 a refreshToken in place of params');
  const inBody = clientAuth === 'body' || !clientSecret;
  const written = {
    refresh_token: refreshToken,
    scope: [scope ?? []].flat().join(' '),
    ...(inBody && { client_id: clientId, client_secret: clientSecret }),
  };
  for (const [name, value] of Object.entries(written)) {
    if (value && params[name] !== undefined && params[name] !== value)
      throw new TypeError(`params.${name} disagrees with the option of that meaning; give only the option`);
  }
}

export function checkOptions(options: OAuth2Options): void {
  const tokenUrl = String(options?.tokenUrl);
  if (!/^https?:/i.test(tokenUrl) || !URL.canParse(tokenUrl)) {
    throw new TypeError('oauth2 needs a tokenUrl: a whole http or https URL');
  }
  checkKeys('oauth2', options, NAMES);
  const { clientId, clientSecret, refreshToken, onRefreshToken, clientAuth = 'basic' } = options;
  if (!isText(clientId)) throw new TypeError('oauth2 needs a clientId');
  if (![clientSecret, refreshToken, options.params?.grant_type].some(isText))
    throw new TypeError('oauth2 needs a clientSecret or a refreshToken, or a grant_type in params');
  // Going on by client credentials would act as the application, where a user was meant.
  if (refreshToken !== undefined && !isText(refreshToken))
    throw new TypeError('refreshToken must be text, and not empty');
  checkFunction('onRefreshToken', onRefreshToken);
  checkParams(options);
  if (clientAuth !== 'basic' && clientAuth !== 'body') throw new TypeError('clientAuth must be "basic" or "body"');
  checkDelay('refreshAhead', options.refreshAhead ?? 0);
  checkDelay('tokenTimeout', options.tokenTimeout ?? 1, 1);
}
