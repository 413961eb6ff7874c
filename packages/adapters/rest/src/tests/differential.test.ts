import http from 'node:http';
import { closedPort, json, reply } from '@shallot/testing';
import { expectSame, original, ours, settle } from './helpers';

describe('the bare client, beside the original', () => {
  test.each([
    ['a GET', {}],
    ['an entity', { entity: 'héllo 🧅' }],
    ['bytes', { method: 'PUT', entity: Buffer.from([0, 255, 128]) }],
    ['an empty entity', { method: 'POST', entity: '' }],
    ['a method in lower case', { method: 'delete' }],
    ['a GET with an entity', { method: 'GET', entity: 'x' }],
    ['HEAD', { method: 'HEAD' }],
    [
      'headers',
      { headers: { 'x-ONE': 1, accept: 'a/b', 'X-List': ['a', 'b'], Cookie: ['a=1', 'b=2'], host: 'h.test' } },
    ],
    ['a Content-Length', { headers: { 'content-length': 2, 'X-After': 'y' }, entity: 'ab' }],
    ['custom fields and params', { params: { a: 1 }, mine: { deep: true } }],
    ['mixin', { mixin: { agent: false, method: 'PUT', path: '/no', headers: { no: 'no' }, auth: 'a:b' } }],
    ['a cancelled request', { canceled: true }],
  ])('%s', (_, fields) => expectSame(({ load }, url) => load()({ path: `${url}/a?b=c`, ...fields })));

  test.each([
    '',
    '?q',
    '/a?',
    '/a b',
    "/it's?q='{x}'|^`",
    '/a/../b/./c',
    '/%2e%2e/x?y#z',
    '//a//b',
    '/a\\b?c\\d',
    '/%zz',
  ])('the path "%s"', (path) => expectSame(({ load }, url) => load()(url + path)));

  test.each([
    [204, {}, ''],
    [500, { 'set-cookie': ['a=1', 'b=2'], 'x-many': ['a', 'b'], ETag: 'x', 'www-authenticate': 'y' }, 'no'],
    [302, { location: '/elsewhere' }, ''],
    [200, { 'content-type': 'text/plain; charset=iso-8859-1' }, '\ufeffmislabelled é'],
    [200, { 'content-encoding': 'gzip' }, Buffer.from([31, 139, 8, 0])],
  ])('a response of %d %j', (status, headers, body) =>
    expectSame(
      ({ load }, url) => load()(url),
      (_, response) => reply(response, status, headers, body),
    ),
  );

  test('a dropped connection', () =>
    expectSame(
      ({ load }, url) => load()(url),
      ({ socket }) => socket.destroy(),
    ));

  test('a refused connection', async () => {
    const url = await closedPort();
    await expectSame(({ load }) => load()(url));
  });

  test('the parts of a response promise, kept or broken', () =>
    expectSame(
      async ({ wrap }, url) => {
        const parts = (response) =>
          Promise.allSettled([
            response.status(),
            response.entity(),
            response.headers(),
            response.header('content-TYPE'),
          ]);
        return [await parts(wrap()(url)), await parts(wrap('errorCode')(url))];
      },
      (_, response) => json(response, {}, 404),
    ));

  test('raw holds the real objects, made with the global agent', async () => {
    await expectSame(async ({ load }, url) => {
      const { raw } = await load()(url);
      const { request, response } = raw;
      return [
        request instanceof http.ClientRequest,
        response instanceof http.IncomingMessage,
        request.agent === http.globalAgent,
      ];
    });
  });
});

