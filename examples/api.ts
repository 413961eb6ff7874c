import type { RequestListener } from 'node:http';
import { json } from 'node:stream/consumers';

const users = [{ id: 1, name: 'Ada', joined: '2026-01-05' }];
let reports = 0;

/** A small API, for the tour to call. */
export const usersApi: RequestListener = async (request, response) => {
  const send = (status: number, body: unknown, headers = {}): void => {
    response.writeHead(status, headers).end(JSON.stringify(body));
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
};
