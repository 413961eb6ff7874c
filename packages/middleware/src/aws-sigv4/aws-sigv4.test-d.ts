import { type AwsCredentials, awsSigV4 } from '@shallot/middleware/aws-sigv4';

const scope = { region: 'eu-west-1', service: 's3' };

// The providers of the AWS SDK take an argument of their own, and give more than a key.
declare const provider: (properties?: {
  callerClientConfig?: object;
}) => Promise<AwsCredentials & { expiration?: Date }>;
awsSigV4({ ...scope, credentials: provider });

awsSigV4({ ...scope, credentials: (ctx) => ({ accessKeyId: ctx.request.method, secretAccessKey: 'b' }) });

// @ts-expect-error: the secret is missing
awsSigV4({ ...scope, credentials: { accessKeyId: 'a' } });
