import { once } from 'node:events';
import { createReadStream, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { progress, standard } from '@shallot/middleware';
import { closedPort, failure, fixed, realTransports, reply, serve, testClient, until } from '@shallot/testing';
import PackageForm from 'form-data';

const folder = mkdtempSync(join(tmpdir(), 'uploads-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content = '0123456789', options = {}) {
  writeFileSync(join(folder, name), content);
  return createReadStream(join(folder, name), options);
}

function packageForm(...parts) {
  const form = new PackageForm();
  for (const part of parts) form.append(...part);
  return form;
}

const client = (transport) => testClient({ transport: transport?.(), use: standard() });

async function sent(options, transport) {
  const server = await fixed(200);
  await client(transport).post(server.url, options);
  const [{ body, headers }] = server.requests;
  const type = headers['content-type'];
  const form = await new Response(body, {
    headers: { 'content-type': type.replace('related', 'form-data') },
  }).formData();
  return { form, type, hasLength: headers['content-length'] === String(body.length) };
}

describe.each([
  ['multipart', (stream) => ({ multipart: { title: 'é', file: stream } })],
  ['a form of the form-data package', (stream) => ({ body: packageForm(['title', 'é'], ['file', stream, 'a.txt']) })],
])('a stream in %s', (_, holding) => {
  test.each(realTransports)('goes whole on %s, with a length', async (_, transport) => {
    const content = 'é'.repeat(300_000);
    const { form, hasLength } = await sent(holding(file('large.txt', content)), transport);
    expect([form.get('title'), (await form.get('file').text()) === content, hasLength]).toEqual(['é', true, true]);
  });

  async function partlyRead() {
    const stream = file('a.txt');
    await once(stream, 'readable');
    stream.read(4);
    return stream;
  }

  async function download() {
    const server = await fixed(200, { 'content-length': '3' }, 'abc');
    return (await once(get(server.url, { agent: false }), 'response'))[0];
  }

  test.each([
    ['an empty file', () => file('a.txt', ''), '', true],
    ['a range', () => file('a.txt', undefined, { start: 2, end: 4 }), '234', true],
    ['a range with no start', () => file('a.txt', undefined, { end: 1 }), '01', true],
    ['a range past the end', () => file('a.txt', undefined, { start: 8, end: 99 }), '89', true],
    ['a download', download, 'abc', true],
    ['a file that is decoded', () => file('a.txt', 'a', { encoding: 'hex' }), '61', false],
    ['a file that is partly read', partlyRead, '456789', false],
    ['any other stream', () => Readable.from(['a', 'b']), 'ab', false],
  ])('has the right length, or none: %s', async (_, open, text, measured) => {
    const { form, hasLength } = await sent(holding(await open()));
    expect([await form.get('file').text(), hasLength]).toEqual([text, measured]);
  });

  (existsSync('/proc/version') ? test : test.skip)('is not measured by the false size of a virtual file', async () => {
    const { form } = await sent(holding(createReadStream('/proc/version')));
    expect(await form.get('file').text()).toBe(readFileSync('/proc/version', 'utf8'));
  });

  test('is closed when the call fails', async () => {
    const url = await closedPort();
    const stream = file('large.txt', 'x'.repeat(1_000_000));
    await failure(client().post(url, holding(stream)));
    await until(() => stream.closed);
    expect(stream.readableEnded).toBe(false);
  });

  test('is closed when the call fails before it is serialized', async () => {
    const stream = file('a.txt');
    const refuse = () => Promise.reject(new Error('no'));
    await failure(testClient({ use: [refuse, standard()] }).post(await closedPort(), holding(stream)));
    await until(() => stream.closed);
    expect(stream.readableEnded).toBe(false);
  });

  test('keeps its length under progress, and leaves none to a layer that replaces the body', async () => {
    const server = await fixed(200);
    const totals = new Set();
    const onUploadProgress = ({ total }) => totals.add(total);
    await testClient({ use: [standard(), progress()] }).post(server.url, {
      ...holding(file('a.txt')),
      onUploadProgress,
    });
    const replace = (ctx, next) => {
      ctx.request.body = Readable.from(['other']);
      return next();
    };
    await testClient({ use: [standard(), replace] }).post(server.url, holding(file('a.txt')));
    const [measured, replaced] = server.requests;
    expect([...totals, Number(measured.headers['content-length'])]).toEqual(Array(2).fill(measured.body.length));
    expect(replaced.text).toBe('other');
  });

  test('fails the call if its file is missing', async () => {
    const { url } = await fixed(200);
    const error = await failure(client().post(url, holding(createReadStream(join(folder, 'missing')))));
    expect([error.code, error.cause.code]).toEqual(['INVALID_REQUEST', 'ENOENT']);
  });

  test('fails the call if it is closed halfway', async () => {
    const { url } = await fixed(200);
    const stream = new PassThrough();
    stream.write('a');
    setTimeout(() => stream.destroy(), 20);
    expect((await failure(client().post(url, holding(stream)))).code).toBe('INVALID_REQUEST');
  });
});

test('the size of any stream can be stated, and is held to', async () => {
  const multipart = (size) => ({ file: { value: Readable.from(['ab']), size } });
  expect((await sent({ multipart: multipart(2) })).hasLength).toBe(true);
  expect((await sent({ body: packageForm(['a', Readable.from(['ab']), { knownLength: 2 }]) })).hasLength).toBe(true);
  await expect(sent({ multipart: multipart(3) })).rejects.toThrow('shorter than');
  await expect(sent({ multipart: multipart(-1) })).rejects.toThrow('size of the field "file"');
});

test('a redirect that drops the form drops its length', async () => {
  const server = await serve((_, response, n) => reply(response, n === 1 ? 303 : 200, { location: '/done' }));
  await client().post(server.url, { multipart: { file: file('a.txt') } });
  expect(server.requests[1].headers['content-length']).toBeUndefined();
});

describe('a form of the form-data package', () => {
  test('can be sent again if it holds no stream, with or without its own headers', async () => {
    const form = packageForm(['a', '1'], ['b', Buffer.of(0, 255), 'b.bin']);
    for (const options of [{ body: form }, { body: form, headers: form.getHeaders() }, { multipart: form }]) {
      const seen = await sent(options);
      expect([seen.type, seen.hasLength]).toEqual([form.getHeaders()['content-type'], true]);
      expect([seen.form.get('a'), seen.form.get('b').size]).toEqual(['1', 2]);
    }
  });

  test('is refused once its streams have been read', async () => {
    const body = packageForm(['a', file('a.txt')]);
    await sent({ body });
    await expect(sent({ body })).rejects.toThrow('has been read');
  });

  test('is refused if it lost a part', async () => {
    const body = packageForm().on('error', () => {});
    body.append('list', [1]);
    await expect(sent({ body })).rejects.toThrow('Arrays');
  });
});

test.each([
  [() => file('photo.PNG'), 'image/png'],
  [() => file('report.xlsx'), 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  [() => ({ value: file('upload.tmp'), filename: 'a.pdf' }), 'application/pdf'],
  [() => ({ value: file('a.pdf'), filename: 'Report' }), 'application/pdf'],
  [() => ({ value: 'a,b', filename: 'a.csv' }), 'text/csv'],
  [() => new File(['x'], 'a.jpg'), 'image/jpeg'],
  [() => new File(['x'], 'a.jpg', { type: 'image/webp' }), 'image/webp'],
  [() => ({ value: file('a.png'), type: 'image/apng' }), 'image/apng'],
  [() => file('png'), 'application/octet-stream'],
  [() => file('a.constructor'), 'application/octet-stream'],
])('a file part has the type that it is given, or that of its extension (%#)', async (field, type) => {
  expect((await sent({ multipart: { file: field() } })).form.get('file').type).toBe(type);
});

test("the parameters of the caller's multipart type stay, except its boundary", async () => {
  const headers = { 'content-type': 'multipart/related; boundary="x"; type="text/xml"' };
  const { type } = await sent({ multipart: { a: '1' }, headers });
  expect(type).toMatch(/^multipart\/related; type="text\/xml"; boundary=shallot-\w+$/);
});

test.each(realTransports)('on %s, a missing file in a form of the form-data package is named', async (_, transport) => {
  const server = await fixed(200);
  const body = packageForm(['file', createReadStream(join(folder, 'missing'))]);
  expect((await failure(client(transport).post(server.url, { body }))).message).toContain('ENOENT');
});
