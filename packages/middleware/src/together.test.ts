// Where one layer could spoil the work of another.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dedupe, progress, resume, retry, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { cookies } from '@shallot/middleware/cookies';
import { otel } from '@shallot/middleware/otel';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { record } from '@shallot/middleware/record';
import { sse } from '@shallot/middleware/sse';
import { defer, failure, fixed, reply, serve, sleep, testClient, until } from '@shallot/testing';
import { all } from '@shallot/testing/streams';

const FRESH = { 'cache-control': 'max-age=100' };
const EVENTS = { 'content-type': 'text/event-stream' };

function recorder() {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  defer(() => rmSync(folder, { recursive: true }));
  return record({ file: join(folder, 'a.har') });
}

/** Sends one letter of `text` on each connection. */
function byLetter(text) {
  return serve(async ({ headers: { range } }, response) => {
    const start = Number(/\d+/.exec(range ?? '0'));
    const part = range && { 'content-range': `bytes ${start}-${text.length - 1}/${text.length}` };
    response.writeHead(range ? 206 : 200, { etag: '"1"', 'content-length': text.length - start, ...part });
    response.write(text[start]);
    await sleep(20);
    response.destroy();
  });
}

describe('resume', () => {
  test('leaves a response that varies by Accept-Encoding fit to share and to store', async () => {
    const server = await fixed(200, { ...FRESH, vary: 'Accept-Encoding' }, 'whole');
    const api = testClient({ baseUrl: server.url, use: [standard(), cache(), dedupe(), resume()] });
    await Promise.all([api.get('/'), api.get('/')]);
    expect(await api.get('/')).toMatchObject({ data: 'whole', cacheStatus: 'hit' });
    expect(server.requests).toHaveLength(1);
  });

  test('does not open the circuit with the cuts that it mends', async () => {
    const server = await byLetter('onion');
    const api = testClient({ use: [standard({ retry: false }), resume(), circuitBreaker({ failures: 2 })] });
    expect((await api.get(server.url)).data).toBe('onion');
  });

  test('has each of its requests counted by rateLimit', async () => {
    const server = await byLetter('onion');
    const api = testClient({ use: [standard(), rateLimit({ limit: 2, per: 60_000, maxQueue: 0 }), resume()] });
    expect(await failure(api.get(server.url))).toMatchObject({ code: 'QUEUE_FULL' });
    expect(server.requests).toHaveLength(2);
  });
});

describe('sse beneath circuitBreaker', () => {
  const listen = (url, settings, reconnect) =>
    all(sse(testClient({ use: [standard({ retry: false }), circuitBreaker(settings)] }), url, { reconnect }));

  test('does not open the circuit when a stream is cut', async () => {
    const server = await serve((_, response, n) => {
      if (n > 3) reply(response, 204);
      else response.writeHead(200, EVENTS).write(`data: ${n}\n\n`, () => setTimeout(() => response.destroy(), 20));
    });
    expect(await listen(server.url, { failures: 2 }, { delay: 1, limit: 1 })).toHaveLength(3);
  });

  test('waits for an open circuit to close', async () => {
    const server = await serve((_, response, n) =>
      reply(response, [200, 503, 200][n - 1] ?? 204, EVENTS, 'data: a\n\n'),
    );
    expect(await listen(server.url, { failures: 1, halfOpenAfter: 300 }, { delay: 1 })).toHaveLength(2);
  });
});

describe('dedupe', () => {
  test('gives every caller the cacheStatus', async () => {
    const server = await fixed(200, FRESH, 'a');
    const api = testClient({ baseUrl: server.url, use: [standard(), dedupe(), cache()] });
    expect(await Promise.all([api.get('/'), api.get('/')])).toMatchObject(Array(2).fill({ cacheStatus: 'miss' }));
  });

  test.each([
    ['a derived client', (api) => api.extend({}).put('/')],
    ['a call with layers of its own', (api) => api.put('/', { use: (_, next) => next() })],
  ])('does not answer from before a write by %s', async (_, write) => {
    const server = await serve((_, response, n) => n > 1 && reply(response, 200, {}, 'new'));
    const api = testClient({ baseUrl: server.url, use: [standard(), dedupe()] });
    api.get('/').catch(() => {});
    await until(() => server.requests[0]);
    await write(api);
    expect((await api.get('/', { timeout: 3000 })).data).toBe('new');
  });
});

test('an upload that is recorded is counted once', async () => {
  const server = await fixed(200);
  const loaded: number[] = [];
  const api = testClient({
    use: [standard(), progress({ onUpload: (event) => loaded.push(event.loaded) }), recorder()],
  });
  await api.post(server.url, { body: new Uint8Array(200_000) });
  expect([loaded.at(-1), server.requests[0].body.length]).toEqual([200_000, 200_000]);
});

test('a retry carries the cookie that the failed attempt was given, whichever is listed first', async () => {
  const server = await serve((_, response, n) => reply(response, n === 1 ? 503 : 200, { 'set-cookie': 'node=2' }));
  await testClient({ use: [cookies(), retry({ delay: 0 })] }).get(server.url);
  expect(server.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, 'node=2']);
});

test('otel and record run inside the load layers', async () => {
  const server = await fixed(200);
  const names = (ctx, next) => {
    expect(ctx.layers.map(({ name }) => name)).toEqual(['names', 'circuitBreaker', 'rateLimit', 'otel', 'record']);
    return next();
  };
  await testClient({ use: [names, recorder(), otel(), circuitBreaker(), rateLimit({ limit: 1 })] }).get(server.url);
});

test.each([
  ['otel', otel],
  ['progress', () => progress(() => {})],
  ['record', recorder],
])('%s lets the client report a layer that gives no response', async (_, make) => {
  const api = testClient({ use: [make(), async () => {}] });
  expect(await failure(api.get('http://127.0.0.1/'))).toMatchObject({ code: 'NO_RESPONSE' });
});

test('an onStoreError that rejects is shown, and fails nothing', async () => {
  const shown = jest.spyOn(console, 'error').mockImplementation(() => {});
  defer(() => shown.mockRestore());
  const server = await fixed(200, FRESH, 'a');
  const down = () => Promise.reject(new Error('down'));
  const api = testClient({
    use: [standard(), cache({ store: { get: down, set: down, delete: down }, onStoreError: down })],
  });
  expect((await api.get(server.url)).data).toBe('a');
  expect(shown).toHaveBeenCalledWith('onStoreError could not report:', expect.any(Error));
});
