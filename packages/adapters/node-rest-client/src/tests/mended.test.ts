// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the library's placeholders
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { inspect, promisify } from 'node:util';
import zlib from 'node:zlib';
import { Client } from '@shallot/node-rest-client';
import { closedPort, failure, fixed, json, reply, serve, sleep, until } from '@shallot/testing';
import { serveProxy } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';

const call = (verb, url, args = {}) =>
  new Promise((resolve, reject) =>
    verb(url, args, (data, response) => resolve({ data, response })).on('error', reject),
  );

async function sent(args, path = '/', client = new Client()) {
  const server = await fixed(200);
  await call(client.post, server.url + path, args);
  return server.requests[0];
}

describe('settings', () => {
  test("one call's never reach the next, or the caller's objects", async () => {
    const server = await serve(({ url }, response) =>
      url === '/old' ? reply(response, 302, { location: '/' }) : json(response, 1),
    );
    const options = { requestConfig: {}, responseConfig: {}, connection: { headers: {} } };
    const { get } = new Client(options);
    const args = { requestConfig: { followRedirects: false }, responseConfig: { timeout: 9000 }, headers: { a: '1' } };
    expect((await call(get, `${server.url}/old`, args)).response.statusCode).toBe(302);
    expect((await call(get, `${server.url}/old`)).response.statusCode).toBe(200);
    expect(server.requests[1].headers.a).toBeUndefined();
    expect(options).toEqual({ requestConfig: {}, responseConfig: {}, connection: { headers: {} } });
  });

  test("one client's registries never reach another's", () => {
    const first = new Client();
    first.parsers.find('JSON').contentTypes.push('a/b');
    Object.assign(first.parsers.find('XML').options, { explicitArray: true });
    expect(new Client().parsers.getAll()).toMatchObject([
      { options: { explicitArray: false } },
      { contentTypes: { length: 2 } },
    ]);
  });

  test('both mimetypes apply, however they are spaced', async () => {
    const { get } = new Client({ mimetypes: { json: ['a/json; charset=utf-8'], xml: ['a/xml'] } });
    expect((await call(get, (await fixed(200, { 'content-type': 'a/json;charset=UTF-8' }, '[1]')).url)).data).toEqual([
      1,
    ]);
    expect((await call(get, (await fixed(200, { 'content-type': 'a/xml' }, '<a>1</a>')).url)).data).toEqual({ a: '1' });
  });

  test('connection takes TLS settings, and certificates are verified', async () => {
    const { ca, server: tls } = certificates();
    const { url } = await serve((_, response) => json(response, 1), { tls });
    expect((await failure(call(new Client().get, url))).code).toMatch(/VERIFY/);
    expect((await call(new Client({ connection: { ca } }).get, url)).data).toBe(1);
  });
});

describe('URLs', () => {
  test.each([
    ['/${a}/${a}', '$&', '/$&/$&'],
    ['/${a}/x', 'b?c#d 100%', '/b%3Fc%23d%20100%25/x'],
    ['/v1${a}2', '.', '/v1.2'],
    ['/${a}.json', '..', '/...json'],
    ['${a}users', '/api/', '/api/users'],
    ['/${a}', '${b}', '/$%7Bb%7D'],
    ['/?q=${a}&r=1', 'b&admin=1#', '/?q=b%26admin=1%23&r=1'],
    ['/${a}', 'é日😀', `/${encodeURIComponent('é日😀')}`],
  ])('%s keeps %j in its place', async (template, a, expected) => {
    expect((await sent({ path: { a, b: 'other' } }, template)).url).toBe(expected);
  });

  test.each(['..', '../admin', 'a/%2E%2e/b'])('the value %j is refused', async (id) => {
    expect((await failure(sent({ path: { id } }, '/users/${id}'))).message).toMatch(/segment/);
  });

  test('a value cannot move the call to another host', async () => {
    const [api, other] = [await fixed(200), await fixed(200)];
    const { get } = new Client({ user: 'ann' });
    const host = new URL(other.url).host;
    const errors = [
      await failure(call(get, 'http://${tenant}.api.test/', { path: { tenant: `${host}/` } })),
      await failure(call(get, `${api.url}\${path}`, { path: { path: `@${host}/` } })),
    ];
    expect([errors.map(({ code }) => code), other.requests]).toEqual([['ERR_INVALID_URL', 'ERR_INVALID_URL'], []]);
  });

  test('a date is a parameter', async () => {
    expect((await sent({ parameters: { at: new Date(0) } })).url).toBe('/?at=1970-01-01T00%3A00%3A00.000Z');
  });

  test('parameters beside a query are an error, and are then added to it', async () => {
    const errors = [];
    const client = new Client().on('error', (error) => errors.push(error));
    expect((await sent({ parameters: { b: 2 } }, '/?token=1', client)).url).toBe('/?token=1&b=2');
    expect(errors).toEqual([expect.stringMatching(/^parameters argument cannot be used .* \/\?token=REDACTED$/)]);
    expect(() => new Client().get('http://127.0.0.1/?a=1', { parameters: { b: 2 } })).toThrow(/cannot be used/);
  });

  test('parameters that are no object send nothing', async () => {
    const client = new Client().on('error', () => {});
    expect((await failure(sent({ parameters: 'a=1' }, '/', client))).message).toMatch(/^cannot serialize/);
  });

  test.each(['/relative', 'http://ann:secret@127.0.0.1:x/', 'ftp://127.0.0.1/'])(
    '%s is an error event',
    async (url) => {
      expect(inspect(await failure(call(new Client().get, url)))).not.toContain('secret@127');
    },
  );
});

