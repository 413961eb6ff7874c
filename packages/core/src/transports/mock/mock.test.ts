import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { failure } from '@shallot/testing';

const clientFor = (transport) =>
  createClient({ transport, baseUrl: 'http://api.test', use: standard({ retry: { delay: 0 } }) });

test('routes by method, path, origin and query, and records the calls', async () => {
  const transport = mockTransport({
    'GET /users/{id}': ({ params }) => ({ body: params }),
    'post /users': ({ text }) => ({ status: 201, body: JSON.parse(text) }),
    '/v1.0/café?q=*': { body: ['query'] },
    'https://other.test/*': { body: ['other'] },
  });
  const api = clientFor(transport);
  expect((await api.get('/users/a%20b?x=1')).data).toEqual({ id: 'a b' });
  expect(await api.post('/users', { json: { a: 1 } })).toMatchObject({ status: 201, data: { a: 1 } });
  expect((await api.put('/v1.0/café?q=a')).data).toEqual(['query']);
  expect((await api.get('https://other.test/a/b')).data).toEqual(['other']);
  expect(transport.calls.map(({ method }) => method)).toEqual(['GET', 'POST', 'PUT', 'GET']);
});

test('a list is used in order, and an Error is a network failure', async () => {
  const transport = mockTransport({ '/': [new Error('reset'), { status: 503 }, { body: ['ok'] }] });
  expect((await clientFor(transport).get('/')).data).toEqual(['ok']);
  expect((await clientFor(transport).get('/')).data).toEqual(['ok']);
  expect(transport.calls).toHaveLength(4);
});

test('a miss is an error that lists the routes, and is not retried', async () => {
  const transport = mockTransport({ 'GET /users': {} });
  const error = await failure(clientFor(transport).delete('/users'));
  expect(error).toMatchObject({ code: 'NO_MATCH', message: expect.stringMatching(/^DELETE .*GET \/users/) });
  expect(transport.calls).toHaveLength(1);
});

test('a reply that never comes can time out', async () => {
  const api = clientFor(mockTransport({ '/': () => new Promise(() => {}) }));
  expect(await failure(api.get('/', { timeout: 20 }))).toMatchObject({ code: 'TIMEOUT', phase: 'headers' });
});
