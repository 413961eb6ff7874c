import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import ours from '@shallot/restler';
import { closedPort, defer, json, reply, serve, sleep, until } from '@shallot/testing';

const original = require('restler-base');

const EVENTS = 'response success fail error abort timeout 2XX 3XX 4XX 5XX 200 201 204 302 304 404 500 complete';

function view(value) {
  if (value instanceof http.IncomingMessage) {
    const { statusCode, statusMessage, headers, raw, rawEncoded } = value as ours.Response;
    return { statusCode, statusMessage, headers: { ...headers, date: undefined }, raw, rawEncoded };
  }
  if (!value?.stack) return value;
  return { message: value.message.replace(/:\d+$/, ''), code: value.code, type: value.type };
}

/** Makes the same call with both libraries, and compares what was sent and what was emitted. */
async function compare(call, handler = (_, response, _n) => json(response, { ok: true }), last = 'complete') {
  let n = 0;
  const server = await serve((request, response) => handler(request, response, ++n));
  const outcomes = [];
  for (const restler of [original, ours]) {
    n = 0;
    const events = [];
    const request = call(restler, server.url);
    for (const name of EVENTS.split(' ')) {
      request.on(name, function (...args) {
        events.push([name, this === request, ...(name === 'response' ? [args[0].statusCode] : args.map(view))]);
      });
    }
    await until(() => events.some(([name]) => name === last));
    await sleep(5);
    const wire = server.requests.splice(0).map(({ method, url, rawHeaders, body }) => [method, url, rawHeaders, body]);
    const { aborted, timedout, url } = request;
    outcomes.push({ wire, events, aborted, timedout, href: url.href, query: url.query });
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  return outcomes[1];
}

test('it exports what the original does, as members that can be stubbed', () => {
  expect(Object.keys(ours)).toEqual([...Object.keys(original), 'pipeline']);
  expect(Object.values(Object.getOwnPropertyDescriptors(ours)).every(({ writable }) => writable)).toBe(true);
  expect(Object.keys(ours.parsers)).toEqual(Object.keys(original.parsers));
  expect(Object.keys(ours.parsers.auto.matchers)).toEqual(Object.keys(original.parsers.auto.matchers));
  expect({ ...ours.file('/a/b.txt') }).toEqual({ ...original.file('/a/b.txt') });
  expect({ ...ours.data('a', null, 'b') }).toEqual({ ...original.data('a', null, 'b') });
});

describe('requests', () => {
  test.each(['get', 'post', 'put', 'del', 'head', 'patch'])('%s, detached and with extra arguments', async (name) => {
    const { wire } = await compare((restler, url) =>
      restler[name].call(undefined, `${url}/a`, undefined, 'extra', () => {}),
    );
    expect(wire).toHaveLength(1);
  });

  test.each(['json', 'postJson', 'putJson', 'patchJson'])('%s', async (name) => {
    for (const data of [{ text: 'ü€' }, [1], undefined, 'text']) {
      await compare((restler, url) => restler[name](url, data, { headers: { 'Content-Type': 'text/plain' } }));
    }
  });

  test.each([
    '',
    '?a=1',
    '/a b?c=d e',
    "/it's?q='x'&j={a|b}^`",
    '/a/../b/./c',
    '/%7e%2F?%zz',
    '//twice',
    '/a\\b?c\\d',
    '/a?',
  ])('the path %j', (rest) => compare((restler, url) => restler.get(url + rest)));

  test.each<[string, () => object]>([
    ['a nested query', () => ({ query: { a: [1, 2], b: { c: 'é &' }, d: null, e: undefined, f: new Date(0) } })],
    ['a query as text', () => ({ query: 'a=1&b=%20' })],
    ['an empty query', () => ({ query: {} })],
    ['a form', () => ({ data: { a: 'é', b: [{ c: 1 }] }, headers: { 'content-type': 'text/plain' } })],
    ['null data', () => ({ data: null })],
    ['empty data', () => ({ data: '' })],
    ['text in Latin-1', () => ({ data: 'é', encoding: 'latin1' })],
    ['text in base64', () => ({ data: 'AAH/', encoding: 'base64' })],
    ['a wrong length', () => ({ data: 'abc', headers: { 'Content-Length': 9 } })],
    ['bytes with a length', () => ({ data: Buffer.from([0, 255]), headers: { 'Content-Length': 2 } })],
    ['headers in any case', () => ({ headers: { accept: 'a/b', 'X-UPPER': 1, 'user-agent': 'me', Host: 'a.test' } })],
    ['a host in lower case', () => ({ headers: { host: 'a.test' } })],
    ['a login', () => ({ username: 'änn', password: 'a:b', headers: { Authorization: 'old' } })],
    ['a user without a password', () => ({ username: 'ann', accessToken: 'token' })],
    ['a null password', () => ({ username: 'ann', password: null })],
    ['no agent', () => ({ agent: false })],
    ['unknown keys', () => ({ retry: 3, json: {}, body: 'x', signal: 1, baseURL: 'x', client: {}, method: 'PUT' })],
    ['multipart fields', () => ({ multipart: true, data: { a: 1, 'b[c]': 'text', empty: '' } })],
  ])('%s', (_, options) => compare((restler, url) => restler.post(url, options())));

  test('a login in the URL', () => compare((restler, url) => restler.get(url.replace('//', '//a%40b:c%20d@'))));

  test('request() takes its method from the data', async () => {
    await compare((restler, url) => restler.request(url, { data: 'a' }));
    await compare((restler, url) => restler.request(url, { method: 'options', parser: restler.parsers.json }));
  });

  test('files in memory, as bytes and as a binary string', () =>
    compare((restler, url) => {
      const data = {
        a: restler.data('a.bin', null, Buffer.from([0, 255])),
        b: restler.data('b', 'image/png', '\x89P'),
      };
      return restler.post(url, { multipart: true, data });
    }));

  test('a file on disk differs in its boundary alone', async () => {
    const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'restler-'));
    defer(() => fs.rmSync(dir, { recursive: true }));
    const file = path.join(dir, 'a.bin');
    fs.writeFileSync(file, Buffer.alloc(10_000, 200));
    const server = await serve((_, response) => response.end());
    for (const restler of [original, ours]) {
      const data = { doc: restler.file(file, null, 10_000, null, 'audio/mpeg') };
      await new Promise((resolve) => restler.post(server.url, { multipart: true, data }).on('complete', resolve));
    }
    const [before, after] = server.requests.map(({ headers, body }) =>
      body.toString('latin1').replaceAll(headers['content-type'].split('=')[1], 'B'),
    );
    expect(after).toBe(before);
  });

  test('a header can still be set on the ClientRequest', () =>
    compare((restler, url) => {
      const request = restler.post(url, { data: 'a' });
      request.request.setHeader('X-Late', 'yes');
      return request;
    }));

  test('new Request waits for run()', () => compare((restler, url) => new restler.Request(url, {}).run()));

  test('services', async () => {
    const shop = (restler, url) => {
      function Shop(token) {
        this.defaults.accessToken = token;
      }
      restler.service(Shop, { baseURL: `${url}/v1/`, headers: { 'X-Shop': '1' } }, {});
      return new Shop('token');
    };
    await compare((restler, url) => shop(restler, url).get('items?a=1'));
    await compare((restler, url) => shop(restler, url).del('/root', { headers: { 'X-Own': '1' } }));
    await compare((restler, url) => shop(restler, url).json('PUT', '../up', { a: 1 }));
    await compare((restler, url) => {
      const child = Object.create(restler.Service.prototype);
      restler.Service.call(child, { baseURL: url, query: { a: 1 } });
      return child.request('/b');
    });
  });
});