describe('request bodies', () => {
  const bytes = Buffer.from([0x89, 0xff, 0]);

  test.each([
    ['application/xml', { a: { b: 'c & d' } }, /<a>\s*<b>c &amp; d<\/b>\s*<\/a>/],
    ['application/x-www-form-urlencoded', { a: { b: ['c'] } }, /^a%5Bb%5D%5B0%5D=c$/],
    ['application/json', 0, /^0$/],
    ['application/json', { a: 'é' }, /^{"a":"é"}$/],
    ['text/csv', null, /^$/],
  ])('%s of %j, with the header in any case', async (type, data, expected) => {
    expect((await sent({ data, headers: { 'content-TYPE': type } })).text).toMatch(expected);
  });

  test.each(['image/png', 'application/json', 'text/plain', 'text/xml'])('bytes go unaltered as %s', async (type) => {
    for (const data of [bytes, new Uint8Array(bytes)]) {
      expect((await sent({ data, headers: { 'Content-Type': type } })).body).toEqual(bytes);
    }
  });

  test.each([{ 'Content-Length': 2 }, { 'content-length': 1 }])('%j does not cost the body', async (headers) => {
    expect(await sent({ data: 'é', headers })).toMatchObject({ text: 'é', headers: { 'content-length': '2' } });
  });

  test("the call's content type wins over the client's, however each is spelled", async () => {
    const client = new Client({ connection: { headers: { 'content-type': 'application/json' } } });
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
    expect((await sent({ data: { a: 1 }, headers }, '/', client)).text).toBe('a=1');
  });

  test("the form serializer's encode can be replaced", async () => {
    const client = new Client();
    Object.assign(client.serializers.find('FORM-ENCODED'), { encode: (data) => Object.keys(data).join() });
    expect((await sent({ data: { a: 1 }, headers: { 'Content-Type': 'text/plain' } }, '/', client)).text).toBe('a');
  });

  test('a serializer may edit the headers of the request that it matched', async () => {
    const client = new Client();
    client.serializers.add({
      name: 'mixed',
      isDefault: false,
      match: ({ headers }) => (headers['Content-Type'] += '; boundary=b'),
      serialize: (_data, _emit, done) => done('--b--'),
    });
    const { headers } = await sent({ data: {}, headers: { 'Content-Type': 'multipart/mixed' } }, '/', client);
    expect(headers['content-type']).toBe('multipart/mixed; boundary=b');
  });

  test("the XML serializer's options apply", async () => {
    const client = new Client();
    client.serializers.find('XML').options = { headless: true };
    expect((await sent({ data: { a: 1 }, headers: { 'Content-Type': 'text/xml' } }, '/', client)).text).toBe(
      '<a>1</a>',
    );
  });

  function sentAsXml(data) {
    const client = new Client();
    client.serializers.find('XML').options = { headless: true, renderOpts: { pretty: false } };
    return sent({ data, headers: { 'Content-Type': 'text/xml' } }, '/', client);
  }

  test.each([
    [new Date(0), '<a>1970-01-01T00:00:00.000Z</a>'],
    [{ $: { at: new Date(0), no: undefined } }, '<a at="1970-01-01T00:00:00.000Z"/>'],
    [new URL('http://a.test/'), '<a>http://a.test/</a>'],
    [new Map([['b', new Set([1n, Number.NaN])]]), '<a><b>1</b><b>NaN</b></a>'],
    [{ b: undefined, c: null, d: 0, e: false }, '<a><b/><c/><d>0</d><e>false</e></a>'],
  ])('XML keeps the value %p', async (a, text) => {
    expect((await sentAsXml({ a })).text).toBe(text);
  });

  test.each([Buffer.from('x'), new Date(Number.NaN)])('XML refuses %p', async (a) => {
    await expect(sentAsXml({ a })).rejects.toThrow(/the field "a"/);
  });

  function serializingWith(serialize) {
    const client = new Client();
    client.serializers.add({ name: 'own', isDefault: true, serialize });
    return client;
  }

  test('the request waits for a serializer, which may be a class', async () => {
    class Late {
      name = 'late';
      isDefault = true;
      serialize(row, _, done) {
        setTimeout(done, 20, row.join());
      }
    }
    const client = new Client();
    client.serializers.add(new Late());
    expect((await sent({ data: [1, 2] }, '/', client)).text).toBe('1,2');
  });

  test.each([
    ['throws', () => JSON.parse('{'), /JSON/],
    ['gives an object', (data, _, done) => done(data), /neither text nor bytes/],
    ['emits an error', (_, emit) => emit('error', 'refused'), /refused/],
  ])('a serializer that %s is an error', async (_, serialize, message) => {
    expect((await failure(sent({ data: {} }, '/', serializingWith(serialize)))).message).toMatch(message);
  });
});

