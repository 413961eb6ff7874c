import { readBody, type Send, ShallotError, type ShallotRequest } from '@shallot/core';
import { basicCredentials } from '@shallot/core/kit';
import { z } from 'zod';
import { encodeFields } from '../http/fields';
import { conform } from '../validate/conform';
import type { OAuth2Options } from './options';

declare module '@shallot/core' {
  interface ErrorCodes {
    /** The OAuth token endpoint gave no token. `cause` is `{ status, error }`. */
    TOKEN_REFUSED: true;
  }
}

const MAX_REPLY_BYTES = 1024 * 1024;

// RFC 6749 5.1. Real servers leave out token_type, write nulls, and send expires_in as text.
const Grant = z.object({
  access_token: z.string().regex(/^[\x20-\x7e]+$/, 'expected printable ASCII'),
  token_type: z
    .string()
    .regex(/^bearer$/i, 'expected Bearer')
    .nullish(),
  expires_in: z.union([z.number().nonnegative(), z.string().regex(/^\d+$/).transform(Number)]).nullish(),
  refresh_token: z.string().nullish(),
});

// RFC 6749 5.2. The description is left out: some servers quote the secret or the token in it.
const Refusal = z.object({ error: z.string().regex(/^[a-z_]{1,40}$/) });

export interface Granted {
  readonly accessToken: string;
  /** In milliseconds. Infinite if the server did not say. */
  readonly lifetime: number;
  readonly refreshToken: string | undefined;
}

// RFC 6749 2.3.1: both halves are form-encoded before they are joined.
const formEncoded = (text: string): string => encodeFields({ '': text }).slice(1);

function tokenRequest(options: OAuth2Options, refreshToken: string | undefined): ShallotRequest {
  const { tokenUrl, clientId, clientSecret, scope, params, clientAuth } = options;
  const basic =
    clientSecret && clientAuth !== 'body' && basicCredentials(formEncoded(clientId), formEncoded(clientSecret));
  const body = encodeFields({
    ...params,
    grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
    refresh_token: refreshToken,
    scope: [scope ?? []].flat().join(' ') || undefined,
    ...(basic ? {} : { client_id: clientId, client_secret: clientSecret || undefined }),
  });
  const headers = {
    accept: 'application/json',
    'accept-encoding': 'identity',
    'content-type': 'application/x-www-form-urlencoded',
    ...(basic && { authorization: basic }),
  };
  return { method: 'POST', url: new URL(tokenUrl), headers, body };
}

function jsonOf(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/**
 * Asks for a token through the inner layers, and so by the client's own transport. The request
 * outlives the call that started it: others wait for it, and a rotated refresh token must not be lost.
 */
export async function requestGrant(send: Send, options: OAuth2Options, refreshToken?: string): Promise<Granted> {
  const request = tokenRequest(options, refreshToken);
  const { tokenTimeout = 30_000 } = options;
  const controller = new AbortController();
  const timer = setTimeout(() => {
    controller.abort(new ShallotError('TIMEOUT', `no token after ${tokenTimeout} ms`, { request }));
  }, tokenTimeout);
  try {
    const response = await send(request, { detached: true, signal: controller.signal, options: {} });
    const reply = jsonOf(await readBody({ request, response }, MAX_REPLY_BYTES));
    const { status } = response;
    const error = Refusal.safeParse(reply).data?.error;
    if (status >= 300 || error) {
      const reason = `the token request was refused with status ${status}${error ? ` (${error})` : ''}`;
      throw new ShallotError('TOKEN_REFUSED', reason, { request, cause: { status, error } });
    }
    const grant = await conform(Grant, reply, 'the token reply', { request });
    return {
      accessToken: grant.access_token,
      lifetime: (grant.expires_in ?? Number.POSITIVE_INFINITY) * 1000,
      refreshToken: grant.refresh_token || undefined,
    };
  } finally {
    clearTimeout(timer);
  }
}
