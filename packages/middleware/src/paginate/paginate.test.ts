import { bearerAuth, standard } from '@shallot/middleware';
import { paginate } from '@shallot/middleware/paginate';
import { failure, json, reply, serve, testClient, until } from '@shallot/testing';
import { all, flood } from '@shallot/testing/streams';
import { z } from 'zod';

const api = (baseUrl, options = {}) => testClient({ baseUrl, use: standard(), ...options });
const dataOf = async (pages) => (await all(pages)).map(({ data }) => data);
const urlsOf = ({ requests }) => requests.map(({ url }) => url);
const next = (url) => `<${url}>; rel="next"`;

/** Answers with the request's number, and the Link header of that number. */
const linked = (...links) =>
  serve((_, response, n) => json(response, n, 200, links[n - 1] ? { link: links[n - 1] } : {}));

describe('by Link', () => {
  test('follows relative links as written, one page for each turn of the loop', async () => {
    const server = await linked(next('?page=2&f=a,b'), next('../all/3#top'));
    const pages = paginate(api(`${server.url}/v1`), '/{kind}/', {
      params: { kind: 'items' },
      query: { page: 1, size: 9 },
    });
    await pages.next();
    expect(server.requests).toHaveLength(1);
    expect(await dataOf(pages)).toEqual([2, 3]);
    expect(urlsOf(server)).toEqual(['/v1/items/?page=1&size=9', '/v1/items/?page=2&f=a,b', '/v1/all/3']);
  });

  test.each([
    ['</a>; rel=prev, </b>; rel=next', '/b'],
    ['</a>; crossorigin, </b>; REL = "last NEXT"', '/b'],
    ['</a>; title="x, </c>; rel=next"; rel=prev,</b;c,d>;rel=next ', '/b;c,d'],
    ['</a>; rel=next; anchor="/other", </b>; title*=x; rel=\'next\'', '/b'],
    [Buffer.from('</é>; rel=next').toString('latin1'), '/%C3%A9'],
    ['</a>; rel="next-archive", </b>; rel=prev; rel=next', undefined],
  ])('reads %s', async (link, expected) => {
    const server = await serve((_, response, n) => response.writeHead(200, n === 1 ? { link } : {}).end());
    await all(paginate(testClient(), server.url));
    expect(urlsOf(server)[1]).toBe(expected);
  });

  test.each([
    ['itself', [next('/1')], [1]],
    ['the first page', [next('/2'), next('/1#again')], [1, 2]],
    ['a later page', [next('/2'), next('/3'), next('/2')], [1, 2, 3]],
  ])('ends at a link back to %s', async (_, links, expected) => {
    const server = await linked(...links);
    expect(await dataOf(paginate(api(server.url), '/1'))).toEqual(expected);
    expect(server.requests).toHaveLength(expected.length);
  });

  test('ends at a redirect back to a page it has given', async () => {
    const server = await serve(({ url }, response, n) =>
      url === '/1' ? json(response, n, 200, { link: next(`/new-${n}`) }) : reply(response, 302, { location: '/1' }),
    );
    expect(await dataOf(paginate(api(server.url), '/1'))).toEqual([1]);
  });

  test('refuses a link that is not http', async () => {
    const { url } = await linked(next('mailto:a@example.com'));
    expect(await failure(all(paginate(api(url), '/')))).toMatchObject({ code: 'PARSE' });
  });
});