describe('responses', () => {
  test.each([
    [{ 'content-encoding': 'gzip' }, 'plain', /header check/],
    [{ 'content-type': 'application/json' }, '{', /^Error parsing response/],
    [{ 'content-type': 'text/xml' }, '<a><b></a>', /^Error parsing XML/],
  ])('%j on %j is an error on the request', async (headers, body, message) => {
    const error = await failure(call(new Client().get, (await fixed(200, headers, body)).url));
    expect([error.message, error.response.statusCode]).toEqual([expect.stringMatching(message), 200]);
  });

  test('an XML element may have any name', async () => {
    const { url } = await fixed(200, { 'content-type': 'text/xml' }, '<a><constructor>1</constructor><_>2</_></a>');
    expect((await call(new Client().get, url)).data).toEqual({ a: { constructor: '1', _: '2' } });
  });

  test('bad XML with no listener at all is undefined', async () => {
    const { url } = await fixed(200, { 'content-type': 'text/xml' }, '<a>');
    expect(await new Promise((resolve) => new Client().get(url, resolve))).toBeUndefined();
  });

  test.each([
    [{ 'content-type': 'application/json' }, '\ufeff"é"', 'é'],
    [
      { 'content-type': 'text/xml' },
      Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1'),
      { a: 'é' },
    ],
    [{ 'content-type': 'application/json', 'content-encoding': 'gzip' }, '', ''],
  ])('%j is read right', async (headers, body, expected) => {
    expect((await call(new Client().get, (await fixed(200, headers, body)).url)).data).toEqual(expected);
  });

  test.each([{ maxResponseBytes: 4999 }, { responseConfig: { maxResponseBytes: 4999 } }])(
    '%j limits the inflated body',
    async (limit) => {
      const { url } = await fixed(200, { 'content-encoding': 'gzip' }, zlib.gzipSync(Buffer.alloc(5000)));
      expect((await failure(call(new Client(limit).get, url))).code).toBe('TOO_LARGE');
      expect((await failure(call(new Client().get, url, limit))).code).toBe('TOO_LARGE');
      expect((await call(new Client(limit).get, url, { maxResponseBytes: 5000 })).data).toHaveLength(5000);
    },
  );

  test('responseTimeout closes the connection, and no half body is delivered', async () => {
    const server = await serve((_, response) => response.write('start'));
    const args = { responseConfig: { timeout: 30 } };
    const callback = jest.fn();
    const [response] = await once(new Client().get(server.url, args, callback), 'responseTimeout');
    await until(() => server.open() === 0);
    expect([response.statusCode, callback.mock.calls]).toEqual([200, []]);
    expect((await failure(call(new Client().get, server.url, args))).code).toBe('ECONNRESET');
  });

  test('UTF-16 is decoded, though its ASCII is valid UTF-8', async () => {
    const type = 'application/json; charset=utf-16le';
    const { url } = await fixed(200, { 'content-type': type }, Buffer.from('[1]', 'utf16le'));
    expect((await call(new Client({ mimetypes: { json: [type] } }).get, url)).data).toEqual([1]);
  });

  test('the error that a requestTimeout listener destroys the request with is reported', async () => {
    const mine = new Error('too slow');
    const request = new Client().get((await serve(() => {})).url, { requestConfig: { timeout: 50 } });
    request.on('requestTimeout', (outgoing) => outgoing.destroy(mine));
    expect((await once(request, 'error'))[0]).toBe(mine);
  });

  test('a redirect that cannot be followed has the code of follow-redirects', async () => {
    const { url } = await fixed(302, { location: 'ftp://127.0.0.1/' });
    expect((await failure(call(new Client().get, url))).code).toBe('ERR_FR_REDIRECTION_FAILURE');
  });

  test("time in an agent's queue is no timeout", async () => {
    const server = await serve((_, response, n) => setTimeout(json, n === 1 ? 1500 : 0, response, n));
    const { get } = new Client({ connection: { agent: new http.Agent({ maxSockets: 1 }) } });
    const calls = [call(get, server.url), call(get, server.url, { requestConfig: { timeout: 1000 } })];
    expect((await Promise.all(calls)).map(({ data }) => data)).toEqual([1, 2]);
  });

  test.each([
    [undefined, 22],
    [0, 1],
  ])('a redirect loop ends (maxRedirects %p)', async (maxRedirects, requests) => {
    const server = await fixed(302, { location: '/' });
    const { message, code } = await failure(call(new Client().get, server.url, { requestConfig: { maxRedirects } }));
    expect([message, code, server.requests.length]).toEqual([
      'Max redirects exceeded.',
      'ERR_FR_TOO_MANY_REDIRECTS',
      requests,
    ]);
  });

  test('credentials stay with their origin', async () => {
    const other = await fixed(200);
    const api = await fixed(307, { location: other.url });
    await call(new Client({ user: 'ann' }).get, api.url, { headers: { Cookie: 'a', 'X-Api-Key': 'b' } });
    expect(Object.keys(other.requests[0].headers).sort()).toEqual(['connection', 'content-length', 'host']);
  });

  test('credentials follow a redirect within their origin', async () => {
    const api = await serve((_, response, n) => reply(response, n === 1 ? 302 : 200, { location: '/b' }));
    await call(new Client({ user: 'ann' }).get, api.url);
    expect(api.requests[1].headers.authorization).toBe(`Basic ${btoa('ann:')}`);
  });
});

