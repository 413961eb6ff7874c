// Events in answer to a POST, from a server that hangs up after each one.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { sse } from '@shallot/middleware/sse';
import { z } from 'zod';
import { withServer } from './serve';

const steps = ['peel', 'slice', 'fry'];

const server: RequestListener = (request, response) => {
  const done = Number(request.headers['last-event-id'] ?? 0);
  response.writeHead(done < steps.length ? 200 : 204, { 'content-type': 'text/event-stream' });
  response.end(`retry: 50\nid: ${done + 1}\ndata: ${JSON.stringify({ step: steps[done] })}\n\n`);
};

withServer(server, async (baseUrl) => {
  const api = createClient({ baseUrl, use: [standard()] });
  const schema = z.object({ step: z.string() });

  // A POST is sent again only if we ask for that.
  const events = sse(api, '/jobs', { method: 'POST', json: { dish: 'shallots' }, reconnect: true, schema });
  for await (const { id, data } of events) {
    console.log(`Event ${id}: ${data.step}`);
  }
});
