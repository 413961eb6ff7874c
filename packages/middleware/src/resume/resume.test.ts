import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { standard } from '@shallot/middleware';
import { progress } from '@shallot/middleware/progress';
import { resume } from '@shallot/middleware/resume';
import { collect, failure, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';
import { all, flood } from '@shallot/testing/streams';

const content = randomBytes(1000);
const other = randomBytes(1000);
const OLD = 'Mon, 01 Jan 2024 00:00:00 GMT';
const etag = '"v1"';

/** Sends `body` by the request's Range, or from `from`; and cuts the connection after `cut` bytes. */
const part =
  ({ body = content, headers = { etag }, cut, from, to, whole, stall, chunked } = {}) =>
  async (request, response) => {
    const [, first, last] = (!whole && /(\d+)-(\d+)?/.exec(request.headers.range)) || [];
    const [start, end] = [from ?? Number(first ?? 0), to ?? Number(last ?? body.length - 1) + 1];
    const range = first && { 'content-range': `bytes ${start}-${end - 1}/${body.length}` };
    response.writeHead(range ? 206 : 200, { ...(!chunked && { 'content-length': end - start }), ...range, ...headers });
    if (cut === undefined) return response.end(body.subarray(start, end));
    response.flushHeaders();
    response.write(body.subarray(start, start + cut));
    await sleep(20);
    if (!stall) response.destroy();
  };
const script = (...steps) => serve((request, response, n) => (steps[n - 1] ?? steps.at(-1))(request, response));
const status = (code, headers?) => (_, response) => reply(response, code, headers);
const api = (options?) => testClient({ use: [standard({ retry: false }), resume({ delay: 1, ...options })] });
const get = async (url, options?, client = api()) =>
  Buffer.from((await client.get(url, { responseType: 'bytes', ...options })).data);
const ranges = ({ requests }) => requests.map(({ headers }) => headers.range);

test.each(realTransports)('%s: a streamed download goes on after each cut', async (_, transport) => {
  const server = await script(part({ cut: 300 }), part({ cut: 300 }), part());
  const client = testClient({ transport: transport(), use: [standard(), resume()] });
  const response = await client.get(server.url, { responseType: 'stream' });
  expect(await collect(response.body)).toEqual(content);
  expect(response.status).toBe(200);
  expect(ranges(server)).toEqual([undefined, 'bytes=300-', 'bytes=600-']);
  expect(server.requests[0].headers['accept-encoding']).toBe('identity');
  expect(server.requests[2].headers['if-range']).toBe(etag);
});

test('listed first, it goes on where a redirect led, and progress sees one body', async () => {
  const server = await script(status(302, { location: '/file' }), part({ cut: 400 }), part());
  const loaded = [];
  const client = testClient({ use: [resume(), standard(), progress((event) => loaded.push(event.loaded))] });
  expect(await get(server.url, {}, client)).toEqual(content);
  expect(server.requests[2]).toMatchObject({ url: '/file', headers: { range: 'bytes=400-' } });
  expect(loaded).toEqual([0, 400, 1000, 1000]);
});

const zipped = { body: gzipSync(content), headers: { etag, 'content-encoding': 'gzip' } };
const dated = { headers: { 'last-modified': OLD } };

test.each([
  ['a date for a validator', [part({ ...dated, cut: 100 }), part(dated)]],
  ['a server that ignores Range', [part({ cut: 100 }), part({ whole: true })]],
  ['a range that starts early', [part({ cut: 100 }), part({ from: 64 })]],
  ['a range that ends early', [part({ cut: 100 }), part({ to: 500 }), part()]],
  ['a cut before the first byte', [part({ cut: 0 }), part()]],
  ['a passing outage', [part({ cut: 100 }), status(503), (request) => request.socket.destroy(), part()]],
  ['a compressed body', [part({ ...zipped, cut: 100 }), part(zipped)]],
  ['no stated length', [part({ chunked: true, cut: 100 }), part()]],
  ['a cut after the last byte', [part({ chunked: true, cut: 1000 }), status(416, { 'content-range': 'bytes */1000' })]],
  ['more cuts than the limit, each after progress', [...Array(7).fill(part({ cut: 100 })), part()]],
])('gives the whole body despite %s', async (_, steps) => {
  const server = await script(...steps);
  expect(await get(server.url)).toEqual(content);
  expect(server.requests).toHaveLength(steps.length);
});

test('goes on after silence', async () => {
  const server = await script(part({ cut: 100, stall: true }), part());
  expect(await get(server.url, { timeout: { idle: 300 } })).toEqual(content);
});

test("keeps within the caller's own range", async () => {
  const server = await script(part({ cut: 50 }), part({ whole: true }));
  expect(await get(server.url, { headers: { range: 'bytes=100-299' } })).toEqual(content.subarray(100, 300));
  expect(ranges(server)[1]).toBe('bytes=150-299');
});

test.each([
  ['a new version, whole', {}, { whole: true, headers: { etag: '"v2"' } }, /has changed/],
  ['a range of a new version', {}, { headers: { etag: '"v2"' } }, /has changed/],
  ['a range with no tag', {}, { headers: {} }, /has changed/],
  ['another size', {}, { body: randomBytes(1200) }, /has changed/],
  ['another coding', {}, { headers: zipped.headers }, /has changed/],
  ['another date', dated, { headers: { 'last-modified': 'Tue, 02 Jan 2024 00:00:00 GMT' } }, /has changed/],
  ['a range that leaves a gap', {}, { from: 200 }, /another range/],
  ['a range that says nothing', {}, { headers: { etag, 'content-range': 'x' } }, /Content-Range/],
])('never splices in %s', async (_, first, second, reason) => {
  const server = await script(part({ ...first, cut: 100 }), part({ body: other, ...second }));
  const chunks = [];
  const { body } = await api().get(server.url, { responseType: 'stream' });
  expect(await failure(all(body, chunks))).toMatchObject({ code: 'NETWORK', message: expect.stringMatching(reason) });
  expect(Buffer.concat(chunks)).toEqual(content.subarray(0, 100));
  expect(server.requests).toHaveLength(2);
});

test('with retry, a buffered download of a changed resource starts again', async () => {
  const server = await script(part({ cut: 100 }), part({ body: other, whole: true, headers: { etag: '"v2"' } }));
  expect(await get(server.url, {}, testClient({ use: [standard({ retry: { delay: 0 } }), resume()] }))).toEqual(other);
});

test.each([
  ['no validator', {}, {}],
  ['a weak tag', { etag: 'W/"v1"', 'last-modified': OLD }, {}],
  ['a date too recent to trust', { 'last-modified': OLD, date: OLD }, {}],
  ['a POST', { etag }, { method: 'POST' }],
  ['resume: false', { etag }, { resume: false }],
])('does not try with %s', async (_, headers, options) => {
  const server = await script(part({ headers, cut: 100 }));
  expect(await failure(api().request(server.url, options))).toMatchObject({ code: 'NETWORK' });
  expect(server.requests).toHaveLength(1);
});

test.each([
  ['the limit', status(503), 3],
  ['a lasting refusal', status(403), 2],
  ['a long Retry-After', status(503, { 'retry-after': '3600' }), 2],
])('gives up at %s', async (_, step, count) => {
  const server = await script(part({ cut: 100 }), step);
  await expect(get(server.url, {}, api({ limit: 2 }))).rejects.toThrow(/stopped at byte 100 .* answered [45]03/);
  expect(server.requests).toHaveLength(count);
});

test("the call's deadline ends a wait", async () => {
  const server = await script(part({ cut: 100 }));
  expect(await failure(get(server.url, { timeout: 300 }, api({ delay: 60_000 })))).toMatchObject({ code: 'TIMEOUT' });
});

test('a resumed body keeps backpressure, and leaving the loop closes its connection', async () => {
  let source;
  const server = await script(part({ cut: 100, chunked: true }), (_, response) => {
    source = flood(response.writeHead(206, { etag, 'content-range': 'bytes 100-9999999999/10000000000' }), content);
  });
  for await (const _ of (await api().get(server.url, { responseType: 'stream' })).body) {
    await until(() => source);
    await source.stalled();
    break;
  }
  expect(source.written).toBeLessThan(32e6);
  await until(() => server.open() === 0);
  expect(server.requests).toHaveLength(2);
});