describe('errors', () => {
  test('go to the client if only that listens, and print no credentials', async () => {
    const client = new Client({ user: 'ann', password: 'secret' });
    const request = client.get(await closedPort(), { headers: { 'X-Api-Key': 'secret' } }, () => {});
    const [error] = await once(client, 'error');
    expect([error.code, error.request === request]).toEqual(['ECONNREFUSED', true]);
    expect(inspect(error, { depth: 9 })).not.toContain('secret');
  });

  test.each([(request) => request.abort(), (request) => request._httpRequest.abort()])(
    'none follows %s',
    async (abort) => {
      const server = await serve(() => {});
      const heard = jest.fn();
      const request = new Client().get(server.url, heard).on('error', heard);
      await until(() => server.requests.length > 0);
      abort(request);
      await until(() => server.open() === 0);
      await sleep(10);
      expect(heard).not.toHaveBeenCalled();
    },
  );

  test("a callback's exception is uncaught, and nothing keeps the process alive", async () => {
    const { url } = await fixed(200);
    const script = `
      process.on('uncaughtException', (error, origin) => console.log(origin, error.message));
      const { Client } = require('@shallot/node-rest-client');
      new Client({ requestConfig: { timeout: 60000 }, responseConfig: { timeout: 60000 } })
        .get('${url}', () => { throw new Error('mine'); })
        .on('error', () => console.log('error event'));`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--require', 'tsx/cjs', '-e', script]);
    expect(stdout).toBe('uncaughtException mine\n');
  }, 60_000);
});

