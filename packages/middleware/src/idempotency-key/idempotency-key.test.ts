import { compose, when } from '@shallot/core';
import { hedge, idempotencyKey, retry, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { oauth2 } from '@shallot/middleware/oauth2';
import { failure, fixed, json, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
const quick = () => standard({ retry: { delay: 0 } });
const keysOf = (server, name = 'idempotency-key') => server.requests.map(({ headers }) => headers[name]);
const flaky = () => serve((_, response, n) => reply(response, n % 3 === 0 ? 200 : 503));

async function expectOneKeyForEachCall(options) {
  const server = await flaky();
  const api = testClient(options);
  await api.post(server.url, { json: 1 });
  await api.patch(server.url, { json: 1 });
  const [first, , , second] = keysOf(server);
  expect(keysOf(server)).toEqual([first, first, first, second, second, second]);
  expect([first, second]).toEqual([expect.stringMatching(UUID), expect.stringMatching(UUID)]);
  expect(first).not.toBe(second);
}

test.each(realTransports)('a POST or PATCH is retried with its one key, on %s', (_, transport) =>
  expectOneKeyForEachCall({ transport: transport(), use: [quick(), cache(), idempotencyKey()] }),
);

test.each([
  ['first', (key) => [key, quick()]],
  ['in compose', (key) => [quick(), compose(key)]],
  ['in when', (key) => [quick(), when(() => true, key)]],
  ['called by a function', (key) => [quick(), (ctx, next) => key(ctx, next)]],
  [
    'between two retries',
    (key) => [standard({ retry: false }), retry({ limit: 1, delay: 0 }), key, retry({ limit: 1, delay: 0 })],
  ],
])('it works when it is listed %s', (_, stack) => expectOneKeyForEachCall({ use: stack(idempotencyKey()) }));

test("the caller's key is kept, and makes the call safe to repeat only with the layer", async () => {
  const server = await flaky();
  const options = { headers: { 'Idempotency-Key': 'order-7' } };
  await testClient({ use: [quick(), idempotencyKey()] }).post(server.url, options);
  expect(keysOf(server)).toEqual(['order-7', 'order-7', 'order-7']);
  await failure(testClient({ use: quick() }).post(server.url, options));
  expect(server.requests).toHaveLength(4);
});

test('other methods get no key', async () => {
  const server = await fixed(200);
  const api = testClient({ use: idempotencyKey() });
  for (const method of ['GET', 'PUT', 'DELETE']) await api.request(server.url, { method });
  expect(keysOf(server)).toEqual([undefined, undefined, undefined]);
});

test('the header and the generator are options', async () => {
  const server = await flaky();
  let made = 0;
  const key = idempotencyKey({ header: 'PayPal-Request-Id', generate: async (ctx) => `${ctx.state.order}-${++made}` });
  await testClient({ use: [quick(), key] }).post(server.url, { state: { order: 'a' } });
  expect(keysOf(server, 'paypal-request-id')).toEqual(['a-1', 'a-1', 'a-1']);
  expect(keysOf(server)[0]).toBeUndefined();
});

test.each([
  ['outside when', [quick(), when('http://other.test', idempotencyKey())], {}],
  ['with methods that leave it out', [quick(), idempotencyKey()], { retry: { methods: ['GET'] } }],
  ['with a stream', [quick(), idempotencyKey()], { body: new Blob(['a']).stream() }],
])('a POST is sent once %s', async (_, use, options) => {
  const server = await flaky();
  expect(await failure(testClient({ use }).post(server.url, options))).toMatchObject({ status: 503 });
  expect(server.requests).toHaveLength(1);
});

test('the key follows a 307, and not the GET after a 303', async () => {
  const server = await serve((_, response, n) => reply(response, [307, 303, 200][n - 1], { location: `/${n}` }));
  await testClient({ use: [idempotencyKey(), quick()] }).post(server.url, { json: 1 });
  expect(keysOf(server)).toEqual([expect.stringMatching(UUID), keysOf(server)[0], undefined]);
});

test("a token request never has the call's key", async () => {
  const tokens = await serve((_, response) => json(response, { access_token: 't', token_type: 'Bearer' }));
  const server = await serve((_, response, n) => reply(response, n === 1 ? 401 : 200));
  const auth = oauth2({ tokenUrl: tokens.url, clientId: 'a', clientSecret: 'b' });
  await testClient({ use: [quick(), auth, idempotencyKey()] }).post(server.url);
  expect(new Set(keysOf(server)).size).toBe(1);
  expect(keysOf(tokens)).not.toContain(keysOf(server)[0]);
});

describe('hedge', () => {
  test.each([
    ['before', () => [idempotencyKey(), hedge({ after: 10 })]],
    ['after', () => [hedge({ after: 10 }), idempotencyKey()]],
  ])('repeats a POST with a key listed %s it, and waits past a 409 for the attempt at work', async (_, stack) => {
    const server = await serve(async (_, response, n) => {
      if (n > 1) return reply(response, 409);
      await until(() => server.requests.length === 2);
      await sleep(30);
      reply(response, 201);
    });
    expect(await testClient({ use: [quick(), stack()] }).post(server.url)).toMatchObject({ status: 201 });
    expect(keysOf(server)).toEqual([expect.stringMatching(UUID), keysOf(server)[0]]);
  });
});

test('bad settings are refused', async () => {
  expect(() => idempotencyKey({ name: 'x' })).toThrow('no setting "name"');
  expect(() => idempotencyKey({ header: 'a b' })).toThrow('name of a header');
  expect(() => idempotencyKey({ generate: 'x' })).toThrow('must be a function');
  const server = await fixed(200);
  const error = await failure(testClient({ use: idempotencyKey({ generate: () => '' }) }).post(server.url));
  expect(error).toMatchObject({ code: 'INVALID_REQUEST', message: expect.stringContaining('not empty') });
});

test("a derived client's generator outranks its parent's, and the caller's key outranks both", async () => {
  const server = await flaky();
  const api = testClient({ use: [quick(), idempotencyKey()] }).extend({
    use: idempotencyKey({ generate: () => 'near' }),
  });
  await api.post(server.url);
  await api.post(server.url, { headers: { 'idempotency-key': 'own' } });
  expect(keysOf(server)).toEqual(['near', 'near', 'near', 'own', 'own', 'own']);
});
