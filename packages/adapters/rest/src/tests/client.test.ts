import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { defer, failure, fixed, head, raw, reply, serve, until } from '@shallot/testing';
import { certificates } from '@shallot/testing/tls';
import nock from 'nock';
import { ours } from './helpers';

const { load, wrap } = ours;
const rest = load();

// nock takes over node:http as soon as it is loaded.
nock.restore();

describe('a broken response', () => {
  test.each([
    ['Content-Length: 500', 'the start'],
    ['Transfer-Encoding: chunked', '3\r\nthe\r\n'],
  ])('rejects when the connection is lost in the body (%s)', async (framing, start) => {
    const { url } = await raw((socket) => socket.end(head('200 OK', framing) + start));
    const response = await failure(rest(url));
    expect(response).toMatchObject({ request: { path: url }, status: { code: 200 }, error: { code: 'ECONNRESET' } });
    expect(response.entity).toBeUndefined();
  });

  test('rejects and frees the socket when cancelled in the body', async () => {
    const server = await raw((socket) =>
      socket.write(`${head('200 OK', 'Content-Length: 9')}x`, () => request.cancel()),
    );
    const request = { path: server.url };
    expect(await failure(rest(request))).toMatchObject({ request: { canceled: true }, error: { code: 'ECONNRESET' } });
    await until(() => server.open() === 0);
  });

  test('rejects past maxResponseBytes, which retry does not repeat', async () => {
    const server = await fixed(200, {}, 'x'.repeat(100));
    const client = wrap('retry', ['defaultRequest', { maxResponseBytes: 99 }]);
    expect((await failure(client(server.url))).error.code).toBe('TOO_LARGE');
    expect(server.requests).toHaveLength(1);
    expect(await client({ path: server.url, maxResponseBytes: 100 }).entity()).toHaveLength(100);
  });
});

test.each([
  [{ entity: { an: 'object' } }, /must be text/],
  [{ headers: { 'X-Bad': 'a\r\nb' } }, /line break/],
  [{ maxResponseBytes: '1' }, /must be a number/],
])('a request that cannot be made rejects with a bare error, even under retry: %j', async (fields, message) => {
  const server = await fixed(200);
  await expect(wrap('retry')({ path: server.url, ...fields })).rejects.toThrow(message);
  expect(server.requests).toHaveLength(0);
});

describe('bytes and Unicode arrive unaltered', () => {
  test.each([
    ['iso-8859-1', Buffer.from('café', 'latin1')],
    ['utf-16le', Buffer.from('café', 'utf16le')],
  ])('a response in %s', async (charset, body) => {
    const { url } = await fixed(200, { 'content-type': `text/plain; charset=${charset}` }, body);
    expect(await rest(url).entity()).toBe('café');
  });

  test('JSON with a byte order mark, under a type in capitals', async () => {
    const { url } = await fixed(200, { 'content-type': 'Application/JSON' }, '\ufeff{"a":1}');
    expect(await wrap('mime')(url).entity()).toEqual({ a: 1 });
  });

  test('a path, a password, and an entity whose length was counted in characters', async () => {
    const server = await fixed(200);
    const client = wrap(['basicAuth', { username: 'ann', password: 'пароль' }]);
    await client({ path: `${server.url}/日本`, entity: 'éé', headers: { 'Content-Length': 2 } });
    const authorization = `Basic ${Buffer.from('ann:пароль').toString('base64')}`;
    expect(server.requests[0]).toMatchObject({ url: encodeURI('/日本'), text: 'éé', headers: { authorization } });
  });

  test('bytes through mime, and a stream', async () => {
    const server = await fixed(200);
    await wrap('mime')({ path: server.url, entity: Buffer.from([255, 0]) });
    await rest({ path: server.url, entity: Readable.from([Buffer.from([255]), Buffer.from([0])]) });
    expect(server.requests.map(({ body }) => [...body])).toEqual([
      [255, 0],
      [255, 0],
    ]);
  });

  test('a multipart form', async () => {
    const server = await fixed(200);
    const entity = { 'a"b': 'é', file: new File([new Uint8Array([0, 255])], 'f.bin') };
    await wrap(['mime', { mime: 'multipart/form-data' }])({ path: server.url, entity });
    const [{ body, headers }] = server.requests;
    const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
    expect([form.get('a"b'), form.get('file').name, [...(await form.get('file').bytes())]]).toEqual([
      'é',
      'f.bin',
      [0, 255],
    ]);
  });
});

test('a stream in a multipart form is refused', async () => {
  const request = { path: (await fixed(200)).url, entity: { file: Readable.from('x') } };
  expect((await failure(wrap(['mime', { mime: 'multipart/form-data' }])(request))).error).toBe('mime-serialization');
});

test('a request cancelled at once rejects', async () => {
  const request = { path: (await fixed(200)).url };
  const response = rest(request);
  request.cancel();
  expect(await failure(response)).toMatchObject({ url: request.path, error: { code: 'ECONNRESET' } });
});

test('user info in the URL signs the request', async () => {
  const server = await fixed(200);
  await rest(server.url.replace('//', '//ann:p%40w@'));
  expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('ann:p@w')}`);
});

test('certificates are checked, and mixin can name a CA', async () => {
  const { ca, server: tls } = certificates();
  const { url } = await serve((_, response) => reply(response, 200, {}, 'safe'), { tls });
  expect((await failure(rest(url))).error.code).toMatch(/UNABLE_TO_VERIFY|SELF_SIGNED/);
  expect(await rest({ path: url, mixin: { ca } }).entity()).toBe('safe');
});

test('mixin.socketPath takes a path without a host', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'rest-'));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  const socketPath = path.join(folder, 'api.sock');
  const server = await serve(({ url }, response) => reply(response, 200, {}, url), { socketPath });
  expect(await rest({ path: '/info', mixin: { socketPath } }).entity()).toBe('/info');
  expect(server.requests).toHaveLength(1);
});

test('nock intercepts calls', async () => {
  const server = await fixed(500);
  nock.activate();
  defer(() => nock.restore());
  nock(server.url).post('/a', { n: 1 }).reply(201, { made: true });
  const response = await wrap(['mime', { mime: 'application/json' }])({ path: `${server.url}/a`, entity: { n: 1 } });
  expect(response).toMatchObject({ status: { code: 201 }, entity: { made: true } });
  expect(Object.keys(response.raw).filter((key) => response.raw[key])).toEqual(['request', 'response']);
});

test('the default client can be replaced beneath clients made earlier, and restored', async () => {
  const client = wrap('errorCode');
  defer(rest.resetDefaultClient);
  rest.setDefaultClient(({ path }) => ({ entity: path }));
  expect(await client('here').entity()).toBe('here');
  rest.resetDefaultClient();
  expect(rest.getDefaultClient()).toBe(load('client/node'));
  expect(rest.chain(load('interceptor/mime')).skip()).toBe(rest);
});

test("loads and reads text without a TextDecoder, as in Jest's jsdom environment", async () => {
  const { url } = await fixed(200, {}, 'é');
  const { TextDecoder } = globalThis;
  Object.assign(globalThis, { TextDecoder: undefined });
  try {
    await jest.isolateModulesAsync(async () => expect(await load('client/node')(url).entity()).toBe('é'));
  } finally {
    Object.assign(globalThis, { TextDecoder });
  }
});
