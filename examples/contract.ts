// Schemas become typed functions, and a declared error becomes a typed answer.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { contract } from '@shallot/middleware/contract';
import { z } from 'zod';
import { withServer } from './serve';

const server: RequestListener = (request, response) => {
  if (request.url === '/users/1') response.end('{"id":1,"name":"Ada","joined":"2026-01-05"}');
  else response.writeHead(404).end('{"title":"No such user"}');
};

withServer(server, async (baseUrl) => {
  const users = contract(createClient({ baseUrl, use: [standard()] }), {
    getUser: {
      method: 'GET',
      path: '/users/{id}',
      params: z.object({ id: z.int().positive() }),
      response: z.object({ id: z.int(), name: z.string(), joined: z.coerce.date() }),
      errors: { 404: z.object({ title: z.string() }) },
    },
  });

  for (const id of [1, 2]) {
    const result = await users.getUser({ params: { id } });
    if (result.ok) console.log(`${result.data.name} joined in ${result.data.joined.getUTCFullYear()}`);
    else console.log(`${result.status}: ${result.data.title}`);
  }

  // This one is never sent.
  await users.getUser({ params: { id: -1 } }).catch((error: Error) => console.log(error.message));
});
