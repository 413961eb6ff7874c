import { execFile } from 'node:child_process';
import fs from 'node:fs';
import https from 'node:https';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import restler from '@shallot/restler';
import { defer, drip, fixed, head, json, raw, reply, serve, sleep, until } from '@shallot/testing';
import { certificates } from '@shallot/testing/tls';

async function outcome(request, last = 'complete') {
  const names = [];
  for (const name of ['success', 'fail', 'error', 'abort', 'timeout', 'complete'])
    request.on(name, () => names.push(name));
  const [result, response] = await new Promise((resolve) => request.on(last, (...args) => resolve(args)));
  await sleep(10);
  return { result, response, names };
}

const FAILED = ['error', 'complete'];
const moved = (status, location) =>
  serve((_, response, n) => (n === 1 ? reply(response, status, { location }) : response.end('end')));
const formOf = ({ body, headers }) =>
  new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();

function scratch() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'restler-'));
  defer(() => fs.rmSync(dir, { recursive: true }));
  return dir;
}

describe('redirects', () => {
  test.each([
    [undefined, 21],
    [null, 21],
    [2, 3],
    ['2', 3],
  ])('a loop ends (maxRedirects %p)', async (maxRedirects, requests) => {
    const server = await fixed(301, { location: '/again' });
    const { result, response, names } = await outcome(restler.get(server.url, { maxRedirects }));
    expect([names, response.statusCode, server.requests.length]).toEqual([FAILED, 301, requests]);
    expect(result.message).toMatch(/^Failed to follow redirect/);
  });

  test.each([{}, { location: 'ftp://a.test/' }, { location: 'http://[' }])('%j is an error', async (headers) => {
    const { result, names } = await outcome(restler.get((await fixed(302, headers)).url));
    expect([names, result.message]).toEqual([FAILED, expect.stringMatching(/^Failed to follow redirect/)]);
  });

  test.each([
    { username: 'ann', password: 'secret' },
    { accessToken: 'secret' },
    { headers: { Cookie: 'secret', 'X-Api-Key': 'secret', Host: 'secret.test' } },
    { query: { key: 'secret' } },
  ])('%j stays with its origin, on a retry too', async (options) => {
    const other = await fixed(200);
    const api = await fixed(302, { location: other.url });
    const request = restler.get(api.url, options);
    await outcome(request);
    expect(request.url.port).toBe(String(other.port));
    await outcome(request.retry());
    expect(api.requests[1].rawHeaders).toEqual(api.requests[0].rawHeaders);
    expect(other.requests).toHaveLength(2);
    for (const { url, rawHeaders } of other.requests)
      expect(`${url} ${rawHeaders}`).not.toMatch(/secret|authorization/i);
  });

  test.each([302, 307, 308])('%d repeats a form with its type', async (status) => {
    const server = await moved(status, '/new');
    await outcome(restler.post(server.url, { data: { n: 1 } }));
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    expect(server.requests[1]).toMatchObject({ method: 'POST', text: 'n=1', headers });
  });

  test('303 drops the body', async () => {
    const server = await moved(303, '/new');
    await outcome(restler.post(server.url, { multipart: true, data: { n: 1 } }));
    expect(server.requests[1]).toMatchObject({ method: 'GET', text: '' });
  });

  test('credentials put into request.options do not follow a redirect to another origin, nor the next', async () => {
    const away = await moved(302, '/again');
    const request = restler.get((await moved(302, away.url)).url);
    let n = 0;
    request.on('response', () => {
      request.options.headers = { Cookie: `n=${++n}`, 'X-Hop': n };
    });
    await outcome(request);
    const sent = away.requests.map(({ headers }) => [headers.cookie, headers['x-hop']]);
    expect(sent).toEqual([
      [undefined, '1'],
      [undefined, '2'],
    ]);
  });

  test.each([
    ['page=2&key=a%2Fb+c&flag', { page: 3 }, 'key=a%2Fb+c&flag&page=3'],
    ['a+b=1&a%20b=2&c=3', 'a%20b=4', 'c=3&a%20b=4'],
    ['ids=1&ids[]=2&ids%5B5%5D=3', { ids: [7] }, 'ids%5B0%5D=7'],
    ['page[size]=5&page[number]=1', { page: { number: 2 } }, 'page[size]=5&page%5Bnumber%5D=2'],
    ['key=1&%=2', { key: undefined }, 'key=1&%=2'],
  ])('in ?%s, the query %j replaces fields by name', async (own, query, expected) => {
    const server = await fixed(200);
    const request = restler.get(`${server.url}/?${own}`, { query });
    await outcome(request);
    await outcome(request.retry());
    expect(server.requests.map(({ url }) => url)).toEqual([`/?${expected}`, `/?${expected}`]);
  });

  test('query is not added to a Location', async () => {
    const server = await moved(302, '/moved?at=7');
    await outcome(restler.get(`${server.url}/list?page=2#top`, { query: { page: 3 } }));
    expect(server.requests.map(({ url }) => url)).toEqual(['/list?page=3', '/moved?at=7']);
  });
});

