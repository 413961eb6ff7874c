import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { repeatable } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { progress } from '@shallot/middleware/progress';
import { drip, failure, fixed, head, raw, realTransports, reply, serve, testClient, until } from '@shallot/testing';
import { flood } from '@shallot/testing/streams';

const content = randomBytes(600_000);

function watch(options = {}, order = (layer) => [standard({ retry: { delay: 0 } }), layer]) {
  const events = { upload: [], download: [] };
  const client = testClient({ use: order(progress((event) => events[event.direction].push(event))), ...options });
  return { client, ...events };
}

function expectSteady(events, size) {
  const loaded = events.map((event) => event.loaded);
  expect(loaded).toEqual([...loaded].sort((a, b) => a - b));
  expect(loaded.some((bytes) => bytes > 0 && bytes < size)).toBe(true);
  expect(events.filter(({ done }) => done)).toEqual([events.at(-1)]);
  expect(events.at(-1)).toMatchObject({ loaded: size, total: size });
}

test.each(realTransports)('%s: follows both bodies, and changes neither', async (_, transport) => {
  const server = await serve(({ body }, response) => reply(response, 200, {}, body));
  const { client, upload, download } = watch({ transport: transport() });
  const { data } = await client.put(server.url, { body: content, responseType: 'bytes' });
  expect(content.equals(data)).toBe(true);
  expect(server.requests[0].headers['content-length']).toBe('600000');
  expectSteady(upload, content.length);
  expectSteady(download, content.length);
  expect([...upload, ...download].every(({ total }) => total === content.length)).toBe(true);
});

test.each([
  ['before', (layer) => [layer, standard()]],
  ['after', (layer) => [standard(), layer]],
])('listed %s standard(), it counts the wire bytes of the last response', async (_, order) => {
  const zipped = gzipSync(content);
  const server = await serve(({ url }, response) =>
    url === '/'
      ? reply(response, 303, { location: '/file' }, 'moved')
      : reply(response, 200, { 'content-encoding': 'gzip' }, zipped),
  );
  const { client, upload, download } = watch({}, order);
  await client.post(server.url, { json: { a: 'é' } });
  expect(upload.at(-1)).toEqual({ direction: 'upload', loaded: 10, total: 10, done: true });
  expectSteady(download, zipped.length);
});

test('a body of no stated length has no total until it is done', async () => {
  const server = await serve((_, response) => drip(response, ['ab', 'cd']).then(() => response.end()));
  const { client, upload, download } = watch();
  await client.post(server.url, { body: Readable.from(['ab', 'cd']) });
  for (const events of [upload, download]) {
    expect(events.slice(0, -1).map(({ total }) => total)).not.toContain(4);
    expect(events.at(-1)).toMatchObject({ loaded: 4, total: 4, done: true });
  }
});

test('a multipart upload is counted again when it is retried', async () => {
  const server = await serve((_, response, n) => reply(response, n === 1 ? 503 : 204));
  const { client, upload } = watch();
  await client.put(server.url, { multipart: { file: new Blob([content]) } });
  expect(upload.filter(({ done }) => done).map(({ loaded }) => loaded)).toEqual(
    server.requests.map(({ body }) => body.length),
  );
  expect(server.requests).toHaveLength(2);
});

test('a stream is still never sent twice', async () => {
  const server = await fixed(200);
  const twice = repeatable((_, send) => send().then(() => send()));
  const { client } = watch({}, (layer) => [twice, layer]);
  const body = (async function* () {
    yield 'x';
  })();
  expect(await failure(client.post(server.url, { body }))).toMatchObject({ code: 'INVALID_REQUEST' });
  expect(server.requests).toHaveLength(1);
});

test('a cut body is never done', async () => {
  const { url } = await raw((socket) => socket.end(`${head('200 OK', 'Content-Length: 9')}abc`));
  const { client, download } = watch();
  expect(await failure(client.get(url, { retry: false }))).toMatchObject({ code: 'NETWORK' });
  expect(download.at(-1)).toMatchObject({ loaded: 3, total: 9, done: false });
});

test('it keeps backpressure, and leaving the loop closes the connection', async () => {
  let source;
  const server = await serve((_, response) => {
    source = flood(response, content);
  });
  const { client, download } = watch();
  for await (const _ of (await client.get(server.url, { responseType: 'stream' })).body) {
    await source.stalled();
    break;
  }
  expect(download.at(-1).loaded).toBeLessThan(1e6);
  await until(() => server.open() === 0);
});

test("a call's listener takes the place of the layer's, and its exception fails the call", async () => {
  const server = await serve((_, response) => flood(response, content));
  const { client, download } = watch();
  const enough = new Error('enough');
  const onDownloadProgress = ({ loaded }) => {
    if (loaded > 0) throw enough;
  };
  expect(await failure(client.get(server.url, { onDownloadProgress }))).toBe(enough);
  expect(download).toEqual([]);
  await until(() => server.open() === 0);
});
