import { codec, parse, standard } from '@shallot/middleware';
import {
  chunk,
  collect,
  drip,
  failure,
  fixed,
  head,
  nodeTransports,
  raw,
  serve,
  testClient,
  until,
} from '@shallot/testing';

const VALUE = { name: 'Zoë “€”', list: [1, null] };
const TEXT = JSON.stringify(VALUE, null, 1);
const latin = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0)).buffer);
const WINDOWS = latin(TEXT.replace('“€”', '\x93\x80\x94'));

async function get(type, body, options = {}, ...layers) {
  const server = await fixed(200, type ? { 'content-type': type } : {}, body);
  return (await testClient({ use: [parse(), layers] }).get(server.url, options)).data;
}

test.each([
  ['plain', 'application/json', TEXT],
  ['a suffix', 'application/problem+json', TEXT],
  ['odd case and spacing', 'Application/JSON ; Charset=UTF-8;', TEXT],
  ['CRLF', 'application/json', `${TEXT.replaceAll('\n', '\r\n')}\r\n`],
  ['a UTF-8 mark', 'application/json', `\ufeff${TEXT}`],
  ['a mark against the header', 'application/json; charset=iso-8859-1', `\ufeff${TEXT}`],
  ['UTF-16LE with a mark', 'application/json', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', 'application/json; charset=utf-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without one', 'application/json', utf16(TEXT)],
  ['UTF-16BE without one', 'application/json; charset=utf-16', utf16(TEXT).swap16()],
  ['UTF-32', 'application/json', utf32(`\ufeff${TEXT}`)],
  ['windows-1252', 'application/json;CHARSET="Windows-1252"', WINDOWS],
  ['windows-1252 called Latin-1', 'application/json; charset=iso-8859-1', WINDOWS],
  ['UTF-8 under a made-up name', 'application/json; charset=utf8mb4', TEXT],
])('JSON: %s', async (_, type, body) => {
  expect(await get(type, body)).toEqual(VALUE);
});

test.each(['Shift_JIS', 'cp932'])('%s is decoded first, so a trail byte is no backslash', async (charset) => {
  const body = Buffer.concat([Buffer.from('["'), Buffer.from('955c', 'hex'), Buffer.from('"]')]);
  expect(await get(`application/json; charset=${charset}`, body)).toEqual(['表']);
});

test.each([
  ['bad syntax', 'application/json', '{"total": NaN}', 'JSON'],
  ['an undeclared code page', 'application/json', WINDOWS, 'not valid UTF-8, and no other charset'],
  ['an unknown charset', 'application/json; charset=ibm437', WINDOWS, '"ibm437" is not supported'],
  ['UTF-7', 'application/json; charset=utf-7', '"+AOk-"', '"utf-7" is not supported'],
  ['a syllable that only Windows has', 'application/json; charset=cp949', latin('"\x8cc"'), 'not supported'],
  ['a page of HTML, on one line', 'application/json', '<a>\r\n</a>', '"<a> </a>"'],
  ['half a UTF-16 unit', 'application/json', utf16(`\ufeff${TEXT}`).subarray(0, 9), 'UTF-16LE'],
  ['deep nesting', 'application/json', '['.repeat(513) + ']'.repeat(513), 'more than 512 deep'],
])('%s is a PARSE error that names the cause', async (_, type, body, cause) => {
  const error = await failure(get(type, body));
  expect(error).toMatchObject({ code: 'PARSE', message: expect.stringContaining(cause) });
  expect(await collect(error.response.body)).toEqual(Buffer.from(body));
});

test('nesting at the limit is fine, and brackets in strings do not count', async () => {
  const body = `${'['.repeat(511)}["\\\\","\\"${'['.repeat(600)}"]${']'.repeat(511)}`;
  expect(JSON.stringify(await get('application/json', body))).toBe(body);
});

test('__proto__ is only a key', async () => {
  for (const data of [
    await get('application/json', '{"__proto__":{"admin":1}}'),
    await get('application/x-www-form-urlencoded', '__proto__=a&__proto__=b'),
  ]) {
    expect([Object.keys(data), data.admin, data.length]).toEqual([['__proto__'], undefined, undefined]);
  }
});

test.each([
  ['text/plain', '12345678901234567890', '12345678901234567890'],
  ['text/plain; charset=windows-1252', latin('\x93caf\xe9\x94'), '“café”'],
  ['text/plain; charset=ISO8859_1', latin('caf\xe9'), 'café'],
  ['text/plain; charset=cp874', latin('\xa1'), 'ก'],
  ['text/html', latin('caf\xe9'), 'caf\ufffd'],
  ['text/xml', latin('<?xml encoding="latin1"?><\xe9/>'), '<?xml encoding="latin1"?><é/>'],
  ['application/atom+xml', '<a/>', '<a/>'],
  ['application/x-www-form-urlencoded', 'a=1&b=%C3%A9&a=2', { a: ['1', '2'], b: 'é' }],
  ['image/png', 'abc', Buffer.from('abc')],
  [undefined, 'zoë', 'zoë'],
  [undefined, Buffer.of(0x89, 0xff), Buffer.of(0x89, 0xff)],
  ['application/json', '', undefined],
  ['application/json', ' \r\n', undefined],
])('%s %j', async (type, body, expected) => {
  expect(await get(type, body)).toEqual(expected);
});

test('multipart becomes FormData', async () => {
  const body = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b--\r\n';
  expect((await get('multipart/form-data; boundary=b', body)).get('a')).toBe('1');
});

test('responseType overrides the content type', async () => {
  expect(await get('text/plain', '[1]', { responseType: 'json' })).toEqual([1]);
  expect(await get('application/json', '[1', { responseType: 'text' })).toBe('[1');
  expect(await get('application/json', '', { responseType: 'text' })).toBe('');
  expect(await get('application/json', '[1', { responseType: 'bytes' })).toEqual(Buffer.from('[1'));
  expect(
    String(await collect(await get('application/json', '[1', { responseType: 'stream', maxResponseBytes: 1 }))),
  ).toBe('[1');
  await expect(get('text/plain', '', { responseType: 'blob' })).rejects.toThrow('"blob" is none of');
});

test('a codec reads its types, and may be async', async () => {
  const lines = codec({ name: 'lines', types: /lines$/, decode: async (body) => body.text().split('\n') });
  expect(await get('text/x-lines', 'a\nb', {}, lines)).toEqual(['a', 'b']);
  expect(await get('text/plain', 'a\nb', { responseType: 'lines' }, lines)).toEqual(['a', 'b']);
});

test('a body that is still compressed is not passed off as text', async () => {
  const server = await fixed(200, { 'content-type': 'text/plain', 'content-encoding': 'zstd' }, 'abc');
  await expect(testClient({ use: standard() }).get(server.url)).rejects.toThrow('zstd');
});

describe.each(nodeTransports)('on %s', (_, transport) => {
  const client = () => testClient({ transport: transport(), use: standard() });

  test('a character may be split over chunks', async () => {
    const pieces = [...Buffer.from('"é語🧅"')].map((byte) => chunk(Buffer.of(byte)));
    const start = head('200 OK', 'Content-Type: application/json', 'Transfer-Encoding: chunked');
    const server = await raw((socket) => drip(socket, [start, ...pieces, chunk('')], 2));
    expect((await client().get(server.url)).data).toBe('é語🧅');
  });

  test.each([
    ['DELETE', '204 No Content', []],
    ['GET', '304 Not Modified', []],
    ['HEAD', '200 OK', ['Content-Length: 512']],
    ['GET', '200 OK', ['Content-Length: 0']],
  ])('%s answered %s has no data, whatever its labels', async (method, status, lines) => {
    const server = await raw((socket) =>
      socket.write(head(status, 'Content-Type: application/json', 'Content-Encoding: gzip', ...lines)),
    );
    expect(await client().request(server.url, { method })).toMatchObject({
      status: Number.parseInt(status, 10),
      data: undefined,
    });
  });

  test('a body of exactly the limit is fine; an endless one is refused and closed', async () => {
    const block = 'x'.repeat(100_000);
    expect((await client().get((await fixed(200, {}, block)).url, { maxResponseBytes: block.length })).data).toBe(
      block,
    );
    const endless = await serve((_, response) => drip(response, Array(5000).fill(block)));
    expect((await failure(client().get(endless.url, { maxResponseBytes: 250_000 }))).code).toBe('TOO_LARGE');
    await until(() => endless.sockets[0].destroyed);
    expect(endless.requests).toHaveLength(1);
  });
});

test('a declared length over the limit is refused without waiting for the body, except to HEAD', async () => {
  const server = await raw((socket) => socket.write(head('200 OK', 'Content-Length: 11')));
  const client = testClient({ use: parse({ maxResponseBytes: 10 }) });
  expect((await failure(client.get(server.url))).code).toBe('TOO_LARGE');
  await until(() => server.open() === 0);
  expect((await client.head(server.url)).status).toBe(200);
});

test('text is decoded where TextDecoder is no global', async () => {
  const { TextDecoder } = globalThis;
  delete globalThis.TextDecoder;
  try {
    await jest.isolateModulesAsync(async () => {
      expect(require('@shallot/middleware/codec').decodeText(Buffer.from('é'))).toBe('é');
    });
  } finally {
    globalThis.TextDecoder = TextDecoder;
  }
});
