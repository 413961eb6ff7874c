import { Readable } from 'node:stream';
import { redirect, standard } from '@shallot/middleware';
import { failure, fixed, head, json, raw, realTransports, reply, serve, testClient, until } from '@shallot/testing';

const once = (status, location = '/next') =>
  serve((_, res, n) => (n === 1 ? reply(res, status, { location }, 'moved') : json(res, 'arrived')));
const client = () => testClient({ use: standard() });

describe.each(realTransports)('on %s', (_, transport) => {
  test.each([
    [301, 'POST', 'GET'],
    [302, 'POST', 'GET'],
    [301, 'PUT', 'PUT'],
    [302, 'DELETE', 'DELETE'],
    [303, 'POST', 'GET'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'PATCH', 'PATCH'],
  ])('%i turns %s into %s', async (status, method, expected) => {
    const server = await once(status);
    const response = await testClient({ transport: transport(), use: standard() }).request(server.url, {
      method,
      json: [1],
    });
    expect([response.data, response.url]).toEqual(['arrived', `${server.url}/next`]);
    const { method: second, text, headers } = server.requests[1];
    expect([second, text, headers['content-type']]).toEqual(
      expected === 'GET' ? ['GET', '', undefined] : [method, '[1]', 'application/json'],
    );
  });
});

test('HEAD stays HEAD after a 303', async () => {
  const server = await once(303);
  await client().head(server.url);
  expect(server.requests[1].method).toBe('HEAD');
});

test('a Location is resolved against the current URL, and its bytes are escaped once', async () => {
  const locations = ['../v2/list?page=2#top', Buffer.from('café/東京%20').toString('latin1'), 'caf\xe9'];
  const server = await raw((socket, n) => {
    const lines = locations[n - 1] ? ['302 Found', `Location: ${locations[n - 1]}`] : ['200 OK'];
    socket.end(head(...lines, 'Connection: close'), 'latin1');
  });
  await client().get(`${server.url}/api/v1/items`, { query: { old: 1 } });
  expect(server.heads.slice(1).map((text) => text.split(' ')[1])).toEqual([
    '/api/v2/list?page=2',
    '/api/v2/caf%C3%A9/%E6%9D%B1%E4%BA%AC%20',
    '/api/v2/caf%C3%A9/caf%E9',
  ]);
});

test('a loop ends after twenty redirects, and is not retried', async () => {
  const server = await fixed(302, { location: '/' });
  const error = await failure(client().get(server.url));
  expect([error.code, error.response.status, server.requests.length]).toEqual(['REDIRECT', 302, 21]);
});

test('credentials are kept on their origin, and dropped for good on leaving it', async () => {
  const other = await serve((_, res) => reply(res, 302, { location: `${home.url}/back` }));
  const home = await serve((_, res, n) => reply(res, n < 3 ? 302 : 200, { location: n === 1 ? '/same' : other.url }));
  await client().get(home.url, {
    headers: { authorization: 'a', cookie: 'b', 'x-api-key': 'c', host: 'd', 'x-author': 'e' },
  });
  const carried = ({ headers }) => [
    headers.authorization,
    headers.cookie,
    headers['x-api-key'],
    headers.host === 'd',
    headers['x-author'],
  ];
  const dropped = [undefined, undefined, undefined, false, 'e'];
  expect([home.requests[1], other.requests[0], home.requests[2]].map(carried)).toEqual([
    ['a', 'b', 'c', true, 'e'],
    dropped,
    dropped,
  ]);
});

test.each(['ftp://127.0.0.1/file', 'file:///etc/hostname', 'data:,a', 'http://['])(
  '%s is not followed',
  async (location) => {
    expect((await failure(client().get((await fixed(302, { location })).url))).code).toBe('REDIRECT');
  },
);

test.each([
  [302, {}],
  [201, { location: '/made' }],
  [300, { location: '/first' }],
])('a %i with %j is the answer', async (status, headers) => {
  expect((await client().get((await fixed(status, headers)).url)).status).toBe(status);
});

test('a stream is not sent again in part; a 303 does not need it', async () => {
  const [keeps, drops] = [await once(307), await once(303)];
  expect((await failure(client().post(keeps.url, { body: Readable.from(['a']) }))).code).toBe('REDIRECT');
  expect(keeps.requests.map(({ text }) => text)).toEqual(['a']);
  expect((await client().post(drops.url, { body: Readable.from(['a']) })).data).toBe('arrived');
});

test("a redirect's endless body is dropped, not read", async () => {
  const server = await serve((_, res, n) =>
    n === 1 ? res.writeHead(302, { location: '/b' }).write('...') : json(res, 'b'),
  );
  expect((await client().get(server.url)).data).toBe('b');
  await until(() => server.sockets[0].destroyed);
});

test('it can be switched off, limited, or given a policy', async () => {
  expect((await client().get((await once(302)).url, { redirect: false })).status).toBe(302);
  await expect(client().get((await once(302)).url, { redirect: { limit: 0 } })).rejects.toThrow('more than 0');
  const server = await once(302);
  await testClient({ use: redirect({ policy: ({ method }) => method }) }).post(server.url, { body: 'again' });
  expect(server.requests[1]).toMatchObject({ method: 'POST', text: 'again' });
});
