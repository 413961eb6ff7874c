import { failure, fixed, json, reply, serve, until } from '@shallot/testing';
import { ours } from './helpers';

const { load, wrap } = ours;
const asJson = ['mime', { mime: 'application/json' }];
const HAL = { 'content-type': 'application/hal+json' };
const urls = ({ requests }) => requests.map(({ url }) => url);
const redirecting = (status, location) =>
  serve(({ url }, response, n) => (n === 1 ? reply(response, status, { location }) : json(response, { entity: url })));

describe('location', () => {
  test.each([
    ['/new', '/new'],
    ['new', '/api/new'],
    ['../up?q', '/up?q'],
    ['?page=2', '/api/old?page=2'],
  ])('resolves %s against the URL that was requested', async (location, expected) => {
    const server = await redirecting(302, location);
    await wrap('location', ['pathPrefix', { prefix: `${server.url}/api` }])('/old');
    expect(urls(server)).toEqual(['/api/old', expected]);
  });

  test('ends an endless chain, even under retry and an interceptor that rebuilds requests', async () => {
    const server = await fixed(302, { location: '/again' });
    const rebuild = load('interceptor')({ request: ({ path }) => ({ path }) });
    const response = await failure(wrap('location', 'retry').wrap(rebuild)(server.url));
    expect([response.error.code, response.status.code, server.requests.length]).toEqual(['REDIRECT', 302, 21]);
  });

  test.each(['file:///nowhere', 'http://['])('refuses %s', async (location) => {
    const { url } = await fixed(302, { location });
    expect((await failure(wrap('location')(url))).error.code).toBe('REDIRECT');
  });

  test('requests braces as text, under template', async () => {
    const server = await redirecting(302, '/new?filter={a}');
    await wrap('template', 'location')(server.url);
    expect(urls(server)).toEqual(['/', '/new?filter=%7Ba%7D']);
  });

  test('has the followed response converted once', async () => {
    const { url } = await redirecting(201, '/7');
    expect(await wrap('location', asJson, 'hateoas', 'entity')({ path: url, entity: {} })).toEqual({ entity: '/7' });
  });

  test.each([
    [(status) => status === 301, 302, 1],
    [(status) => status === 301, 301, 2],
    [300, 201, 1],
  ])('follows by its code (%#)', async (code, status, requests) => {
    const server = await redirecting(status, '/end');
    await wrap(['location', { code }])(server.url);
    expect(server.requests).toHaveLength(requests);
  });

  test('repeats the method and body after a 307', async () => {
    const server = await redirecting(307, '/there');
    await wrap('location', asJson)({ method: 'PUT', path: server.url, entity: { n: 1 } });
    expect(server.requests[1]).toMatchObject({
      method: 'PUT',
      text: '{"n":1}',
      headers: { 'content-type': 'application/json' },
    });
  });

  test('cancels the followed request with the first', async () => {
    const server = await serve((_, response, n) =>
      n === 1 ? reply(response, 302, { location: '/slow' }) : request.cancel(),
    );
    const request = { path: server.url };
    await failure(wrap('location')(request));
    await until(() => server.requests[1].socket.destroyed);
  });
});

describe('credentials stay with their origin', () => {
  const signing = [
    ['basicAuth', { username: 'ann', password: 'secret' }],
    ['oAuth', { token: 'Bearer secret' }],
    ['csrf', { name: 'X-Guard', token: 'secret' }],
    ['defaultRequest', { headers: { Cookie: 'id=secret', 'X-Api-Key': 'secret' } }],
  ];
  const isSigned = ({ headers }) => /secret|Basic/.test(JSON.stringify(headers));

  test.each(signing)('%s, on either side of location', async (...signer) => {
    for (const client of [wrap(signer, 'location'), wrap('location', signer)]) {
      const other = await redirecting(302, '/file');
      const api = await serve((_, response, n) => reply(response, 302, { location: n === 1 ? '/b' : other.url }));
      await client(api.url);
      expect([...api.requests, ...other.requests].map(isSigned)).toEqual([true, true, false, false]);
    }
  });

  test.each(signing)('%s, when a link is followed', async (...signer) => {
    const other = await fixed(200);
    const api = await serve((_, response) =>
      json(
        response,
        { links: [{ rel: 'a', href: other.url }], _links: { b: { href: other.url }, c: { href: '/c' } } },
        200,
        HAL,
      ),
    );
    const { entity } = await wrap(signer, 'mime', 'hateoas')(api.url);
    await Promise.all([entity.a, entity.b, entity.c, entity.clientFor('a')()]);
    expect([api.requests.map(isSigned), other.requests.map(isSigned)]).toEqual([
      [true, true],
      [false, false, false],
    ]);
  });
});

