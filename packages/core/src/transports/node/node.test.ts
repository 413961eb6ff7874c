import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { ClientRequest, IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { rawMessage, toIncomingMessage } from '@shallot/core/node';
import { decompress, timeout } from '@shallot/middleware';
import { collect, defer, failure, fixed, head, raw, serve, sleep, testClient, until } from '@shallot/testing';

test('hooks reach the options and the real request', async () => {
  const server = await fixed(200);
  let request;
  const node = {
    headerNames: ['X-Mixed-Case'],
    prepare: (options) => (options.path = '/a/../b'),
    onRequest: (outgoing) => (request = outgoing),
  };
  const response = await testClient().get(server.url, { node, headers: { 'x-mixed-case': '1' } });
  expect(server.requests[0]).toMatchObject({ url: '/a/../b', rawHeaders: expect.arrayContaining(['X-Mixed-Case']) });
  expect(request).toBeInstanceOf(ClientRequest);
  expect(rawMessage(response)).toBe(request.res);
});

test('a connection is used again only with the same server and connection options', async () => {
  const dir = mkdtempSync(path.join(tmpdir(), 'shallot-'));
  defer(() => rmSync(dir, { recursive: true }));
  const socketPath = path.join(dir, 'api.sock');
  const [usual, other, local] = await Promise.all(
    [undefined, undefined, { socketPath }].map((options) => serve((_, response) => response.end(), options)),
  );
  const api = testClient();
  const port = new URL(other.url).port;
  const changes = [{ port }, { socketPath }, { host: 'localhost' }, { family: 4 }, { localAddress: '127.0.0.1' }];
  for (const change of [...changes, ...changes].flatMap((one) => [{}, one])) {
    await api.get(usual.url, { node: { prepare: (options) => Object.assign(options, change) } });
    await sleep(5);
  }
  expect([usual, other, local].map(({ sockets, requests }) => [sockets.length, requests.length])).toEqual([
    [4, 16],
    [1, 2],
    [1, 2],
  ]);
});

test('a held message is handed over unread', async () => {
  const response = await testClient().get((await fixed(200, {}, 'whole')).url, { node: { hold: true } });
  await sleep(20);
  const message = toIncomingMessage(response);
  expect(message).toBe(rawMessage(response));
  expect(String(await collect(message))).toBe('whole');
});

test('a held message that stalls is timed out', async () => {
  const server = await serve((_, response) => response.write('start'));
  const response = await testClient({ use: timeout({ idle: 100 }) }).get(server.url, { node: { hold: true } });
  await failure(collect(toIncomingMessage(response)));
  await until(() => server.open() === 0);
});

test('a body that a layer has changed is relayed', async () => {
  const server = await fixed(200, { 'content-encoding': 'gzip', 'x-a': '1' }, gzipSync('plain'));
  const message = toIncomingMessage(await testClient({ use: decompress() }).get(server.url, { node: { hold: true } }));
  expect(message).toBeInstanceOf(IncomingMessage);
  expect(message.req).toBeInstanceOf(ClientRequest);
  expect([message.headers['x-a'], String(await collect(message)), message.complete]).toEqual(['1', 'plain', true]);
});

test('a relay flows to its end', async () => {
  const server = await fixed(200, {}, Buffer.alloc(300_000));
  const message = toIncomingMessage(await testClient().get(server.url));
  let size = 0;
  await once(
    message.on('data', (part) => (size += part.length)),
    'end',
  );
  expect(size).toBe(300_000);
});

test('a relay reports a cut, and closes the connection when destroyed', async () => {
  const cut = await raw((socket) => socket.end(`${head('200 OK', 'Content-Length: 9')}part`));
  expect((await failure(collect(toIncomingMessage(await testClient().get(cut.url))))).code).toBe('NETWORK');
  const endless = await serve((_, response) => response.write('more'));
  toIncomingMessage(await testClient().get(endless.url)).destroy();
  await until(() => endless.open() === 0);
});

test("a layer's answer becomes a message too", async () => {
  const client = testClient({ use: (ctx) => ctx.respond({ status: 404, headers: { a: '1' }, body: 'none' }) });
  const response = await client.get('http://api.test');
  expect(rawMessage(response)).toMatchObject({ statusCode: 404, statusMessage: 'Not Found', rawHeaders: ['a', '1'] });
  expect(String(await collect(toIncomingMessage(response)))).toBe('none');
});

test('createRequest takes the place of http.request', async () => {
  const server = await fixed(200);
  const createRequest = (options) => request({ ...options, path: '/mine' });
  await testClient().get(server.url, { node: { createRequest } });
  expect(server.requests[0].url).toBe('/mine');
});
