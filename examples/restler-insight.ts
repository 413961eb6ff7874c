// Spans, retries and a waterfall beneath restler code that knows nothing of them.
import type { RequestListener } from 'node:http';
import { retry } from '@shallot/middleware';
import { otel } from '@shallot/middleware/otel';
import { trace } from '@shallot/middleware/trace';
// With the alias in package.json, this is `require('restler')`.
import restler from '@shallot/restler';
import { withServer } from './serve';
import { printSpans } from './spans';

// The old code, untouched.
function fetchReport(baseUrl: string, callback: (result: unknown) => void): void {
  restler.get(`${baseUrl}/report`, { accessToken: 's3cret' }).on('complete', callback);
}

// The new code: once, at start-up.
printSpans();
restler.pipeline.use(otel(), retry(), trace());

let requests = 0;

const server: RequestListener = (_, response) => {
  if (++requests === 1) response.writeHead(503).end('{"error":"busy"}');
  else response.end('{"users":3}');
};

withServer(server, async (baseUrl) => {
  console.log('The old code got', await new Promise((resolve) => fetchReport(baseUrl, resolve)));
});