describe('responses', () => {
  const typed =
    (type, body, headers = {}) =>
    (_, response) =>
      reply(response, 200, { 'content-type': type, ...headers }, body);

  test.each([200, 201, 204, 304, 404, 500])('status %d', (status) =>
    compare(
      (restler, url) => restler.get(url),
      (_, response) => response.writeHead(status, { 'content-type': 'application/json' }).end('{"a":1}'),
    ),
  );

  test.each<[string, string | Buffer]>([
    ['application/json; charset=utf-8', '{"a":"é"}'],
    ['application/json', ''],
    ['application/json', 'false'],
    ['application/json', '{"a":'],
    ['Application/JSON', '{}'],
    ['application/problem+json', '{}'],
    ['application/vnd.a.b+json', '[1]'],
    ['application/vnd.a+xml', '<a b="1">c</a>'],
    ['application/xml', '<a><b>1</b>\r\n<b/></a>'],
    ['application/xml', '<a><b></a>'],
    ['application/xml', ''],
    ['text/xml', '<a/>'],
    ['application/yaml', 'a: true'],
    ['text/plain; charset=ISO-8859-1', Buffer.from([0x80, 0xe9])],
    ['text/plain; charset=windows-1252', Buffer.from([0x80, 0xe9])],
    ['text/plain; charset=Shift_JIS', Buffer.from([0x93, 0xfa])],
    ['text/plain; charset=unknown', Buffer.from([0x41, 0xe9])],
    ['text/plain', Buffer.from([0xef, 0xbb, 0xbf, 0xff])],
  ])('%s: %j', (type, body) => compare((restler, url) => restler.get(url), typed(type, body)));

  test.each([
    ['gzip', zlib.gzipSync('[1]')],
    ['deflate', zlib.deflateSync('[1]')],
    ['identity', '[1]'],
  ])('%s keeps its headers and rawEncoded', (coding, body) =>
    compare((restler, url) => restler.get(url), typed('application/json', body, { 'content-encoding': coding })),
  );

  test.each([
    { decoding: 'buffer' },
    { decoding: 'binary' },
    { decoding: 'hex', parser: null },
    { parser: false },
    { xml2js: { explicitArray: false, explicitRoot: false } },
    {
      parser(text, callback) {
        setTimeout(callback, 1, null, [this.statusCode, text, this.raw.length]);
      },
    },
    { parser: (_, callback) => callback(new Error('refused')) },
  ])('read with %j', (options) =>
    compare((restler, url) => restler.get(url, options), typed('application/xml', '<a><b>é</b></a>')),
  );

  test('a response listener sees the whole body go by', async () => {
    const seen = [];
    await compare((restler, url) =>
      restler.get(url).on('response', (response) => response.on('data', (chunk) => seen.push(String(chunk)))),
    );
    expect(seen).toEqual(['{"ok":true}', '{"ok":true}']);
  });
});

