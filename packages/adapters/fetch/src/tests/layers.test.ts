import { execFile } from 'node:child_process';
import http from 'node:http';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { isShallotError, when } from '@shallot/core';
import { fetchTransport } from '@shallot/core/fetch';
import { mockTransport } from '@shallot/core/mock';
import { createFetch } from '@shallot/fetch';
import { concurrency, retry, standard, timeout } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { closedPort, defer, failure, fixed, json, listen, reply, serve, until } from '@shallot/testing';

function testFetch(options) {
  const ours = createFetch(options);
  defer(ours.close);
  return ours;
}

const seeing = (seen) => async (ctx, next) => {
  await next();
  seen.push(ctx.response.status);
};

test('retry() sends the body of a Request again, unless it was made from a stream', async () => {
  const server = await fixed(503);
  const ours = testFetch({ use: retry({ limit: 1, delay: 0 }) });
  await ours(new Request(server.url, { method: 'PUT', body: 'twice' }));
  const last = await ours(
    new Request(server.url, { method: 'PUT', body: new Blob(['once']).stream(), duplex: 'half' }),
  );
  expect([last.status, server.requests.map(({ text }) => text)]).toEqual([503, ['twice', 'twice', 'once']]);
});

test('with standard(), bodies stream both ways at once, and a 404 is a Response', async () => {
  const server = await listen(http.createServer((request, response) => request.pipe(response.writeHead(404))));
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  void writer.write(Buffer.from('ping'));
  const response = await testFetch({ use: standard() })(server.url, { method: 'POST', body: readable, duplex: 'half' });
  const reader = response.body.getReader();
  expect([response.status, Buffer.from((await reader.read()).value).toString()]).toEqual([404, 'ping']);
  await reader.cancel();
  await until(() => server.open() === 0);
});

test('a layer sees one call; after standard() it sees each redirect', async () => {
  const server = await serve(({ url }, res) => (url === '/' ? reply(res, 302, { location: '/end' }) : json(res, 1)));
  const seen = [[], [], []];
  const stacks = [
    seeing(seen[0]),
    [standard(), seeing(seen[1])],
    [seeing(seen[2]), when('http://other.test', standard())],
  ];
  for (const use of stacks)
    expect(await testFetch({ use })(server.url)).toMatchObject({ status: 200, redirected: true });
  expect(seen).toEqual([[200], [302, 200], [302, 200]]);
});

test('a cached response can be read again and again, compressed too', async () => {
  const server = await fixed(200, { 'cache-control': 'max-age=60', 'content-encoding': 'gzip' }, gzipSync('kept'));
  const ours = testFetch({ use: cache() });
  const text = async (init) => (await ours(server.url, init)).text();
  expect([await text(), await text(), await text(), server.requests.length]).toEqual(['kept', 'kept', 'kept', 1]);
  await text({ cache: 'no-store' });
  expect(server.requests).toHaveLength(2);
});

test('baseUrl and headers apply, and a relative input is no template', async () => {
  const server = await fixed(200);
  await testFetch({ baseUrl: `${server.url}/v1`, headers: { a: '1', b: '1' }, use: standard() })('/{id}', {
    headers: { B: '2' },
  });
  expect(server.requests[0]).toMatchObject({ url: '/v1/%7Bid%7D', headers: { a: '1', b: '2' } });
  expect(server.requests[0].rawHeaders).toContain('B');
});

test('the cause of a failure is our error', async () => {
  const silent = await serve(() => {});
  const late = await failure(testFetch({ use: timeout(20) })(silent.url));
  const refused = await failure(testFetch()(await closedPort()));
  const blocked = await failure(testFetch({ transport: mockTransport({}) })('http://api.test:25'));
  const causes = [late, refused, blocked].map(({ name, cause }) => [name, isShallotError(cause), cause.code]);
  expect(causes).toEqual(['TIMEOUT', 'ECONNREFUSED', 'INVALID_REQUEST'].map((code) => ['TypeError', true, code]));
});

test("close() and the signal given to createFetch end its calls, a Request's too", async () => {
  const server = await serve(() => {});
  const controller = new AbortController();
  const [closing, signalled] = [testFetch(), testFetch({ signal: controller.signal })];
  const calls = [closing, signalled].map((one) => failure(one(new Request(server.url))));
  await until(() => server.requests.length === 2);
  controller.abort('shared');
  await closing.close();
  expect(await Promise.all(calls)).toMatchObject([{ cause: { code: 'ABORTED' } }, 'shared']);
  await until(() => server.open() === 0);
});

test('cancelling a body gives its place in concurrency() to the next call', async () => {
  const server = await serve((_, response) => response.write('a'));
  const ours = testFetch({ use: concurrency({ limit: 1 }) });
  const [first, second] = [ours(server.url), ours(server.url)];
  await (await first).body.cancel();
  expect((await second).status).toBe(200);
});

test('an abandoned body frees its place, and does not keep the process alive', async () => {
  const server = await serve(({ url }, response) => response.write(url === '/' ? 'a' : Buffer.alloc(4_000_000)));
  const script = `
    const { concurrency, standard } = require('@shallot/middleware');
    const ours = require('@shallot/fetch').createFetch({ use: [standard(), concurrency({ limit: 1 })] });
    const collector = setInterval(gc, 20);
    const status = async (path) => (await ours('${server.url}' + path, { signal: new AbortController().signal })).status;
    Promise.all([status('/'), status('/large')]).then((all) => console.log(all.join()) ?? clearInterval(collector));`;
  const args = ['--expose-gc', '--require', 'tsx/cjs', '--eval', script];
  expect((await promisify(execFile)(process.execPath, args, { timeout: 25_000 })).stdout).toBe('200,200\n');
}, 30_000);

test.each([
  ['itself', (ours) => ours],
  ['a wrapper of it', (ours) => (input, init) => ours(input, { ...init })],
])('on the fetch transport, it does not call itself when the global fetch is %s', async (_, wrap) => {
  const server = await fixed(200, {}, 'once');
  const [seen, original] = [[], globalThis.fetch];
  defer(() => Object.assign(globalThis, { fetch: original }));
  globalThis.fetch = wrap(testFetch({ transport: fetchTransport(), use: seeing(seen) }));
  expect([await (await fetch(server.url)).text(), await (await fetch('data:,a')).text(), seen]).toEqual([
    'once',
    'a',
    [200],
  ]);
});

test("a call's dispatcher is used, or refused beside another transport", async () => {
  const server = await fixed(200);
  const dispatch = jest.fn((_, handler) => handler.onError?.(new Error('mine')));
  const init = { dispatcher: { dispatch } };
  expect((await failure(testFetch()(server.url, init))).cause.message).toContain('mine');
  expect((await failure(testFetch({ transport: mockTransport({}) })(server.url, init))).cause.message).toContain(
    'dispatcher',
  );
  expect([dispatch.mock.calls.length, server.requests.length]).toEqual([1, 0]);
});

test('an option that would have no effect is refused', () => {
  expect(() => createFetch({ responseType: 'json' })).toThrow('responseType');
});
