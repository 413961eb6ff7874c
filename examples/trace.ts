// The waterfall of a call that meets a 503 and then a redirect.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { nodeTransport } from '@shallot/core/node';
import { bearerAuth, standard } from '@shallot/middleware';
import { trace } from '@shallot/middleware/trace';
import { withServer } from './serve';

let requests = 0;

const server: RequestListener = (request, response) => {
  if (++requests === 1) response.statusCode = 503;
  else if (request.url === '/me') response.writeHead(302, { location: '/users/1' });
  setTimeout(() => response.end('{"name":"Ada"}'), 40);
};

withServer(server, async (baseUrl) => {
  const use = [standard({ retry: { delay: 80 } }), bearerAuth('s3cret'), trace()];
  await createClient({ baseUrl, transport: nodeTransport(), use }).get('/me');
});