describe('redirects, failures and control', () => {
  const once = (status) => (_, response, n) =>
    n === 1 ? reply(response, status, { location: '/b?c=1' }) : json(response, 1);
  const never = () => {};
  // Without the header, the original sends a repeated body in chunks.
  const sized = { data: 'a', headers: { 'Content-Length': 1 } };

  test.each([301, 302, 307])('%d repeats the request', (status) =>
    compare((restler, url) => restler.post(url, { ...sized, accessToken: 'token' }), once(status)),
  );

  test('followRedirects: false', () =>
    compare((restler, url) => restler.get(url, { followRedirects: false }), once(302)));

  test('a refused connection', async () => {
    const url = await closedPort();
    const { events } = await compare((restler) => restler.get(url));
    expect(events[0]).toMatchObject(['error', true, { code: 'ECONNREFUSED' }, null]);
  });

  test('a dropped connection', () =>
    compare(
      (restler, url) => restler.get(url, { agent: false }),
      ({ socket }) => socket.destroy(),
    ));

  test.each([undefined, 'why', true, new TypeError('mine')])('abort(%p)', (reason) => {
    let request;
    return compare(
      (restler, url) => (request = restler.get(url)),
      () => request.abort(reason),
    );
  });

  // Whether the server has the request by then depends on the machine's load, so it is never sent.
  const stuck = () => Object.assign(new http.Agent(), { createConnection: () => undefined });

  test('timeout', () => compare((restler, url) => restler.get(url, { timeout: 20, agent: stuck() }), never, 'timeout'));

  test('a timeout listener can turn it into an error', async () => {
    const { events } = await compare(
      (restler, url) =>
        restler.get(url, { timeout: 20, agent: stuck() }).on('timeout', function () {
          this.abort('too slow');
        }),
      never,
    );
    expect(events.map(([name]) => name)).toEqual(['abort', 'timeout', 'error', 'complete']);
  });

  test('retry() reads the options again', async () => {
    const { wire } = await compare(
      (restler, url) =>
        restler.post(url, { ...sized, accessToken: 'old' }).on('fail', function () {
          this.options.accessToken = 'new';
          this.retry(1);
        }),
      (_, response, n) => json(response, n, n === 1 ? 500 : 200),
      'success',
    );
    expect(wire[1][2]).toContain('Bearer new');
  });
});

describe('request.options, changed by a response listener', () => {
  const redirecting = (_, response, n) => (n < 3 ? reply(response, 302, { location: `/${n}` }) : json(response, [n]));
  const changing = (change) => (restler, url) => {
    const request = restler.get(url, { headers: { 'X-Old': '1' } });
    return request.once('response', () => change(request.options));
  };

  test.each([
    ['a header added', (options) => Object.assign(options.headers, { Cookie: 'a=1' })],
    ['the headers replaced', (options) => Object.assign(options, { headers: { 'X-New': '2' } })],
    ['the method', (options) => Object.assign(options, { method: 'DELETE' })],
    ['followRedirects', (options) => Object.assign(options, { followRedirects: false })],
    ['decoding', (options) => Object.assign(options, { decoding: 'buffer' })],
    ['the parser', (options) => Object.assign(options, { parser: null })],
  ])('%s', (_, change) => compare(changing(change), redirecting));

  test('the token, method and data', async () => {
    const server = await serve(redirecting);
    const change = (options) => Object.assign(options, { accessToken: 't', method: 'PUT', data: { a: 1 } });
    await new Promise((resolve) => changing(change)(ours, server.url).on('complete', resolve));
    const headers = { authorization: 'Bearer t', 'content-type': 'application/x-www-form-urlencoded' };
    expect(server.requests[2]).toMatchObject({ method: 'PUT', text: 'a=1', headers });
  });
});
