import { randomBytes } from 'node:crypto';
import zlib, { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { standard } from '@shallot/middleware';
import {
  collect,
  drip,
  failure,
  fixed,
  head,
  nodeTransports,
  raw,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';

const zstd = zlib.zstdCompressSync;
const TEXT = Array.from({ length: 20_000 }, (_, i) => `row ${i}: é`).join('\n');
const coded = (coding, body, status = 200) =>
  fixed(status, { 'content-type': 'text/plain', 'content-encoding': coding }, body);

describe.each(nodeTransports)('on %s', (_, transport) => {
  const client = () => testClient({ transport: transport(), use: standard({ retry: false }) });

  test.each([
    ['gzip', gzipSync],
    ['X-GZIP', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', (text) => brotliCompressSync(text, { params: { 1: 1 } })],
    ['gzip, identity, br', (text) => brotliCompressSync(gzipSync(text))],
    ['gzip', (text) => Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))])],
    ['gzip', (text) => Buffer.concat([gzipSync(text), Buffer.alloc(200_000)])],
    ['deflate', (text) => Buffer.concat([deflateSync(text), Buffer.alloc(200_000, 'x')])],
  ])('%s (%#)', async (coding, pack) => {
    const server = await coded(coding, pack(TEXT));
    const { data, headers } = await client().get(server.url);
    expect([data === TEXT, headers['content-encoding'], headers['content-length']]).toEqual([
      true,
      undefined,
      undefined,
    ]);
    expect(server.requests[0].headers['accept-encoding']).toBe(`gzip, deflate, br${zstd ? ', zstd' : ''}`);
  });

  test('a cut connection is a network error, even inside gzip', async () => {
    const start = head('200 OK', 'Content-Encoding: gzip', 'Content-Length: 99999');
    const server = await raw((socket) => socket.write(start) && socket.end(gzipSync(TEXT).subarray(0, 999)));
    expect((await failure(client().get(server.url))).code).toBe('NETWORK');
  });
});

const client = () => testClient({ use: standard({ retry: false }) });

test.each([deflateSync, deflateRawSync])('the kind of deflate is found when bytes come one by one', async (pack) => {
  const server = await serve(async (_, response) => {
    await drip(
      response.writeHead(200, { 'content-encoding': 'deflate' }),
      [...pack('abc')].map((byte) => Buffer.of(byte)),
      2,
    );
    response.end();
  });
  expect((await client().get(server.url)).data).toBe('abc');
});

test.each([
  ['gzip', gzipSync(TEXT).subarray(0, -4)],
  ['gzip', gzipSync(TEXT).subarray(0, 1)],
  ['gzip', Buffer.from('not gzip at all')],
  ['deflate', deflateSync(TEXT).subarray(0, 500)],
  ['deflate', deflateRawSync(TEXT).subarray(0, 500)],
  ['br', brotliCompressSync(TEXT.slice(0, 5000)).subarray(0, 200)],
  ['gzip,gzip,gzip,gzip,gzip,gzip', gzipSync('')],
])('a broken %s body is a PARSE error (%#)', async (coding, body) => {
  expect((await failure(client().get((await coded(coding, body)).url))).code).toBe('PARSE');
});

test('with an error status, the status is what the caller hears', async () => {
  expect(await failure(client().get((await coded('gzip', 'Bad Gateway', 502)).url))).toMatchObject({
    code: 'HTTP_STATUS',
    status: 502,
  });
});

test('a name that is no coding is passed over', async () => {
  expect((await client().get((await coded('UTF-8', 'text')).url)).data).toBe('text');
});

test('a range is asked for uncompressed', async () => {
  const server = await fixed(206);
  await client().get(server.url, { headers: { range: 'bytes=5-' } });
  expect(server.requests[0].headers['accept-encoding']).toBe('identity');
});

