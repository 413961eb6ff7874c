// Three rows of an endless export. Leaving the loop closes the connection.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { ndjson } from '@shallot/middleware/ndjson';
import { z } from 'zod';
import { withServer } from './serve';

const server: RequestListener = (_, response) => {
  let n = 0;
  const timer = setInterval(() => response.write(`${JSON.stringify({ n: ++n, square: n * n })}\n`), 20);
  response.setHeader('content-type', 'application/x-ndjson').on('close', () => clearInterval(timer));
};

withServer(server, async (baseUrl) => {
  const api = createClient({ baseUrl, use: [standard()] });
  const response = await api.get('/squares', { responseType: 'stream' });

  for await (const row of ndjson(response, { schema: z.object({ n: z.int(), square: z.int() }) })) {
    console.log(`${row.n} squared is ${row.square}`);
    if (row.n === 3) break;
  }
});
