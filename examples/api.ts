import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

/** A small API on loopback, for the tour to call. */
export async function startApi(): Promise<{ baseUrl: string; stop(): void }> {
  const users = [{ id: 1, name: 'Ada', joined: '2026-01-05' }];
  let reports = 0;

  const server = createServer(async (request, response) => {
    const send = (status: number, body: unknown, headers = {}): void => {
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    };
    const route = `${request.method} ${request.url}`;
    const user = users.find(({ id }) => route === `GET /users/${id}`);
    if (user) {
      send(200, user);
    } else if (route === 'POST /users') {
      const { name } = (await json(request)) as { name: string };
      users.push({ id: users.length + 1, name, joined: '2026-02-01' });
      send(201, users.at(-1));
    } else if (route === 'GET /me') {
      send(302, {}, { location: '/users/1' });
    } else if (route === 'GET /report') {
      // Every other request finds it busy.
      if (reports++ % 2 === 0) send(503, { error: 'busy' });
      else send(200, { users: users.length });
    } else {
      send(404, { error: 'no such thing' });
    }
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop: () => server.close() };
}
