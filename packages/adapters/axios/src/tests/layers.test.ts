import { STATUS_CODES } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { createAdapter } from '@shallot/axios';
import { concurrency, retry, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { drip, failure, fixed, json, realTransports, reply, serve, until } from '@shallot/testing';
import axios from 'axios';
import { echo, testAxios } from './helpers';

test.each(realTransports)('on %s, a call is redirected, parsed and judged', async (_, transport) => {
  const [server, missing] = [await echo(), await fixed(404, {}, '{"why":1}')];
  const api = testAxios({ baseUrl: server.url, transport: transport(), use: standard() });
  const { data, request } = await api.post('/{id}', { a: 1 }, { params: { status: 307, to: '/end' } });
  expect([data.text, request.path, request.res.responseUrl]).toEqual(['{"a":1}', '/end', `${server.url}/end`]);
  expect(await failure(api.get(missing.url))).toMatchObject({
    code: 'ERR_BAD_REQUEST',
    response: { data: { why: 1 } },
  });
});

test('retry() repeats a 503 and a cut body beneath the interceptors, but never a stream', async () => {
  const server = await serve(({ method }, response, n) => {
    if (n === 1 || method === 'PUT') reply(response, 503);
    else if (n === 2) response.writeHead(200, { 'content-length': 9 }).write('part', () => response.destroy());
    else json(response, n);
  });
  const api = testAxios({ use: retry({ delay: 0 }) });
  const intercept = jest.fn(({ data }) => data);
  api.interceptors.response.use(intercept);
  expect([await api.get(server.url), intercept.mock.calls.length]).toEqual([3, 1]);
  expect([(await failure(api.put(server.url, Readable.from(['a'])))).status, server.requests.length]).toEqual([503, 4]);
});

test('a body that keeps coming outlasts the timeout while retry() waits for it', async () => {
  const server = await serve((_, response) => drip(response, 'abcdefghijkl', 70).then(() => response.end()));
  expect((await testAxios({ use: retry() }).get(server.url, { timeout: 600 })).data).toBe('abcdefghijkl');
});

test('cache() answers, keeps its bytes from callers, and keeps sockets apart', async () => {
  const paths = ['a', 'b'].map((name) => join(tmpdir(), `shallot-axios-${process.pid}-${name}.sock`));
  for (const socketPath of paths) {
    await serve((_, res, n) => reply(res, 200, { 'cache-control': 'max-age=60' }, `${socketPath} ${n}`), {
      socketPath,
    });
  }
  const api = testAxios({ use: cache() });
  for (const socketPath of [...paths, ...paths]) {
    const { data, request } = await api.get('/x', { socketPath, responseType: 'arraybuffer' });
    expect([String(data), request.path]).toEqual([`${socketPath} 1`, '/x']);
    data.fill(0);
  }
});

test("a layer's refusal is an AxiosError that names its code", async () => {
  const server = await fixed(500);
  const api = testAxios({ use: circuitBreaker({ failures: 1 }) });
  await failure(api.get(server.url));
  const error = await failure(api.get(server.url));
  expect(error).toBeInstanceOf(axios.AxiosError);
  expect(error).toMatchObject({ code: 'CIRCUIT_OPEN', cause: { code: 'CIRCUIT_OPEN' }, config: { url: server.url } });
});

test('destroying a response stream frees its connection and its place', async () => {
  const server = await serve((_, response) => response.write('a'));
  const api = testAxios({ use: concurrency({ limit: 1 }) });
  const config = { responseType: 'stream', onDownloadProgress() {} };
  for (const call of [api.get(server.url, config), api.get(server.url, config)]) (await call).data.destroy();
  await until(() => server.open() === 0);
});

test('a stream too long to keep is not sent in part after a 307', async () => {
  const server = await serve((_, response) => reply(response, 307, { location: '/end' }));
  const error = await failure(testAxios().put(server.url, Readable.from(Array(18).fill(Buffer.alloc(2 ** 20)))));
  expect([error.code, server.requests.length]).toEqual(['ERR_FR_REDIRECTION_FAILURE', 1]);
});

test('close() cancels the calls under way, and frees idle sockets', async () => {
  const server = await serve(({ url }, response) => url === '/' && response.end());
  const adapter = createAdapter();
  const waiting = failure(axios.get(`${server.url}/silent`, { adapter }));
  await axios.get(server.url, { adapter });
  await adapter.close();
  expect(axios.isCancel(await waiting)).toBe(true);
  await until(() => server.open() === 0);
});

test('retry sends a form again that axios has made of an object', async () => {
  const server = await serve((_, response, n) => response.writeHead(n === 1 ? 503 : 200).end());
  await testAxios({ use: retry({ delay: 0 }) }).putForm(server.url, { name: 'Ada', file: Buffer.from('bytes') });
  const [first, second] = server.requests.map(({ text }) => text);
  expect(first).toMatch(/Ada.*bytes/s);
  expect(second).toBe(first);
});

test.each([
  ['stray', 'value'],
  ['auth', 'user:password'],
  ['socketPath', join(tmpdir(), 'shallot-absent.sock')],
])('the field %s on Object.prototype has no effect', async (name, value) => {
  const server = await serve((_, response) => response.end());
  // Under Jest, the options of node:http inherit from both this realm's prototype and Node's own.
  const prototypes = [Object.prototype, Object.getPrototypeOf(STATUS_CODES)];
  const api = testAxios();
  for (const prototype of prototypes) prototype[name] = value;
  try {
    await api.get(server.url);
  } finally {
    for (const prototype of prototypes) delete prototype[name];
  }
  expect(server.requests[0].rawHeaders.join()).not.toMatch(/stray|authorization/i);
});
