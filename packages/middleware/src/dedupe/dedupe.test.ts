import { randomBytes } from 'node:crypto';
import { dedupe } from '@shallot/middleware/dedupe';
import { standard } from '@shallot/middleware/standard';
import {
  collect,
  failure,
  fixed,
  json,
  realTransports,
  reply,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';

const client = (url, settings = {}, options = {}) =>
  testClient({ baseUrl: url, use: [standard({ retry: false }), dedupe(settings)], ...options });

async function gated() {
  const held = [];
  return { ...(await serve((_, response) => held.push(response))), held };
}

describe.each(realTransports)('on %s', (_, transport) => {
  test('identical calls share one request, and each has its own response', async () => {
    const server = await serve((_, response, n) => json(response, { n }));
    const api = client(server.url, {}, { transport: transport() });
    const responses = await Promise.all(Array.from({ length: 20 }, () => api.get('/')));
    expect(responses.map(({ data }) => data)).toEqual(Array(20).fill({ n: 1 }));
    expect(new Set(responses.flatMap(({ data, headers }) => [data, headers])).size).toBe(40);
    expect((await api.get('/')).data).toEqual({ n: 2 });
  });

  test('streams can be read one after another', async () => {
    const body = randomBytes(1_000_000);
    const server = await fixed(200, {}, body);
    const api = client(server.url, {}, { transport: transport(), responseType: 'stream' });
    for (const response of await Promise.all([api.get('/'), api.get('/'), api.get('/')])) {
      expect(body.equals(await collect(response.body))).toBe(true);
    }
    expect(server.requests).toHaveLength(1);
  });
});

test.each([
  ['queries', { query: { a: 1 } }, { query: { a: 2 } }],
  ['headers', { headers: { 'accept-language': 'en' } }, { headers: { 'accept-language': 'fr' } }],
  ['methods', { method: 'GET' }, { method: 'HEAD' }],
  ['unsafe methods', { method: 'DELETE' }, { method: 'DELETE' }],
  ['bodies', { body: 'a' }, { body: 'b' }],
  ['phase limits', { timeout: { headers: 5000 } }, {}],
])('calls with different %s do not share', async (_, one, other) => {
  const server = await fixed(200);
  const api = client(server.url);
  await Promise.all([api.request('/', one), api.request('/', other)]);
  expect(server.requests).toHaveLength(2);
});

test('trace headers and the order of headers make no difference', async () => {
  const server = await fixed(200);
  const api = client(server.url);
  await Promise.all([
    api.get('/', { headers: { a: '1', b: '2', traceparent: 'x' } }),
    api.get('/', { headers: { b: '2', a: '1', traceparent: 'y' } }),
  ]);
  expect(server.requests).toHaveLength(1);
});

test.each([0, 1])('the abort of caller %d spares the other', async (quitter) => {
  const server = await gated();
  const api = client(server.url);
  const controllers = [new AbortController(), new AbortController()];
  const calls = controllers.map(({ signal }) => api.get('/', { signal }));
  await until(() => server.held[0]);
  controllers[quitter].abort();
  expect(await failure(calls[quitter])).toMatchObject({ code: 'ABORTED' });
  reply(server.held[0], 200, {}, 'kept');
  expect((await calls[1 - quitter]).data).toBe('kept');
  expect(server.requests).toHaveLength(1);
});

test("the first caller's deadline, passing in the body, spares the other", async () => {
  const server = await gated();
  const api = client(server.url);
  const [hasty, patient] = [failure(api.get('/', { timeout: 150 })), api.get('/')];
  await until(() => server.held[0]);
  server.held[0].write('a');
  expect(await hasty).toMatchObject({ code: 'TIMEOUT' });
  server.held[0].end('b');
  expect((await patient).data).toBe('ab');
});

test.each(['headers', 'body'])('when every caller leaves in the %s, the connection is dropped', async (phase) => {
  const server = await gated();
  const api = client(server.url);
  const controller = new AbortController();
  const calls = [0, 1].map(() => failure(api.get('/', { signal: controller.signal })));
  await until(() => server.held[0]);
  if (phase === 'body') server.held[0].write('a');
  await sleep(30);
  controller.abort();
  await Promise.all(calls);
  await until(() => server.open() === 0);
  const fresh = api.get('/');
  await until(() => server.held[1]);
  server.held[1].end('again');
  expect((await fresh).data).toBe('again');
});

test.each([
  ['reset', (response) => response.destroy()],
  [
    'truncation',
    (response) => response.writeHead(200, { 'content-length': 9 }).write('part', () => response.destroy()),
  ],
])('a %s reaches every caller as an error of its own', async (_, fail) => {
  const server = await serve((_, response) => fail(response));
  const api = client(server.url);
  const errors = await Promise.all([0, 1, 2].map(() => failure(api.get('/'))));
  expect(errors).toMatchObject(Array(3).fill({ code: 'NETWORK', cause: { code: 'ECONNRESET' } }));
  expect(new Set(errors).size).toBe(3);
  expect(server.requests).toHaveLength(1);
});

test("one caller's mistyped option or size limit is not another's", async () => {
  const server = await fixed(200, {}, 'x'.repeat(300_000));
  const api = client(server.url);
  for (const options of [{ tiemout: 1 }, { maxResponseBytes: 10 }]) {
    const [, { data }] = await Promise.all([failure(api.get('/', options as never)), api.get('/')]);
    expect(data).toHaveLength(300_000);
  }
});

test('callers may write to their bytes', async () => {
  const api = client((await fixed(200, {}, 'abc')).url, {}, { responseType: 'bytes' });
  const [one, other] = await Promise.all([api.get<Buffer>('/'), api.get<Buffer>('/')]);
  one.data.fill(0);
  expect(String(other.data)).toBe('abc');
});

test('a reader that lags past the limit fails, and the other goes on', async () => {
  const server = await serve((_, response) => response.write('x'.repeat(500_000), () => response.end()));
  const api = client(server.url, { maxLagBytes: 100_000 });
  const [idle, { data }] = await Promise.all([
    api.get('/', { responseType: 'stream' }),
    api.get('/', { headers: { accept: '*/*' } }),
  ]);
  expect(data).toHaveLength(500_000);
  expect(await failure(collect(idle.body))).toMatchObject({ code: 'TOO_LARGE' });
});

test('a body declared longer than that limit is fetched by each caller', async () => {
  const server = await fixed(200, {}, 'x'.repeat(500_000));
  const api = client(server.url, { maxLagBytes: 100_000 }, { responseType: 'stream' });
  for (const { body } of await Promise.all([api.get('/'), api.get('/')]))
    expect(await collect(body)).toHaveLength(500_000);
  expect(server.requests).toHaveLength(2);
});

test('a read after a write does not join a read from before it', async () => {
  const server = await serve((_, response, n) => n > 1 && reply(response, 200, {}, `answer ${n}`));
  const api = client(server.url);
  api.get('/').catch(() => {});
  await until(() => server.requests.length === 1);
  await api.put('/');
  expect((await api.get('/')).data).toBe('answer 3');
});