describe('the stock interceptors, beside the original', () => {
  const form = 'application/x-www-form-urlencoded';

  test.each([
    [['mime'], { entity: 42 }],
    [[['mime', { mime: 'application/json' }]], { entity: { a: [1, 'é'] } }],
    [[['mime', { mime: 'application/vnd.x+json; v=1', accept: 'a/b' }]], { entity: 'text' }],
    [[['mime', { mime: form }]], { entity: { a: [1, 2], 'b c': "it's é*", d: null } }],
    [['mime'], { entity: {}, headers: { 'Content-Type': 'a/unknown' } }],
    [[['mime', { permissive: true }]], { entity: 'x', headers: { 'Content-Type': 'a/unknown' } }],
    [['mime'], { entity: undefined }],
    [[['basicAuth', { username: 'ann', password: 'pä:ss' }]], {}],
    [[['basicAuth', { username: 'ann', password: 'pw' }]], { username: 'bob' }],
    [['basicAuth', 'csrf'], {}],
    [[['csrf', { token: 't' }]], { csrfTokenName: 'X-Other' }],
    [
      [['defaultRequest', { method: 'PUT', entity: 'd', headers: { A: '1', B: '2' }, other: 1 }]],
      { headers: { B: '3' } },
    ],
    [[['params', { params: { lang: 'en', a: 0 } }]], { params: { a: 'x/y z', list: [1, 2], none: null } }],
    [['template'], { params: { a: "x/y'(z)*" } }],
    [[['errorCode', { code: 200 }]], {}],
    [[['timeout', { timeout: 60_000 }]], {}],
    [[['timeout', { timeout: -1 }]], {}],
  ])('%j on %j', (interceptors, fields) =>
    expectSame(({ wrap }, url) => wrap(...interceptors)({ path: `${url}/{a}`, ...structuredClone(fields) })),
  );

  test.each([
    ['/api', 'a'],
    ['/api/', 'a'],
    ['/api/', '/a'],
    ['/api', '?q=1'],
    ['/api', undefined],
  ])('pathPrefix %s before %s', (prefix, path) =>
    expectSame(({ wrap }, url) => wrap(['pathPrefix', { prefix: url + prefix }])({ path })),
  );

  test.each([
    ['application/json', '{"a":'],
    ['application/json', ''],
    ['application/problem+json; charset=utf-8', 'null'],
    [form, 'a=1&a=2&b&c=x+y%21'],
    ['text/html', '<p>'],
    ['multipart/form-data', 'x'],
  ])('mime reads %s: %s', (type, body) =>
    expectSame(
      ({ wrap }, url) => wrap('mime')(url),
      (_, response) => reply(response, 200, { 'content-type': type }, body),
    ),
  );

  test('location follows a 201 with a fresh GET through the whole client', () =>
    expectSame(
      ({ wrap }, url) =>
        wrap('location', ['basicAuth', { username: 'ann' }])({
          path: url,
          entity: 'x',
          headers: { 'X-Once': '1' },
        }).entity(),
      ({ headers }, response, n) =>
        reply(response, 201, n < 3 ? { location: `http://${headers.host}/${n}` } : {}, `${n}`),
    ));

  test('retry', () =>
    expectSame(
      ({ wrap }, url) =>
        wrap('errorCode', ['retry', { initial: 1, multiplier: 3, max: 5 }])({ path: url, entity: 'x' }),
      (_, response, n) => reply(response, n < 4 ? 503 : 200),
    ));

  test('hateoas follows a link beneath a path prefix', () =>
    expectSame(
      async ({ wrap }, url) => {
        const { entity } = await wrap('mime', 'hateoas', ['pathPrefix', { prefix: `${url}/v1` }])('/a');
        return [entity, entity.nextLink, await entity.next.entity(), await entity.clientFor('next')('more').status()];
      },
      (_, response) => json(response, { links: [{ rel: 'next', href: '/b' }] }),
    ));
});

describe('the interceptor factory, beside the original', () => {
  const behaviours = {
    passes: (value) => value,
    rejects: () => Promise.reject('no'),
    throws: () => {
      throw 'thrown';
    },
    replaces: () => ({ path: 'other' }),
  };
  const cases = ['request', 'response', 'success', 'error'].flatMap((phase) =>
    Object.keys(behaviours).map((behaviour) => [phase, behaviour]),
  );

  test.each(cases)('a %s handler that %s, at each depth, over each kind of parent', async (phase, behaviour) => {
    const parents = [(request) => ({ request }), (request) => Promise.reject({ request }), behaviours.throws];
    const observe = async ({ load }) => {
      const log = [];
      const interceptor = load('interceptor');
      const note = (name) =>
        function (value, _, meta) {
          log.push([name, Object.keys(this), meta.arguments.length]);
          this.seen = true;
          return value;
        };
      for (const parent of parents) {
        for (const depth of [0, 1, 2]) {
          let client = parent;
          for (const at of [0, 1, 2]) {
            const spy = { request: note(`in ${at}`), response: note(`out ${at}`) };
            client = interceptor(at === depth ? { [phase]: behaviours[behaviour] } : spy)(client);
          }
          log.push(await settle(() => client('path', 'extra')));
        }
      }
      return log;
    };
    expect(await observe(ours)).toEqual(await observe(original));
  });

  test.each([
    ['response', (request) => ({ response: Promise.resolve({ request, short: true }) })],
    ['client', (request) => ({ request: Promise.resolve(request), client: () => ({ other: true }) })],
    [
      'abort that rejects',
      (request) => ({ request, client: () => new Promise(() => {}), abort: Promise.reject('stop') }),
    ],
    [
      'abort that resolves',
      (request) => ({ request, client: () => new Promise(() => {}), abort: Promise.resolve('early') }),
    ],
  ])('a ComplexRequest with %s', (_, properties) =>
    expectSame(({ load }, url) => {
      const interceptor = load('interceptor');
      const complex = interceptor({
        request: async (request) => interceptor.ComplexRequest(properties(request)),
        response: (response) => ({ ...response, handled: true }),
      });
      return load().wrap(complex)(url);
    }),
  );
});