describe('proxies', () => {
  const login = { user: 'an@n', password: 'p:w/%' };
  const through = ({ port }, more = {}, options = {}) =>
    new Client({ proxy: { host: '127.0.0.1', port, ...more }, ...options });

  describe.each(['http', 'https'])('to an %s target', (scheme) => {
    const target = () =>
      serve(({ text }, response) => json(response, text), {
        tls: scheme === 'https' ? certificates().server : undefined,
      });

    test.each([
      [true, 'CONNECT'],
      [undefined, 'CONNECT'],
      [false, 'POST'],
    ])('tunnel: %p asks with %s, and each party gets its own credentials', async (tunnel, method) => {
      const [api, proxy] = [await target(), await serveProxy({ login: 'an@n:p:w/%' })];
      const client = through(proxy, { ...login, tunnel }, { user: 'bob', connection: { ca: certificates().ca } });
      expect((await call(client.post, `${api.url}/a`, { data: 'body', parameters: { b: 1 } })).data).toBe('body');
      expect(proxy.requests.map((request) => request.method)).toEqual([method]);
      expect(api.requests[0]).toMatchObject({ url: '/a?b=1', headers: { authorization: `Basic ${btoa('bob:')}` } });
      expect(api.requests[0].headers['proxy-authorization']).toBeUndefined();
      await until(() => api.open() === 0);
    });

    test('a refused tunnel is an error', async () => {
      const [api, proxy] = [await target(), await serveProxy({ login: 'a:b' })];
      const error = await failure(call(through(proxy, { tunnel: scheme === 'http' || undefined }).get, api.url));
      expect([error.code, error.statusCode, proxy.requests.length]).toEqual(['ERR_PROXY_TUNNEL', 407, 1]);
    });
  });

  test("an agent's TLS settings apply inside a tunnel", async () => {
    const { ca, server: tls } = certificates();
    const [api, proxy] = [await serve((_, response) => json(response, 1), { tls }), await serveProxy()];
    expect((await call(through(proxy, {}, { connection: { agent: new https.Agent({ ca }) } }).get, api.url)).data).toBe(
      1,
    );
    expect(proxy.requests).toHaveLength(1);
  });

  test.each([
    ['refuses', (socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')],
    ['drops', (socket) => socket.destroy()],
  ])('by default, one that %s CONNECT gets a plain request', async (_, refuse) => {
    const [url, proxy] = [await closedPort(), await serve(({ body }, response) => json(response, body.length))];
    proxy.server.on('connect', (_request, socket) => refuse(socket));
    expect((await call(through(proxy).post, `${url}/a`, { data: Buffer.alloc(600_000) })).data).toBe(600_000);
    expect(proxy.requests[0]).toMatchObject({ url: `${url}/a`, headers: { host: new URL(url).host } });
  });

  test('a Proxy-Authorization header never goes through the tunnel', async () => {
    const [api, proxy] = [await fixed(200), await serveProxy()];
    await call(through(proxy).get, api.url, { headers: { 'Proxy-Authorization': 'Basic secret' } });
    expect(api.requests[0].headers['proxy-authorization']).toBeUndefined();
  });

  test('a direct proxy gets the path as written', async () => {
    const [url, proxy] = [await closedPort(), await fixed(200)];
    await call(through(proxy, { tunnel: false }).get, `${url}/a/../b`);
    expect(proxy.requests[0].url).toBe(`${url}/a/../b`);
  });

  test('a request that failed inside a tunnel is not sent again', async () => {
    const [api, proxy] = [await serve(({ socket }) => socket.destroy()), await serveProxy()];
    await failure(call(through(proxy).post, api.url));
    expect([api.requests.length, proxy.requests.length]).toEqual([1, 1]);
  });

  test('a silent proxy is a requestTimeout, and is let go', async () => {
    const proxy = await fixed(200);
    proxy.server.on('connect', (_, socket) => socket.resume().on('end', () => socket.destroy()));
    const request = through(proxy).get(await closedPort(), { requestConfig: { timeout: 100 } }, () => {});
    const timeouts = jest.fn();
    const [error] = await once(request.on('requestTimeout', timeouts), 'error');
    expect([timeouts.mock.calls.length, error.code, proxy.requests.length]).toEqual([1, 'ECONNRESET', 0]);
    await until(() => proxy.open() === 0);
  });
});

test.each([
  [{ name: 'Zoë' }, '{"name":"Zoë"}'],
  [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  [[{ a: 1 }], '[{"a":1}]'],
  [[1, 2], '1,2'],
  [new URLSearchParams({ a: '1' }), 'a=1'],
  [{ toString: () => 'own' }, 'own'],
])('with no serializer for its type, %p is sent as %s', async (data, text) => {
  expect((await sent({ data })).text).toBe(text);
  expect((await sent({ data, headers: { 'Content-Type': 'application/vnd.api+json' } })).text).toBe(text);
});

test('the modules of the two registries give what those of the original do', () => {
  const headers = { 'content-type': 'application/json', 'Content-Type': 'application/json' };
  for (const path of ['lib/nrc-parser-manager', 'lib/nrc-serializer-manager']) {
    const [original, ours] = ['node-rest-client-patched', '@shallot/node-rest-client'].map((name) => {
      const registry = require(`${name}/${path}`)();
      expect(() => registry.find('none')).toThrow(/doesn't exists/);
      return [registry.get({ headers }), registry.get({ headers: {} }), ...registry.getAll()].map((one) => one.name);
    });
    expect(ours).toEqual(original);
  }
});
