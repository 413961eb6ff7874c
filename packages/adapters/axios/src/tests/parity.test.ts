// Each program runs on axios's http adapter and on ours, and must give the same result.
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { brotliCompressSync, deflateRawSync, gzipSync } from 'node:zlib';
import { standard } from '@shallot/middleware';
import { closedPort, collect, drip, failure, fixed, head, raw, serve, sleep, until } from '@shallot/testing';
import axios from 'axios';
import ClassicForm from 'form-data';
import { describeError, echo, outcome, same } from './helpers';

function filled(form, file) {
  form.append('note', 'é');
  form.append('file', file, 'a.csv');
  return form;
}

describe.each([
  ['with no layers', () => ({})],
  ['with standard()', () => ({ use: standard({ retry: false }) })],
])('%s', (_, options) => {
  const agree = (program) => same(program, options());

  test.each([
    { url: '/{id}?x=1#part', params: { ids: [1, 2], q: "it's a:b", none: null } },
    { url: '//elsewhere.test/x', allowAbsoluteUrls: false },
    { url: 'x', params: { a: 1 }, paramsSerializer: () => 'own="1"' },
    { url: 'x', auth: { username: 'é', password: 'p:w' }, headers: { Authorization: 'replaced' } },
    { url: 'x', headers: { 'User-Agent': 'mine', 'X-List': ['1', '2'], 'X-Off': false, 'X-Wide': 'é请' } },
    { url: 'x', method: 'post' },
    { url: 'x', method: 'delete', data: { id: 1 } },
    { url: 'x', method: 'put', data: Buffer.from('bytes') },
    { url: 'x', method: 'put', data: new Blob(['x'], { type: 'text/csv' }) },
    { url: 'x', method: 'put', data: 5 },
    { url: 'x', method: 'put', data: 'too long', maxBodyLength: 3 },
    { url: 'x', maxContentLength: 3 },
    { url: 'x', timeout: 'soon' },
    { url: 'x', httpVersion: 3 },
    { url: 'x', sensitiveHeaders: 'x-key' },
    { url: 'tel:123' },
    { url: 'data:text/plain;base64,aGk=', responseType: 'text' },
    { url: 'data:,hi', maxContentLength: 1 },
    { url: 'data:,hi', method: 'post' },
  ])('the config %j', async (config) => {
    const { url } = await echo();
    await agree((http) => outcome(http.request({ baseURL: `${url}/v1/`, ...config })));
  });

  test.each([
    ['a FormData', () => filled(new FormData(), new Blob(['a,b']))],
    ["form-data's form", () => filled(new ClassicForm(), createReadStream(__filename))],
    ['a stream', () => Readable.from(['one', 'two'])],
  ])('%s is sent, and sent again after a 307', async (_, body) => {
    const { url } = await echo();
    await agree(async (http) => {
      const { headers, text } = (await http.post(`${url}/?status=307&to=/end`, body())).data;
      const [type, boundary = '\0'] = headers['content-type'].split('; boundary=');
      return [type, headers['transfer-encoding'], text.replaceAll(boundary, '')];
    });
  });

  test.each([
    ['fails', () => createReadStream(`${__filename}.missing`), {}],
    [
      'is destroyed',
      () =>
        new Readable({
          read() {
            this.destroy();
          },
        }),
      {},
    ],
    ['is too long', () => Readable.from(['abc', 'def']), { maxBodyLength: 4 }],
  ])('an upload that %s', async (_, body, config) => {
    const server = await echo();
    await agree(async (http) => describeError(await failure(http.post(server.url, body(), config))));
    expect(server.requests.some(({ complete }) => complete)).toBe(false);
  });

  test.each([
    ['gzip', gzipSync('\ufeff{"a":"é"}')],
    ['compress', gzipSync('text')],
    ['deflate', deflateRawSync('text')],
    ['br', brotliCompressSync('text')],
    ['gzip', ''],
    ['gzip', 'not gzip'],
    ['unknown', 'text'],
  ])('the coding %s, as each responseType', async (coding, body) => {
    const { url } = await fixed(201, { 'content-encoding': coding, 'set-cookie': ['a=1', 'b=2'] }, body);
    const configs = [
      {},
      { responseType: 'text' },
      { responseEncoding: 'latin1' },
      { method: 'head' },
      { responseType: 'arraybuffer', decompress: false },
      { responseType: 'stream' },
    ];
    const read = async ({ data, statusText, headers: { date, ...headers } }) => [
      statusText,
      headers,
      data.pipe ? await collect(data) : data,
    ];
    await agree((http) =>
      Promise.all(
        configs.map((config) =>
          http(url, config)
            .then(read)
            .catch(({ code }) => code),
        ),
      ),
    );
  });

  test('statuses, refusals and cuts', async () => {
    const cut = await raw((socket) =>
      drip(socket, [`${head('200 OK', 'Content-Length: 9')}part`], 50).then(() => socket.end()),
    );
    const servers = [await fixed(404, {}, '{"why":1}'), await fixed(304), await raw((socket) => socket.destroy()), cut];
    const urls = [await closedPort(), ...servers.map(({ url }) => url)];
    await agree((http) => Promise.all(urls.map((url) => outcome(http.get(url)))));
  });

  test('timeout limits the wait for the headers, and then only silence', async () => {
    const silent = await serve(() => {});
    const stalled = await serve((_, response) => response.write('a'));
    const slow = await serve((_, response) => drip(response, 'abcdefghijkl', 70).then(() => response.end()));
    const clarified = { timeout: '50', timeoutErrorMessage: 'mine', transitional: { clarifyTimeoutError: true } };
    const calls = (http) => [
      http.get(silent.url, { timeout: 50 }),
      http.get(silent.url, clarified),
      http.get(stalled.url, { timeout: 700 }),
      http.get(slow.url, { timeout: 700 }),
    ];
    expect((await agree((http) => Promise.all(calls(http).map(outcome))))[3].data).toBe('abcdefghijkl');
  });

  test('a signal or a CancelToken ends a call or its stream, and drops the connection', async () => {
    const server = await serve(({ url }, response) => url === '/body' && response.write('a'));
    await agree(async (http) => {
      const [controller, source, seen] = [new AbortController(), axios.CancelToken.source(), server.requests.length];
      const waiting = [
        http.get(server.url, { signal: controller.signal }),
        http.get(server.url, { cancelToken: source.token }),
      ].map(outcome);
      const { data } = await http.get(`${server.url}/body`, { signal: controller.signal, responseType: 'stream' });
      const reading = collect(data).catch(describeError);
      await until(() => server.requests.length === seen + 3);
      controller.abort();
      source.cancel('why');
      await until(() => server.open() === 0);
      return Promise.all([...waiting, reading]);
    });
  });

  test.each([300, 301, 302, 303, 307])('a %i, at home and to another origin', async (status) => {
    const [home, other] = [await echo(), await echo()];
    const config = { auth: { username: 'a' }, headers: { Cookie: 'c', 'X-Mine': 'm' }, sensitiveHeaders: ['x-mine'] };
    const calls = (http) =>
      ['post', 'put'].flatMap((method) =>
        ['/end', other.url].map((to) =>
          http(`${home.url}/?status=${status}&to=${to}`, { ...config, method, data: 'x' }),
        ),
      );
    await agree((http) => Promise.all(calls(http).map(outcome)));
  });

  test('maxRedirects, beforeRedirect and the last URL', async () => {
    const [loop, server] = [await fixed(302, { location: '/' }), await echo()];
    const url = `${server.url}/?to=/end%23part`;
    await agree(async (http) => {
      let seen;
      const beforeRedirect = (next, { statusCode }, last) => {
        seen = [next.hostname, next.port, next.path, next.href, next.headers.Accept, statusCode, last.url];
        Object.assign(next, { path: '/changed', auth: 'a:b' }).headers['X-New'] = '1';
      };
      const refuse = () => {
        throw new Error('no');
      };
      const calls = [
        http.get(loop.url, { maxRedirects: 2 }),
        http.get(url, { maxRedirects: 0 }),
        http.get(url, { beforeRedirect }),
        http.get(url, { beforeRedirect: refuse }),
      ];
      return [await Promise.all(calls.map(outcome)), seen, (await http.get(url)).request.res.responseUrl];
    });
  });

  test('progress counts the bytes on the wire, both ways', async () => {
    const { url } = await fixed(200, { 'content-encoding': 'gzip' }, gzipSync('a'.repeat(9000)));
    await agree(async (http) => {
      const last = {};
      const note = ({ upload, loaded, total, progress, lengthComputable }) => {
        last[upload ? 'up' : 'down'] = [loaded, total, progress, lengthComputable];
      };
      await http.post(url, Buffer.alloc(200_000), { onUploadProgress: note, onDownloadProgress: note });
      await sleep(20);
      return last;
    });
  });
});

test('maxRate holds back both directions', async () => {
  const { url } = await fixed(200, {}, Buffer.alloc(1000));
  const held = await same(async (http) => {
    const start = performance.now();
    const { data } = await http.post(url, Buffer.alloc(1000), { maxRate: 1000 });
    return [data.length, performance.now() - start > 900];
  });
  expect(held).toEqual([1000, true]);
});
