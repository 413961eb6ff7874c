import { type Context, layer, type Middleware } from '@shallot/core';
import { maySign } from '@shallot/core/kit';
import { type Signer, signLast } from '../auth/sign-last';
import { checkKeys } from '../settings/check';
import { AWS_SIGV4 } from '../settings/order';
import { type AwsCredentialProvider, type AwsCredentials, toCredentials } from './credentials';
import { signRequest, WRITTEN_HEADERS } from './signature';

export type { AwsCredentialProvider, AwsCredentials } from './credentials';

/** The settings of {@link awsSigV4}. */
export interface AwsSigV4Options {
  /** Such as `eu-west-1`. */
  region: string;
  /** The service's signing name, such as `s3` or `execute-api`. */
  service: string;
  /** A key, or a function that is asked for one at each attempt. */
  credentials: AwsCredentials | AwsCredentialProvider;
}

function check(options: AwsSigV4Options): void {
  for (const name of ['region', 'service'] as const) {
    if (typeof options?.[name] !== 'string' || !/^[\w.-]+$/.test(options[name])) {
      throw new TypeError(`awsSigV4 needs the name of a ${name}: awsSigV4({ region, service, credentials })`);
    }
  }
  checkKeys('awsSigV4', options, ['region', 'service', 'credentials']);
  if (typeof options.credentials !== 'function') toCredentials(options.credentials);
}

/**
 * Signs requests to the call's own origin with AWS Signature Version 4. Each attempt and redirect is signed afresh,
 * as every other layer has left it.
 *
 * @example
 * api.use(awsSigV4({ region: 'eu-west-1', service: 's3', credentials: fromNodeProviderChain() }));
 */
export function awsSigV4(options: AwsSigV4Options): Middleware {
  check(options);
  const { region, service, credentials: source } = options;

  async function signerFor(ctx: Context): Promise<Signer> {
    const credentials = toCredentials(typeof source === 'function' ? await source(ctx) : source, ctx);
    const { accessKeyId, secretAccessKey, sessionToken } = credentials;
    return {
      caller: ['AWS4', region, service, accessKeyId, secretAccessKey, sessionToken],
      writes: WRITTEN_HEADERS,
      sign: (last) => signRequest(last, { region, service }, credentials),
    };
  }

  return layer(AWS_SIGV4, async function awsSigV4(ctx, next) {
    if (maySign(ctx, 'authorization')) await signLast(ctx, signerFor);
    return next();
  });
}