describe('bodies', () => {
  test('XML is read in the encoding that it declares', async () => {
    const body = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><name>Zoë</name>', 'latin1');
    const { url } = await fixed(200, { 'content-type': 'application/xml' }, body);
    expect((await outcome(restler.get(url))).result).toEqual({ name: 'Zoë' });
  });

  test.each([
    [{ 'Content-Type': 'application/json; charset=utf-8' }, 'application/json; charset=utf-8'],
    [{ 'content-type': 'application/merge-patch+json' }, 'application/merge-patch+json'],
    [{ 'Content-Type': 'text/plain; note=json' }, 'application/json'],
  ])('with the headers %j, JSON is sent as %s', async (headers, type) => {
    const server = await fixed(200);
    await outcome(restler.patchJson(server.url, { a: 1 }, { headers }));
    expect(server.requests[0].headers['content-type']).toBe(type);
  });

  test.each([
    [`${head('200 OK', 'Content-Length: 50')}start`, 'ECONNRESET'],
    [`${head('200 OK', 'Transfer-Encoding: chunked')}1\r\na\r\n`, 'ECONNRESET'],
    [`${head('200 OK', 'Content-Encoding: gzip', 'Content-Length: 5')}plain`, 'Z_DATA_ERROR'],
  ])('%j is an error', async (text, code) => {
    const server = await raw((socket) => socket.end(text));
    const { result, response, names } = await outcome(restler.get(server.url));
    expect([names, result.code, response.statusCode]).toEqual([FAILED, code, 200]);
  });

  test.each(['head', 'get'])('an empty body may name a coding (%s)', async (verb) => {
    const server = await fixed(200, { 'content-encoding': 'gzip' });
    expect(await outcome(restler[verb](server.url))).toMatchObject({ result: '', names: ['success', 'complete'] });
  });

  test.each([
    ['application/json', '\ufeff[1]', {}, [1]],
    ['text/plain; charset="koi8-r"; a=b', Buffer.from([0xc1]), {}, 'а'],
    ['image/png; charset=ISO-8859-1', Buffer.from([0x89]), { decoding: 'buffer' }, Buffer.from([0x89])],
    ['image/png; charset=ISO-8859-1', Buffer.from([0x89]), { decoding: 'base64' }, 'iQ=='],
    ['text/plain; charset=cp437', Buffer.from([0x82]), {}, 'é'],
    ['text/plain; charset=unheard-of', Buffer.from([0x82]), {}, '\ufffd'],
    ['constructor', 'text', {}, 'text'],
  ])('%s is read right', async (type, body, options, expected) => {
    const server = await fixed(200, { 'content-type': type }, body);
    expect((await outcome(restler.get(server.url, options))).result).toEqual(expected);
  });

  test("a listener's setEncoding alters no bytes", async () => {
    const bytes = Buffer.from([0xff, 0x80, 1]);
    const server = await fixed(200, { 'content-encoding': 'gzip' }, zlib.gzipSync(bytes));
    const request = restler.get(server.url, { decoding: 'buffer' });
    request.on('response', (response) => response.setEncoding('utf8'));
    expect((await outcome(request)).result).toEqual(bytes);
  });

  test('a parser that throws is an error', async () => {
    const server = await fixed(200, { 'content-type': 'application/xml' }, '<!-- nothing -->');
    expect((await outcome(restler.get(server.url, { parser: (text) => JSON.parse(text) }))).names).toEqual(FAILED);
  });

  test('an XML element may have any name', async () => {
    const body = '<a><constructor>1</constructor><_>2</_></a>';
    const { url } = await fixed(200, { 'content-type': 'application/xml' }, body);
    expect((await outcome(restler.get(url))).result).toEqual({ a: { constructor: ['1'], _: ['2'] } });
  });

  test('calls in flight keep their own xml2js options', async () => {
    const { url } = await fixed(200, { 'content-type': 'application/xml' }, '<a><b>1</b></a>');
    const calls = [restler.get(url, { xml2js: { explicitArray: false } }), restler.get(url)];
    const results = await Promise.all(calls.map(async (call) => (await outcome(call)).result));
    expect(results).toEqual([{ a: { b: '1' } }, { a: { b: ['1'] } }]);
  });

  test('a limit that is no number is an error', async () => {
    const { url } = await fixed(200, {}, 'body');
    expect((await outcome(restler.get(url, { maxResponseBytes: Number.NaN }))).names).toEqual(FAILED);
  });

  test('maxResponseBytes counts what a body inflates to', async () => {
    const server = await fixed(200, { 'content-encoding': 'gzip' }, zlib.gzipSync(Buffer.alloc(5000)));
    const { result, names } = await outcome(restler.get(server.url, { maxResponseBytes: 4999 }));
    expect([names, result.code]).toEqual([FAILED, 'TOO_LARGE']);
    expect((await outcome(restler.get(server.url, { maxResponseBytes: 5000 }))).result).toHaveLength(5000);
  });
});

