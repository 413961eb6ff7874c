import type { Context } from '@shallot/core';
import { badSetting } from '../settings/check';

/** An AWS access key. */
export interface AwsCredentials {
  /** Names the key. */
  accessKeyId: string;
  /** Never sent, and never shown in an error or a log. */
  secretAccessKey: string;
  /** For temporary credentials. */
  sessionToken?: string | undefined;
}

type Given = AwsCredentials | Promise<AwsCredentials>;

/** Gives the credentials for an attempt. The providers of the AWS SDK are such functions. */
export type AwsCredentialProvider = (() => Given) | ((ctx: Context) => Given);

/** A checked copy, without the other members that a provider's credentials have. */
export function toCredentials(given: AwsCredentials | undefined, ctx?: Context): AwsCredentials {
  const { accessKeyId, secretAccessKey, sessionToken } = Object(given) as AwsCredentials;
  const required = Object.entries({ accessKeyId, secretAccessKey, ...(sessionToken ? { sessionToken } : {}) });
  for (const [name, value] of required) {
    if (typeof value !== 'string' || value === '') {
      throw badSetting(`the credentials of awsSigV4 need their ${name}, as a string`, ctx);
    }
  }
  return { accessKeyId, secretAccessKey, sessionToken: sessionToken || undefined };
}
