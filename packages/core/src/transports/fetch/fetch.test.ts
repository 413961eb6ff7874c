import { fetchTransport } from '@shallot/core/fetch';
import { closedPort, failure, fixed, testClient } from '@shallot/testing';

test.each([
  { method: 'TRACE' },
  { headers: { upgrade: 'x' } },
  { headers: { expect: '100-continue' } },
  { fetch: { mode: 'x' } },
])('what fetch will not send is no network failure: %j', async (options) => {
  const server = await fixed(200);
  const error = await failure(testClient({ transport: fetchTransport() }).request(server.url, options));
  expect([error.code, server.requests.length]).toEqual(['INVALID_REQUEST', 0]);
});

test('a refused connection is one', async () => {
  expect((await failure(testClient({ transport: fetchTransport() }).get(await closedPort()))).code).toBe('NETWORK');
});

test("a call's fetch options lie over the transport's", async () => {
  const server = await fixed(200);
  const transport = fetchTransport({ init: { mode: 'no-cors', cache: 'no-store' } });
  await testClient({ transport }).get(server.url, { fetch: { mode: 'same-origin' } });
  expect(server.requests[0].headers).toMatchObject({ 'sec-fetch-mode': 'same-origin', pragma: 'no-cache' });
});
