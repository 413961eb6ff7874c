// A span for each attempt, and its traceparent at the server.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { otel } from '@shallot/middleware/otel';
import { withServer } from './serve';
import { printSpans } from './spans';

let requests = 0;

const server: RequestListener = (request, response) => {
  console.log(`The server got traceparent ${request.headers.traceparent}`);
  response.writeHead(++requests === 1 ? 503 : 200).end('{}');
};

withServer(server, async (baseUrl) => {
  printSpans();
  await createClient({ baseUrl, use: [standard(), otel()] }).get('/report');
});