describe('hateoas', () => {
  const pages = () =>
    serve(({ url }, response) => {
      const page = Number(url.slice(1));
      json(response, { page, links: [{ rel: 'next', href: `/${page + 1}` }, null, {}] }, 200, {
        link: '</9>; rel="last end"',
      });
    });

  test('a relationship can be awaited or called, is fetched once, and stays out of JSON', async () => {
    const server = await pages();
    const { entity } = await wrap('mime', 'hateoas')(`${server.url}/1`);
    expect(Object.keys(entity)).toEqual(['page', 'links']);
    expect(await entity.next()).toBe(await entity.next);
    expect([(await entity.next.entity()).page, await entity.next().status()]).toEqual([2, 200]);
    expect(urls(server)).toEqual(['/1', '/2']);
  });

  test('follow goes through relative links, and the Link header gives each of its relations', async () => {
    const server = await pages();
    const first = wrap('mime', 'hateoas')(`${server.url}/1`);
    expect((await first.follow(['next', 'next']).entity()).page).toBe(3);
    expect((await (await first).links.end).entity.page).toBe(9);
    await expect(first.follow('none')).rejects.toThrow('Unknown relationship: none');
  });

  test('a relationship that is only looked at fails quietly, until it is awaited', async () => {
    const parent = ({ path }) =>
      path ? Promise.reject({ error: 'gone' }) : { entity: { links: [{ rel: 'a', href: '/' }] } };
    const { entity } = await load('interceptor/hateoas')(parent)();
    expect(entity.a).toBeTruthy();
    await new Promise(setImmediate);
    expect(await failure(entity.a)).toEqual({ error: 'gone' });
  });

  test('takes cycles, great depth and a relation called then', async () => {
    const inner = { links: [{ rel: 'then', href: '/' }] };
    let entity = inner;
    for (let depth = 0; depth < 50_000; depth += 1) entity = { entity };
    inner.top = entity;
    await load('interceptor/hateoas')(() => ({ entity }))();
    expect([inner.thenLink.href, inner.then]).toEqual(['/', undefined]);
  });
});

describe('HAL', () => {
  const _links = {
    author: { href: '/author', deprecation: 'the notes' },
    search: { href: '/find{?q}', templated: true },
    items: [{ href: '/first' }, { href: '/second' }],
  };
  const book = () =>
    serve(({ url }, response) => json(response, { url, _links, _embedded: { cover: 'red' } }, 200, HAL));

  test('a relationship is fetched when it is awaited, and warns if deprecated', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const server = await book();
    const { entity } = await wrap('mime')(`${server.url}/book`);
    expect([typeof entity.author.then, await entity.cover.entity(), warn.mock.calls]).toEqual(['function', 'red', []]);
    expect((await entity.author).entity.url).toBe('/author');
    await entity.author;
    expect(urls(server)).toEqual(['/book', '/author']);
    expect(warn.mock.calls).toEqual([["Relationship 'author' is deprecated, see the notes"]]);
    warn.mockRestore();
  });

  test('follow takes templates and lists of links', async () => {
    const server = await book();
    await wrap('mime')(`${server.url}/book`).follow(['items', { rel: 'search', params: { q: 'a b' } }, 'items']);
    expect(urls(server)).toEqual(['/book', '/first', '/find?q=a%20b', '/first']);
  });
});

describe('default params that are credentials stay on their origin', () => {
  const params = { access_token: 'secret', lang: 'en' };

  test.each([[[['params', { params }]]], [['params', ['defaultRequest', { params }]]]])(
    'after a Location, with %j',
    async (interceptors) => {
      const other = await fixed(200);
      const home = await serve((_, response, n) => reply(response, 302, { location: n === 1 ? '/b' : other.url }));
      await wrap(...interceptors, 'location')(home.url);
      expect([urls(home)[1], urls(other)]).toEqual(['/b?access_token=secret&lang=en', ['/?lang=en']]);
    },
  );

  test('when a link is a template that asks for them', async () => {
    const other = await fixed(200);
    const links = [{ rel: 'next', href: `${other.url}/{?access_token,lang}` }];
    const home = await serve((_, response) => json(response, { links }));
    await wrap(['template', { params }], 'mime', 'hateoas')(home.url).follow('next');
    expect(urls(other)).toEqual(['/?lang=en']);
  });
});