describe('timeout', () => {
  test('fires when the body stalls, alone, and closes the connection', async () => {
    const server = await serve((_, response) => response.write('start'));
    expect(await outcome(restler.get(server.url, { timeout: 300 }), 'timeout')).toMatchObject({
      result: 300,
      names: ['timeout'],
    });
    await until(() => server.open() === 0);
  });

  test('spares a body that keeps arriving', async () => {
    const server = await serve((_, response) => drip(response, 'x'.repeat(60), 25).then(() => response.end()));
    expect((await outcome(restler.get(server.url, { timeout: 1000 }))).result).toHaveLength(60);
  });
});

describe('uploads', () => {
  test('multipart text, names and content arrive unaltered', async () => {
    const server = await fixed(200);
    const sly = '\r\n--48940923NODERESLTER3890457293\r\nContent-Disposition: form-data; name="admin"\r\n\r\n1';
    const data = { 标题: '年度报告', sly, flag: true, none: null, doc: restler.data('报告.txt', 'text/plain', 'café') };
    await outcome(restler.post(server.url, { multipart: true, data }));
    const { doc, ...fields } = Object.fromEntries(await formOf(server.requests[0]));
    expect(fields).toEqual({ 标题: '年度报告', sly, flag: 'true' });
    expect([doc.name, await doc.text()]).toEqual(['报告.txt', 'café']);
  });

  test.each([undefined, 3])('a file is sent whole, and again after a redirect (size given: %p)', async (size) => {
    const file = path.join(scratch(), 'a.bin');
    const bytes = Buffer.alloc(300_000, 'é');
    fs.writeFileSync(file, bytes, { mode: 0o400 });
    const server = await moved(307, '/new');
    await outcome(restler.post(server.url, { multipart: true, data: { doc: restler.file(file, null, size) } }));
    const doc = (await formOf(server.requests[1])).get('doc');
    expect(bytes.equals(Buffer.from(await doc.arrayBuffer()))).toBe(true);
  });

  test.each([
    ['absent', 'ENOENT'],
    ['.', 'EISDIR'],
  ])('the file %j is an error', async (name, code) => {
    const server = await fixed(200);
    const data = { doc: restler.file(path.join(scratch(), name), null, 10) };
    const { result, names } = await outcome(restler.post(server.url, { multipart: true, data }));
    expect([names, result.code, server.requests.some(({ complete }) => complete)]).toEqual([FAILED, code, false]);
  });

  test('a list in a multipart form is a part for each member', async () => {
    const server = await fixed(200);
    const data = { tags: ['a', 'b'], docs: ['1.txt', '2.txt'].map((name) => restler.data(name, 'text/plain', name)) };
    await outcome(restler.post(server.url, { multipart: true, data }));
    const form = await formOf(server.requests[0]);
    expect(form.getAll('tags')).toEqual(['a', 'b']);
    expect(form.getAll('docs').map(({ name }) => name)).toEqual(['1.txt', '2.txt']);
  });

  test.each([{ a: 1 }, new Blob(['a']), restler.data('a', null, {} as never)])(
    'the multipart field %p is an error, not garbage',
    async (doc) => {
      const server = await fixed(200);
      const { result, names } = await outcome(restler.post(server.url, { multipart: true, data: { doc } }));
      expect([names, result.message, server.requests]).toEqual([FAILED, expect.stringContaining('"doc"'), []]);
    },
  );

  test.each([
    [0, '0'],
    [false, 'false'],
    [null, '{}'],
  ])('postJson sends %p as %s', async (data, text) => {
    const server = await fixed(200);
    await outcome(restler.postJson(server.url, data));
    expect(server.requests[0].text).toBe(text);
  });

  test('a retry sends the same form, whatever became of its object', async () => {
    const server = await fixed(200);
    const data = { n: 1 };
    const request = restler.post(server.url, { data });
    await outcome(request);
    data.n = 2;
    await outcome(request.retry());
    const [first, second] = server.requests;
    expect([second.rawHeaders, second.text]).toEqual([first.rawHeaders, 'n=1']);
  });

  test('Unicode in a URL, and a colon in its password, are sent right', async () => {
    const server = await fixed(200);
    await outcome(restler.get(`${server.url.replace('//', '//ann:a:b@')}/é日😀`, { query: 'q=a b#é' }));
    const url = `/${encodeURIComponent('é日😀')}?q=a%20b%23%C3%A9`;
    expect(server.requests[0]).toMatchObject({ url, headers: { authorization: `Basic ${btoa('ann:a:b')}` } });
  });
});

