import { createReadStream, openAsBlob, readFileSync } from 'node:fs';
import { Readable, Stream } from 'node:stream';
import { codec, standard } from '@shallot/middleware';
import { failure, fixed, realTransports, reply, serve, testClient } from '@shallot/testing';

async function sent(options, ...layers) {
  const server = await fixed(200);
  await testClient({ use: [standard(), layers] }).post(server.url, options);
  return server.requests[0];
}

const formOf = ({ body, headers }) =>
  new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();

test.each([
  [{ json: { a: 'é' } }, 'application/json', '{"a":"é"}'],
  [{ json: null }, 'application/json', 'null'],
  [
    { json: 'text', headers: { 'Content-Type': 'application/merge-patch+json' } },
    'application/merge-patch+json',
    '"text"',
  ],
  [{ form: { a: 'b c&', n: [1, 2] } }, 'application/x-www-form-urlencoded', 'a=b+c%26&n=1&n=2'],
  [{ body: new URLSearchParams({ a: '1' }) }, 'application/x-www-form-urlencoded', 'a=1'],
  [{ body: 'plain' }, 'text/plain; charset=utf-8', 'plain'],
  [{ body: '{"a":1}', headers: { 'content-type': 'application/json' } }, 'application/json', '{"a":1}'],
  [{ body: [1], headers: { 'content-type': 'application/ld+json' } }, 'application/ld+json', '[1]'],
  [{ body: new Blob(['a,b'], { type: 'text/csv' }) }, 'text/csv', 'a,b'],
  [{ body: Buffer.from('raw') }, undefined, 'raw'],
])('%j', async (options, type, text) => {
  const request = await sent(options);
  expect([request.headers['content-type'], request.text, request.headers['user-agent']]).toEqual([
    type,
    text,
    'shallot',
  ]);
});

test.each([
  [{ json: 1, form: {} }, 'json and form'],
  [{ json: 1n }, 'BigInt'],
  [{ json: () => {} }, 'no JSON form'],
  [{ body: { a: 1 } }, 'content-type'],
  [{ body: { a: 1 }, headers: { 'content-type': 'application/xml' } }, 'application/xml'],
  [{ body: new Stream(), headers: { 'content-type': 'multipart/form-data; boundary=b' } }, 'PassThrough'],
  [{ multipart: { file: new Stream() } }, '"file" is a stream'],
  [{ multipart: new Stream() }, 'must be an object'],
  [{ form: { file: Buffer.from('a') } }, '"file"'],
  [{ multipart: { a: { value: 'b', type: 'text/plain\r\nX: 1' } } }, 'type of the part'],
])('a body that cannot be written is refused (%#)', async (options, text) => {
  expect(await failure(sent(options))).toMatchObject({
    code: 'INVALID_REQUEST',
    message: expect.stringContaining(text),
  });
});

test('a codec writes its types, wherever it stands, and can replace a built-in one', async () => {
  const lines = codec({ name: 'lines', types: ['text/x-lines'], encode: (list) => list.join('\n') });
  expect((await sent({ body: ['a', 'b'], headers: { 'content-type': 'Text/X-Lines; v=1' } }, lines)).text).toBe('a\nb');
  const pretty = codec({ name: 'json', types: /json$/, encode: (value) => JSON.stringify(value, null, 1) });
  expect((await sent({ json: [1] }, pretty)).text).toBe('[\n 1\n]');
});

describe('multipart', () => {
  test.each(realTransports)(
    'text, bytes and files go on %s, with a length, and again after a 307',
    async (_, transport) => {
      const server = await serve((_, response, n) => reply(response, n === 1 ? 307 : 200, { location: '/again' }));
      const multipart = {
        title: '年度报告',
        tags: ['a', 2],
        skipped: undefined,
        bytes: { value: Buffer.of(0, 255), filename: 'é.bin' },
        file: new File(['a,b'], 'a.csv', { type: 'text/csv' }),
        disk: await openAsBlob(__filename),
      };
      await testClient({ transport: transport(), use: standard() }).post(server.url, { multipart });
      const [first, second] = server.requests;
      expect([second.body.equals(first.body), Number(second.headers['content-length'])]).toEqual([
        true,
        first.body.length,
      ]);
      const form = await formOf(second);
      expect([form.get('title'), form.getAll('tags'), form.has('skipped')]).toEqual(['年度报告', ['a', '2'], false]);
      expect([form.get('bytes').name, ...new Uint8Array(await form.get('bytes').arrayBuffer())]).toEqual([
        'é.bin',
        0,
        255,
      ]);
      expect([form.get('file').name, form.get('file').type]).toEqual(['a.csv', 'text/csv']);
      expect(await form.get('disk').text()).toBe(readFileSync(__filename, 'utf8'));
    },
  );

  test('a stream is a part, named after its file', async () => {
    const request = await sent({ multipart: { log: createReadStream(__filename), made: Readable.from(['a', 'b']) } });
    const form = await formOf(request);
    expect([request.headers['transfer-encoding'], form.get('log').name, await form.get('made').text()]).toEqual([
      'chunked',
      'serialize.test.ts',
      'ab',
    ]);
  });

  test('FormData is a body, and the boundary replaces a bare content type', async () => {
    const body = new FormData();
    body.append('a', '1');
    expect((await formOf(await sent({ body, headers: { 'content-type': 'multipart/form-data' } }))).get('a')).toBe('1');
  });

  test('quotes and line breaks in names stay text', async () => {
    const name = 'a"; filename="x\r\nX-Evil: 1';
    const request = await sent({ multipart: { [name]: { value: 'v', filename: `${name}\\` } } });
    const escaped = 'a%22; filename=%22x%0D%0AX-Evil: 1';
    expect(request.text.split('\r\n')[1]).toBe(
      `Content-Disposition: form-data; name="${escaped}"; filename="${escaped}%5C"`,
    );
  });

  test('a missing file is an error, and the other streams are closed', async () => {
    const other = createReadStream(__filename);
    const error = await failure(sent({ multipart: { gone: createReadStream('/no/such/file'), other } }));
    expect([error.code, error.cause.code, other.destroyed]).toEqual(['INVALID_REQUEST', 'ENOENT', true]);
  });
});

test.each([new FormData(), new URLSearchParams('a=1'), new Blob(['a'])])('json refuses %s', async (json) => {
  await expect(sent({ json })).rejects.toThrow('give it as `body`');
});
