// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the library's placeholders
import { EventEmitter } from 'node:events';
import http from 'node:http';
import { inherits } from 'node:util';
import zlib from 'node:zlib';
import ours from '@shallot/node-rest-client';
import { closedPort, json, reply, serve, sleep, until } from '@shallot/testing';

const original = require('node-rest-client-patched');

function view(value) {
  if (value instanceof http.IncomingMessage) {
    const { statusCode, headers, redirects } = value as ours.Response & { redirects: unknown };
    return { statusCode, redirects, headers: { ...headers, date: undefined } };
  }
  if (value?.stack) return { message: value.message, code: value.code, href: value.request?.href };
  return typeof value?.abort === 'function' ? 'a request' : value;
}

function onWire({ method, url, rawHeaders, body }) {
  const lines = rawHeaders.flatMap((name, at) => (at % 2 ? [] : `${name}: ${rawHeaders[at + 1]}`));
  return { method, url, headers: lines.sort(), body };
}

/** Makes the same call with both libraries, and compares what was sent and what came back. */
async function compare(
  call,
  { handler = (_, response, _n) => json(response, { ok: true }), options = () => ({}), last = 'callback' } = {},
) {
  let n = 0;
  const server = await serve((request, response) => handler(request, response, ++n));
  const outcomes = [];
  for (const { Client } of [original, ours]) {
    n = 0;
    const events = [];
    const note =
      (name) =>
      (...args) =>
        events.push([name, ...args.map(view)]);
    const client = new Client(options()).on('error', note('client error')).on('custom', note('custom'));
    const request = call(client, server.url, note('callback'));
    const shown = JSON.stringify([request.href, request.options, typeof request._httpRequest.abort]);
    for (const name of ['error', 'requestTimeout', 'responseTimeout']) request.on(name, note(name));
    await until(() => events.some(([name]) => name === last));
    await sleep(5);
    outcomes.push({ wire: server.requests.splice(0).map(onWire), events, shown: JSON.parse(shown) });
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  return outcomes[1];
}

test('a client has the members of the original', () => {
  const [before, after] = [original, ours].map(({ Client }) => {
    const client = new Client({ user: 'ann' });
    const entries = ({ getAll, getDefault }) =>
      [...getAll(), getDefault()].map(({ name, isDefault, contentTypes, options }) => ({
        name,
        isDefault,
        contentTypes,
        options,
      }));
    const { parsers, serializers, ...fields } = JSON.parse(JSON.stringify(client));
    const members = Object.keys(client).filter((name) => !name.startsWith('_'));
    return {
      members: members.sort(),
      fields: members.map((name) => fields[name]),
      registries: [client.parsers, client.serializers].map((registry) => [
        Object.keys(registry).sort(),
        entries(registry),
      ]),
    };
  });
  expect(after).toEqual(before);
});

test('the registries complain in the same words, and throw without a listener', () => {
  const [before, after] = [original, ours].map(({ Client }) => {
    const errors = [];
    const client = new Client().on('error', (error) => errors.push(error));
    for (const { add, remove, find } of [client.parsers, client.serializers]) {
      errors.push(
        add({ name: 'x' }),
        add({ name: 'x', isDefault: false, parse() {}, serialize() {} }),
        remove('x'),
        find('x'),
      );
    }
    expect(() => new Client().parsers.find('x')).toThrow(/cannot find parser/);
    return errors;
  });
  expect(after).toEqual(before);
});

test('Client can be extended the old way and the new', () => {
  function Old() {
    ours.Client.call(this, { user: 'ann' });
  }
  inherits(Old, ours.Client);
  for (const client of [new Old(), new (class extends ours.Client {})({ user: 'ann' })]) {
    expect([client instanceof EventEmitter, typeof client.get, client.options.user]).toEqual([true, 'function', 'ann']);
  }
});

describe('requests', () => {
  test.each(['get', 'post', 'put', 'delete', 'patch'])('%s, detached, with and without args', async (name) => {
    await compare(({ [name]: verb }, url, done) => verb(url, done));
    await compare(({ [name]: verb }, url, done) => verb(url, { unknown: 1, timeout: 1 }, done, 'extra'));
  });

  test('undefined args', () => compare((client, url, done) => client.get(url, undefined, done)));

  test('registered and custom methods', async () => {
    const register = (client, url) => {
      client.addCustomHttpMethod('Purge');
      client.registerMethod('purge', `${url}/\${id}`, 'PURGE');
      client.registerMethod('gone', url, 'GET');
      client.unregisterMethod('gone');
      expect(Object.keys(client.methods)).toEqual(['purge']);
      return client.methods.purge;
    };
    await compare((client, url, done) => register(client, url)({ path: { id: 1 } }, done));
    await compare((client, url, done) => register(client, url)(done));
  });

  const typed = (type, data) => ({ data, headers: { 'Content-Type': type } });

  test.each<[string, object]>([
    ["/a b/../it's?q={a|b}#top", {}],
    ['/${a}/${B}?c=${c}', { path: { a: 'x y/z', b: 0, c: '%C3%A9', unused: 1 } }],
    ['/a${query}', { path: { query: '?b=1&c=2' } }],
    ['/a?${query}', { path: { query: 'b=1&c=2' } }],
    ['/a', { parameters: { a: "é &'(", b: [1, { c: null }], d: undefined, e: {}, f: false } }],
    ['/a?', { parameters: { a: 1 } }],
    ['/a?b=1', { parameters: {} }],
    ['/', { headers: { 'x-lower': 1, 'X-UPPER': 'a', Host: 'a.test' } }],
    ['/', typed('application/json', { a: 'é' })],
    ['/', typed('Application/JSON; charset=UTF-8', [1])],
    ['/', typed('application/json', null)],
    ['/', typed('application/json', '{ "as": "written" }')],
    ['/', typed('application/xml', '<a/>')],
    ['/', typed('application/x-www-form-urlencoded', { a: 'b c', d: 1 })],
    ['/', typed('text/plain', { a: 1 })],
    ['/', typed('text/csv', [1, 2])],
    ['/', { data: 5 }],
    ['/', { data: '' }],
    ['/', { requestConfig: { timeout: 15_000, noDelay: true, keepAlive: true, maxRedirects: 2 } }],
  ])('%s with %j', (path, args) => compare((client, url, done) => client.post(url + path, args, done)));

  test('a placeholder for the origin', () =>
    compare((client, url, done) => client.get('${base}/a', { path: { base: `${url}/v1` } }, done)));

  test.each([
    { user: 'änn', password: 'a:b' },
    { user: 'ann' },
    { connection: { agent: false, headers: { 'X-All': '1' }, auth: 'a:b', localAddress: '127.0.0.1' } },
  ])('a client with %j', async (settings) => {
    const options = () => JSON.parse(JSON.stringify(settings));
    await compare((client, url, done) => client.get(url, done), { options });
    await compare((client, url, done) => client.get(url, { headers: { authorization: 'own' } }, done), { options });
  });

  test('settings changed after construction apply', () =>
    compare((client, url, done) => {
      client.options.user = 'late';
      client.connection = { agent: false };
      return client.get(url, done);
    }));

  test('a serializer and a parser of its own', async () => {
    const { events } = await compare((client, url, done) => {
      client.serializers.add({
        name: 'JSON',
        isDefault: false,
        match: ({ headers, method, path }) => headers['X-Own'] && method === 'PUT' && path === '/a?b=1',
        serialize(data, emit, send) {
          emit('custom', this.name);
          send(Buffer.from(data));
        },
      });
      client.parsers.clean();
      client.parsers.add({
        name: 'late',
        isDefault: true,
        parse: (bytes, _, give) => setTimeout(give, 1, bytes.length),
      });
      return client.put(`${url}/a`, { data: [0, 255], parameters: { b: 1 }, headers: { 'X-Own': 'yes' } }, done);
    });
    expect(events).toMatchObject([
      ['custom', 'JSON'],
      ['callback', 11, {}],
    ]);
  });

  test('args that are no object', () => compare((client, url, done) => client.get(url, 'text', done)));
});

describe('responses', () => {
  const get = (client, url, done) => client.get(url, done);
  const typed = (type, body, headers = {}) => ({
    handler: (_, response) => reply(response, 500, { ...(type && { 'content-type': type }), ...headers }, body),
  });

  test.each([
    ['application/json', '{"a":"é"}'],
    ['APPLICATION/JSON ; charset=utf-8', 'null'],
    ['application/json', ''],
    ['application/json', '{"a":'],
    ['application/json; charset=iso-8859-1', '{}'],
    ['application/vnd.a+json', '{}'],
    ['text/xml', '<a b="1"><c>2</c><c>3</c><d/></a>'],
    ['application/xml', ''],
    ['text/plain', 'text'],
    ['', ''],
  ])('%s: %j', (type, body) => compare(get, typed(type, body)));

  test.each([
    ['gzip', zlib.gzipSync('[1]')],
    ['deflate', zlib.deflateSync('[1]')],
  ])('%s keeps its headers', (coding, body) =>
    compare(get, typed('application/json', body, { 'content-encoding': coding })),
  );

  test('mimetypes and XML options', async () => {
    await compare(get, { ...typed('application/json', '{}'), options: () => ({ mimetypes: { json: ['a/b'] } }) });
    await compare(
      (client, url, done) => {
        client.parsers.find('XML').options = { ignoreAttrs: true };
        return client.get(url, done);
      },
      typed('text/xml', '<a b="1"><c>2</c></a>'),
    );
  });

  const moved = (status) => ({
    handler: (_, response, n) => (n === 1 ? reply(response, status, { location: '/b?c=1' }) : json(response, 1)),
  });

  test.each([300, 301, 302, 303, 307, 308, 201])('%d with a Location', async (status) => {
    const args = { data: 'a', headers: { 'Content-Type': 'text/plain', 'X-Own': '1' } };
    await compare((client, url, done) => client.post(url, args, done), moved(status));
    await compare((client, url, done) => client.put(url, args, done), moved(status));
  });

  test('followRedirects: false', () =>
    compare((client, url, done) => client.get(url, { requestConfig: { followRedirects: false } }, done), moved(302)));

  test('responseUrl', async () => {
    const urls = [];
    const call = (client, url, done) =>
      client.get(url, (_, { responseUrl }) => done(urls.push(responseUrl) && responseUrl));
    await compare(call, moved(302));
    expect(urls[1]).toMatch(/\/b\?c=1$/);
  });
});

describe('failures', () => {
  test('a refused connection', async () => {
    const url = await closedPort();
    const { events } = await compare((client, _, done) => client.get(url, done), { last: 'error' });
    expect(events).toMatchObject([['error', { code: 'ECONNREFUSED', href: `${url}/` }]]);
  });

  test('a body cut short', () =>
    compare((client, url, done) => client.get(url, done), {
      handler: ({ socket }) => socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\npart'),
      last: 'error',
    }));

  const slow = { requestConfig: { timeout: 400 } };

  test('requestTimeout, then a hang-up', async () => {
    const { events } = await compare((client, url, done) => client.get(url, slow, done), {
      handler() {},
      last: 'error',
    });
    expect(events).toMatchObject([
      ['requestTimeout', 'a request'],
      ['error', { message: 'socket hang up' }],
    ]);
  });

  test.each(['abort', 'destroy'])('requestTimeout, and nothing after %s()', (end) =>
    compare((client, url, done) => client.get(url, slow, done).on('requestTimeout', (request) => request[end]()), {
      handler() {},
      last: 'requestTimeout',
    }),
  );

  test("the request's timeout also ends a stalled body", () =>
    compare((client, url, done) => client.get(url, { requestConfig: { timeout: 1000 } }, done), {
      handler: (_, response) => response.write('start'),
      last: 'error',
    }));
});
