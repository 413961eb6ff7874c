import { execFile } from 'node:child_process';
import http from 'node:http';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { fetchTransport } from '@shallot/core/fetch';
import { standard, timeout } from '@shallot/middleware';
import {
  collect,
  drip,
  failure,
  fixed,
  head,
  json,
  listen,
  raw,
  realTransports,
  reply,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';

const START = head('200 OK', 'Content-Length: 4000');

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

describe.each(realTransports)('on %s', (name, transport) => {
  const client = () => testClient({ transport: transport(), use: standard({ retry: false }) });

  test.each([
    [300, 'headers', () => {}],
    [{ headers: 300 }, 'headers', () => {}],
    [{ idle: 300 }, 'body', (socket) => socket.write(`${START}a`)],
    [500, 'body', (socket) => drip(socket, [START, ...'.'.repeat(4000)], 20)],
  ])('%j runs out in the phase %s, and closes the connection', async (limit, phase, script) => {
    const api = client();
    await api.get((await fixed(200)).url);
    const server = await raw(script);
    const error = await failure(api.get(server.url, { timeout: limit }));
    expect(error).toMatchObject({
      code: 'TIMEOUT',
      phase,
      message: expect.stringMatching(`after \\d+ ms while .* ${phase}`),
    });
    await until(() => server.sockets[0].destroyed);
  });

  test('a body that keeps coming, either way, outlasts the idle and header limits', async () => {
    const server = await serve(({ text }, response) => drip(response, text, 50).then(() => response.end()));
    async function* body() {
      for (const char of 'abcdefghijklmnopqrst') yield await sleep(50).then(() => char);
    }
    expect((await client().put(server.url, { body: body(), timeout: { idle: 700, headers: 700 } })).data).toBe(
      'abcdefghijklmnopqrst',
    );
  });

  test('a slow reader is not silence', async () => {
    const server = await fixed(200, {}, Buffer.alloc(8_000_000));
    const { data } = await client().get(server.url, { responseType: 'stream', timeout: { idle: 500 } });
    await sleep(800);
    expect((await collect(data)).length).toBe(8_000_000);
  });

  test('an upload that stalls times out', async () => {
    const server = await listen(http.createServer(() => {}));
    const body = new Readable({ read() {} });
    body.push('start');
    expect(await failure(client().put(server.url, { body, timeout: { idle: 200 } }))).toMatchObject({
      code: 'TIMEOUT',
      phase: 'upload',
    });
    expect(body.destroyed).toBe(true);
  });

  test.each([{ headers: 500 }, { idle: 500 }, 500])('%j is not spent by a busy process', async (limit) => {
    let answer;
    const server = await raw((socket) => {
      if (limit.idle) socket.write(START);
      answer = () => socket.write((limit.idle ? '' : START) + '.'.repeat(4000));
    });
    const api = client();
    await api.get((await fixed(200)).url);
    const call = api.get(server.url, { timeout: limit });
    await until(() => answer);
    await sleep(20);
    // From here the event loop comes to its timers before it reads again.
    setImmediate(() => {
      answer();
      block(650);
    });
    expect((await call).status).toBe(200);
  });

  test('no timer or idle socket keeps a script alive', async () => {
    const server = await serve(({ url }, res) =>
      url === '/' ? json(res, 'yes') : reply(res, Number(url.slice(1)), { 'retry-after': '50' }),
    );
    const script = `
      const { createClient } = require('@shallot/core');
      const { standard } = require('@shallot/middleware');
      const transport = require('@shallot/core/${name}').${name}Transport();
      const api = createClient({ baseUrl: '${server.url}', transport, use: standard(), timeout: 90000 });
      api.get('/').then(async ({ data }) => {
        await api.get('/', { responseType: 'stream' });
        const missing = await api.get('/404').catch((error) => error.code);
        console.log(data, missing, await api.get('/503', { signal: AbortSignal.timeout(300) }).catch((error) => error.code));
      });`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--require', 'tsx/cjs', '--eval', script], {
      timeout: 25_000,
    });
    expect(stdout).toBe('yes HTTP_STATUS ABORTED\n');
  }, 30_000);
});

test('a silent server still times out in a process that is always busy', async () => {
  const server = await raw(() => {});
  const busy = setInterval(block, 1, 60);
  const error = await failure(testClient({ use: timeout({ headers: 100 }) }).get(server.url));
  clearInterval(busy);
  expect(error.code).toBe('TIMEOUT');
});

describe('on a clock that the test moves', () => {
  afterEach(() => jest.useRealTimers());

  test.each([
    [undefined, undefined, 60_000],
    [undefined, { connect: 500 }, 60_000],
    [undefined, 300_000, 300_000],
    [undefined, { total: 300_000 }, 300_000],
    [300_000, undefined, 300_000],
    [300_000, { connect: 500 }, 300_000],
    [{ headers: 90_000 }, 300_000, 90_000],
  ])('timeout(%j) with the option %j waits %i ms for headers', async (setting, option, ms) => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
    const transport = fetchTransport({ fetch: () => new Promise(() => {}) });
    let error;
    failure(testClient({ transport, use: timeout(setting) }).get('http://api.test', { timeout: option })).then(
      (thrown) => (error = thrown),
    );
    await jest.advanceTimersByTimeAsync(ms - 1);
    expect(error).toBeUndefined();
    await jest.advanceTimersByTimeAsync(1);
    expect(error).toMatchObject({ code: 'TIMEOUT', phase: 'headers' });
  });
});

test('the deadline covers every redirect', async () => {
  const server = await serve((_, response) => sleep(100).then(() => reply(response, 302, { location: '/' })));
  expect((await failure(testClient({ use: standard({ timeout: 400 }) }).get(server.url))).code).toBe('TIMEOUT');
});

test('the deadline covers a streamed body', async () => {
  const server = await serve((_, response) => response.write('a'));
  const { data } = await testClient({ use: standard() }).get(server.url, { timeout: 800, responseType: 'stream' });
  expect(await failure(collect(data))).toMatchObject({ code: 'TIMEOUT', phase: 'body' });
});

test('a phase limit ends one attempt, and the next is made', async () => {
  const server = await serve((_, response, n) => n > 1 && json(response, 'second'));
  const api = testClient({ use: standard({ timeout: { headers: 500 }, retry: { delay: 0 } }) });
  expect((await api.get(server.url)).data).toBe('second');
});

test('a layer that hangs is cancelled, and an outer one can recover', async () => {
  let signal;
  const fallback = (ctx, next) => next().catch((error) => ctx.respond({ data: `${error.code} ${error.phase}` }));
  const api = testClient({ use: [fallback, timeout(20), (ctx) => new Promise(() => (signal = ctx.signal))] });
  expect([(await api.get('http://api.test')).data, signal.aborted]).toEqual(['TIMEOUT layers', true]);
});

test.each([false, 0, Number.POSITIVE_INFINITY, 2 ** 40])('%s lifts the deadline', async (limit) => {
  const server = await serve((_, response) => sleep(50).then(() => response.end()));
  expect((await testClient({ use: timeout(5) }).get(server.url, { timeout: limit })).status).toBe(200);
});

test.each([-1, Number.NaN, '5s', { request: 5 }])('%j is refused', async (limit) => {
  expect(() => timeout(limit)).toThrow('timeout');
  expect((await failure(testClient({ use: timeout() }).get('http://api.test', { timeout: limit }))).code).toBe(
    'INVALID_REQUEST',
  );
});