describe('credentials', () => {
  test('stay at home, and are used again there', async () => {
    let home;
    const away = await serve((_, response, n) =>
      json(response, 'away', 200, { link: next(n === 1 ? '/b' : `${home.url}/c`) }),
    );
    home = await linked(next(`${away.url}/a`));
    const client = api(home.url, { headers: { cookie: 'a=secret' }, query: { api_key: 'secret' } }).use(
      bearerAuth('secret'),
    );
    const options = {
      method: 'POST',
      form: { password: 'secret' },
      headers: { 'x-api-key': 'secret' },
      query: { token: 'secret' },
    };
    expect(await dataOf(paginate(client, '/', options))).toEqual([1, 'away', 'away', 2]);
    expect(JSON.stringify(away.requests.map(({ url, headers, text }) => [url, headers, text]))).not.toContain('secret');
    expect(home.requests[1]).toMatchObject({
      url: '/c?api_key=secret&token=secret',
      text: 'password=secret',
      headers: { authorization: 'Bearer secret', cookie: 'a=secret', 'x-api-key': 'secret' },
    });
  });

  test('do not move to the origin that the first page redirected to', async () => {
    const away = await linked(next('/2'));
    const home = await serve((_, response) => reply(response, 302, { location: away.url }));
    await all(paginate(api(home.url).use(bearerAuth('secret')), '/'));
    expect(away.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  });

  test('in the URL reach later pages at home only', async () => {
    const away = await linked();
    const home = await linked(next('/2'), next(away.url));
    await all(paginate(testClient(), home.url.replace('//', '//u:p@')));
    const sent = [...home.requests, ...away.requests].map(({ headers }) => headers.authorization);
    expect(sent).toEqual(['Basic dTpw', 'Basic dTpw', undefined]);
  });
});

describe('by function', () => {
  const cursors = (...values) => serve((_, response, n) => json(response, { next: values[n - 1] }));

  test('a cursor is laid over the query, as text', async () => {
    const server = await cursors('a&b', 0, null);
    const schema = z.object({ next: z.any() });
    await all(
      paginate(api(server.url), '/', {
        query: 'size=2&after=x',
        schema,
        cursor: ({ data }) => data.next,
        cursorParam: 'after',
      }),
    );
    expect(urlsOf(server)).toEqual(['/?size=2&after=x', '/?size=2&after=a%26b', '/?size=2&after=0']);
  });

  test('a cursor that comes round again ends it', async () => {
    const server = await cursors('a', 'b', 'a');
    expect(await all(paginate(api(server.url), '/', { cursor: ({ data }) => ({ at: data.next }) }))).toHaveLength(3);
    expect(urlsOf(server)).toEqual(['/', '/?at=a', '/?at=b']);
  });

  test('next may give a URL, or options such as a body', async () => {
    const byUrl = await cursors('/2');
    await all(paginate(api(byUrl.url), '/', { next: async ({ data }) => data.next }));
    expect(urlsOf(byUrl)).toEqual(['/', '/2']);
    const byBody = await cursors('a', 'b', 'b');
    await all(
      paginate(api(byBody.url), '/', {
        method: 'POST',
        json: {},
        next: ({ data }) => ({ json: { after: data.next } }),
      }),
    );
    expect(byBody.requests.map(({ text }) => text)).toEqual(['{}', '{"after":"a"}', '{"after":"b"}']);
  });
});

test('stops at maxPages, and passes on an error', async () => {
  const server = await serve((_, response, n) => json(response, n, n < 4 ? 200 : 404, { link: next(`/${n}`) }));
  expect(await dataOf(paginate(api(server.url), '/', { maxPages: 2 }))).toEqual([1, 2]);
  expect(await failure(all(paginate(api(server.url), '/')))).toMatchObject({ status: 404 });
  expect(() => paginate(api(server.url), '/', { cursor: 'after' })).toThrow(/must be a function/);
});

test('leaving the loop closes a page that is still arriving', async () => {
  const server = await serve((_, response) => flood(response, 'x'.repeat(4096)));
  for await (const page of paginate(api(server.url), '/', { responseType: 'stream' })) if (page.status === 200) break;
  await until(() => server.open() === 0);
});

test('a cursor function may give a URL', async () => {
  const server = await linked();
  const cursor = ({ data, url }) => data < 2 && new URL('/more', url);
  expect(await dataOf(paginate(api(server.url), '/', { cursor }))).toEqual([1, 2]);
  expect(urlsOf(server)).toEqual(['/', '/more']);
});

describe('what next gives is laid over the first request', () => {
  const second = async (first, changes, path = '/') => {
    const server = await linked();
    await all(paginate(api(server.url), path, { ...first, next: ({ data }) => data === 1 && changes }));
    return server.requests[1];
  };

  test.each([
    ['objects', (fields) => fields],
    ['pairs', Object.entries],
    ['Headers', (fields) => new Headers(fields)],
  ])('headers as %s, in any case', async (_, make) => {
    const { headers } = await second(
      { headers: make({ Range: 'items=0-9', 'x-kept': '1' }) },
      { headers: make({ range: 'items=10-19' }) },
    );
    expect(headers).toMatchObject({ range: 'items=10-19', 'x-kept': '1' });
  });

  test('a header or a field with no value is removed', async () => {
    const first = { headers: { 'x-start': '1' }, query: { since: 1, size: 9 } };
    const { url, headers } = await second(first, { headers: { 'X-Start': undefined }, query: { since: null, at: 2 } });
    expect([url, headers['x-start']]).toEqual(['/?size=9&at=2', undefined]);
  });

  test('a body replaces one of another kind', async () => {
    expect((await second({ method: 'POST', json: { q: 1 } }, { form: { scroll: 'a' } })).text).toBe('scroll=a');
  });

  test('a query given as text keeps its other fields', async () => {
    expect((await second({ query: 'page=1&city=Leeds' }, { query: { page: 2 } })).url).toBe('/?city=Leeds&page=2');
  });
});