test('a bomb is refused while it inflates', async () => {
  // 16 GiB in all: a client that inflated first would never finish.
  const member = gzipSync(Buffer.alloc(16 * 1024 * 1024));
  const server = await coded('gzip, gzip', gzipSync(Buffer.concat(Array(1024).fill(member))));
  expect((await failure(client().get(server.url, { maxResponseBytes: 1024 * 1024 }))).code).toBe('TOO_LARGE');
});

test('a stream is inflated no faster than it is read, and leaving it closes the connection', async () => {
  const member = gzipSync(randomBytes(256 * 1024));
  let written = 0;
  const server = await serve((_, response) => {
    const write = () => ++written < 400 && response.write(member, write);
    response.writeHead(200, { 'content-encoding': 'gzip' });
    write();
  });
  const { data } = await client().get(server.url, { responseType: 'stream' });
  await sleep(400);
  expect(written).toBeLessThan(200);
  for await (const part of data) if (part.length > 0) break;
  await until(() => server.open() === 0);
  const whole = await client().get((await coded('gzip', gzipSync(TEXT))).url, { responseType: 'stream' });
  expect(String(await collect(whole.data)) === TEXT).toBe(true);
});

test('brotli writes an empty body as one byte; one byte of gzip is an error', async () => {
  expect((await client().get((await coded('br', brotliCompressSync(''))).url)).data).toBeUndefined();
  expect((await failure(client().get((await coded('gzip', Buffer.of(0x1f))).url))).code).toBe('PARSE');
});

test('a transfer coding is undone too', async () => {
  const server = await serve((_, response) =>
    response.writeHead(200, { 'transfer-encoding': 'gzip, chunked' }).end(gzipSync('hello')),
  );
  expect((await client().get(server.url)).data).toBe('hello');
});

if (zstd) {
  describe('zstd', () => {
    const { ZSTD_c_checksumFlag } = zlib.constants;
    const skippable = Buffer.of(0x53, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 1, 2);
    const frames = (...parts) => Buffer.concat(parts.map((part) => (typeof part === 'string' ? zstd(part) : part)));

    test.each([
      ['one frame', TEXT, zstd(TEXT)],
      ['a checksum', TEXT, zstd(TEXT, { params: { [ZSTD_c_checksumFlag]: 1 } })],
      ['runs of one byte', 'a'.repeat(500_000), zstd('a'.repeat(500_000))],
      ['several frames', `a${TEXT}z`, frames(skippable, 'a', TEXT, '', skippable, 'z')],
    ])('with %s', async (_, text, body) => {
      expect((await client().get((await coded('zstd', body)).url)).data === text).toBe(true);
    });

    test('frames are found when bytes come one by one', async () => {
      const bytes = [...frames('ab', skippable, 'c')].map((byte) => Buffer.of(byte));
      const server = await serve((_, response) =>
        drip(response.writeHead(200, { 'content-encoding': 'zstd' }), bytes, 1).then(() => response.end()),
      );
      expect((await client().get(server.url)).data).toBe('abc');
    });

    test.each([
      ['cut short', zstd(TEXT).subarray(0, -3)],
      ['cut in its second frame', frames('a', zstd('b').subarray(0, 5))],
      ['not zstd', Buffer.from('plain text')],
      ['asking for a window of 128 MB', Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, 17 << 3, 9, 0, 0, 97)],
    ])('a body that is %s is a PARSE error', async (_, body) => {
      expect((await failure(client().get((await coded('zstd', body)).url))).code).toBe('PARSE');
    });

    test('a bomb is refused while it inflates', async () => {
      const server = await coded('zstd', frames(...Array(1024).fill(zstd(Buffer.alloc(16 * 1024 * 1024)))));
      expect((await failure(client().get(server.url, { maxResponseBytes: 1024 * 1024 }))).code).toBe('TOO_LARGE');
    });
  });
} else {
  test('zstd is passed on with its header where Node cannot undo it', async () => {
    const { data, headers } = await client().get((await coded('zstd', 'coded')).url, { responseType: 'bytes' });
    expect([String(Buffer.from(data)), headers['content-encoding']]).toEqual(['coded', 'zstd']);
  });
}
