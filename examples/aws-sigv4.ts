// A signed upload to a server that stands in for S3.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { awsSigV4 } from '@shallot/middleware/aws-sigv4';
import { withServer } from './serve';

const server: RequestListener = ({ method, url, headers }, response) => {
  console.log(`${method} ${url}\n${headers.authorization}`);
  response.end('{}');
};

// A provider of the AWS SDK, such as fromNodeProviderChain(), fits here.
const credentials = async () => ({ accessKeyId: 'AKIDEXAMPLE', secretAccessKey: 's3cret' });

withServer(server, async (baseUrl) => {
  const signer = awsSigV4({ region: 'eu-west-1', service: 's3', credentials });
  const bucket = createClient({ baseUrl, use: [standard(), signer] });
  await bucket.put('/notes/{name}', { params: { name: 'low tide.txt' }, body: 'At six' });
});
