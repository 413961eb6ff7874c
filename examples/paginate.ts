// One listing, walked by its Link header and then by its cursor.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { paginate } from '@shallot/middleware/paginate';
import { z } from 'zod';
import { withServer } from './serve';

const alliums = ['chive', 'garlic', 'leek', 'onion', 'shallot'];

const server: RequestListener = (request, response) => {
  const start = Number(request.url?.match(/(?<=cursor=)\d+/) ?? 0);
  const next = start + 2 < alliums.length ? start + 2 : null;
  if (next) response.setHeader('link', `<?cursor=${next}>; rel="next"`);
  response.end(JSON.stringify({ items: alliums.slice(start, start + 2), next }));
};

withServer(server, async (baseUrl) => {
  const api = createClient({ baseUrl, use: [standard()] });
  const schema = z.object({ items: z.array(z.string()), next: z.number().nullable() });

  for await (const { data } of paginate(api, '/alliums', { schema })) {
    console.log(`By link: ${data.items.join(', ')}`);
  }
  for await (const { data } of paginate(api, '/alliums', { schema, cursor: (page) => page.data.next })) {
    console.log(`By cursor: ${data.items.join(', ')}`);
  }
});