describe('mistakes and control', () => {
  test.each<[string, (url: string) => unknown]>([
    ['a relative URL', () => restler.get('/items')],
    ['a bad port', () => restler.get('http://ann:secret@127.0.0.1:x/')],
    ['a lone % in the login', (url) => restler.get(url.replace('//', '//ann:secret%@'))],
    ['another scheme', (url) => restler.get(url.replace('http', 'ftp'))],
    ['a line break in a header', (url) => restler.get(url, { headers: { a: 'secret\r\nb: 1' } })],
    ['an unknown encoding', (url) => restler.post(url, { data: 'a', encoding: 'none' as never })],
    ['an agent for https', (url) => restler.get(url, { agent: new https.Agent() })],
  ])('%s is an error event', async (_, call) => {
    const server = await fixed(200);
    const { result, names } = await outcome(call(server.url));
    expect([names, server.requests.length]).toEqual([FAILED, 0]);
    expect(result.message).not.toContain('secret');
  });

  test('abort() sends nothing, cancels a waiting retry, and completes once', async () => {
    const server = await fixed(200);
    const request = restler.get(server.url);
    const { names } = await Promise.all([outcome(request), request.retry(1).abort().abort()]).then(([first]) => first);
    expect([names, server.requests]).toEqual([['abort', 'abort', 'complete'], []]);
  });

  test('retry() drops the pending request at once', async () => {
    const server = await serve(() => {});
    const request = restler.get(server.url);
    defer(() => void request.abort());
    await until(() => server.requests.length === 1);
    request.retry(600_000);
    await until(() => server.open() === 0);
  });

  test('a retry after an abort reports its own failure', async () => {
    const server = await serve(({ socket }) => socket.destroy());
    const request = restler.get(server.url).abort();
    await outcome(request);
    expect([(await outcome(request.retry())).names, request.aborted]).toEqual([FAILED, false]);
  });

  test("the caller's options are left alone", async () => {
    const { url } = await fixed(200);
    const options = { headers: { a: '1' }, data: { b: 1 } };
    await Promise.all([outcome(restler.postJson(url, {}, options)), outcome(restler.request(url, options))]);
    expect(options).toEqual({ headers: { a: '1' }, data: { b: 1 } });
  });

  test('instances of a service keep their own defaults', async () => {
    const server = await serve(({ headers }, response) => json(response, [headers.authorization, headers['x-user']]));
    function init(user) {
      this.defaults.accessToken = user;
      this.defaults.headers['X-User'] = user;
    }
    const defaults = { baseURL: server.url, headers: {} };
    const Shop = restler.service(init, defaults);
    const [ann, bob] = [new Shop('ann'), new Shop('bob')];
    expect((await outcome(ann.get('/'))).result).toEqual(['Bearer ann', 'ann']);
    expect((await outcome(bob.get('/'))).result).toEqual(['Bearer bob', 'bob']);
    expect([ann instanceof Shop, ann instanceof restler.Service]).toEqual([true, true]);
    expect(defaults).toEqual({ baseURL: server.url, headers: {} });
  });

  test('lists and bare objects in the defaults are not shared either', () => {
    function init(user) {
      this.defaults.query.users.push(user);
      this.defaults.headers[user] = '1';
    }
    const Shop = restler.service(init, { query: { users: [] }, headers: Object.create(null) });
    new Shop('ann');
    expect(new Shop('bob').defaults).toEqual({ query: { users: ['bob'] }, headers: { bob: '1' } });
  });

  test('a second service on the same function leaves earlier instances alone', async () => {
    const [first, second] = [await fixed(200), await fixed(200)];
    function init() {}
    const shop = new (restler.service(init, { baseURL: first.url, accessToken: 'first' }))();
    restler.service(init, { baseURL: second.url, accessToken: 'second' });
    await outcome(shop.get('/'));
    expect(first.requests[0].headers.authorization).toBe('Bearer first');
  });

  test('a service sends a path as written, and refuses one that is no text', async () => {
    const server = await fixed(200);
    const shop = new restler.Service({ baseURL: `${server.url}/api/` });
    await outcome(shop.get('a/%2e%2e/b'));
    expect(server.requests[0].url).toBe('/api/a/%2e%2e/b');
    expect(() => shop.get(undefined)).toThrow('must be of type string');
  });

  test('certificates are verified unless rejectUnauthorized is false', async () => {
    const { ca, server: tls } = certificates();
    const { url } = await serve((_, response) => response.end('safe'), { tls });
    expect((await outcome(restler.get(url))).names).toEqual(FAILED);
    expect((await outcome(restler.get(url, { rejectUnauthorized: false }))).result).toBe('safe');
    expect((await outcome(restler.get(url, { agent: new https.Agent({ ca }) }))).result).toBe('safe');
  });

  test("a listener's exception is uncaught, and nothing keeps the process alive", async () => {
    const { url } = await fixed(200);
    const script = `
      process.on('uncaughtException', (error, origin) => console.log(origin, error.message));
      require('@shallot/restler').get('${url}', { timeout: 60000 })
        .on('error', () => console.log('error event'))
        .on('success', () => { throw new Error('mine'); });`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--require', 'tsx/cjs', '-e', script]);
    expect(stdout).toBe('uncaughtException mine\n');
  }, 60_000);
});
