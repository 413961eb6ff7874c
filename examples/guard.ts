// A webhook sender that trusts one origin, and is not led from there to any other that is not public.
import type { RequestListener } from 'node:http';
import { createClient, isShallotError } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { guard } from '@shallot/middleware/guard';
import { withServer } from './serve';

const server: RequestListener = ({ url, socket }, response) => {
  if (url === '/moved') response.writeHead(307, { location: `http://localhost:${socket.localPort}/admin` });
  response.end('{}');
};

withServer(server, async (partner) => {
  const webhooks = createClient({ use: [standard(), guard({ allow: [partner] })] });
  for (const path of ['/hook', '/moved']) {
    try {
      await webhooks.post(partner + path, { json: { event: 'paid' } });
      console.log(`Delivered to ${path}`);
    } catch (error) {
      if (!isShallotError(error, 'BLOCKED')) throw error;
      console.log(`Blocked: ${error.message}`);
    }
  }
});
