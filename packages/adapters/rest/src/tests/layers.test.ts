import { ClientRequest } from 'node:http';
import { gzipSync } from 'node:zlib';
import { bearerAuth, httpErrors, redirect, retry, standard, timeout } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { cookies } from '@shallot/middleware/cookies';
import { hedge } from '@shallot/middleware/hedge';
import { oauth2 } from '@shallot/middleware/oauth2';
import { failure, fixed, json, reply, serve, sleep, until } from '@shallot/testing';
import { forgetPipelines, loadCopy } from '@shallot/testing/copies';
import { ours } from './helpers';

const { load, wrap } = ours;
const asJson = ['mime', { mime: 'application/json' }];
const failingOnce = () => serve((_, response, n) => json(response, { n }, n === 1 ? 503 : 200));

// Layers cannot be taken out of `rest.pipeline`.
beforeEach(() => {
  jest.resetModules();
  forgetPipelines();
});

test('rest.pipeline reaches a copy under another alias', async () => {
  const server = await fixed(200, {}, 'from the server');
  loadCopy('@shallot/rest').pipeline.use((ctx) => ctx.respond({ body: 'from the layer' }));
  jest.resetModules();
  expect(await load()(server.url).entity()).toBe('from the layer');
});

const placements = {
  'rest.pipeline.use': (layers, ...outer) => load().pipeline.use(layers) && wrap(...outer),
  toInterceptor: (layers, ...outer) =>
    outer.reduce(
      (client, one) => client.wrap(load(`interceptor/${[one].flat()[0]}`), [one].flat()[1]),
      load().wrap(load('middleware').toInterceptor(layers)),
    ),
};

describe.each(Object.entries(placements))('layers by %s', (_, using) => {
  test('an async layer sees a native context, and may change both ways', async () => {
    const server = await fixed(200, {}, 'body');
    const seen = [];
    const client = using(async (ctx, next) => {
      await sleep(1);
      seen.push(ctx.request.method, ctx.request.url.pathname, { ...ctx.request.headers }, ctx.request.body);
      ctx.request.headers['x-added'] = 'in';
      ctx.request.url.searchParams.set('q', '1');
      await next();
      ctx.response.headers['x-added'] = 'out';
      ctx.response.status = 202;
    });
    const request = { path: `${server.url}/a`, headers: { 'X-Own': 'yes' }, entity: 'sent', mine: 1 };
    const response = await client(request);
    expect(seen).toEqual(['POST', '/a', { 'x-own': 'yes' }, 'sent']);
    expect(server.requests[0]).toMatchObject({ url: '/a?q=1', text: 'sent', headers: { 'x-added': 'in' } });
    expect(response).toMatchObject({ status: { code: 202 }, headers: { 'X-Added': 'out' }, entity: 'body' });
    expect(response.request).toBe(request);
  });

  test('ctx.respond answers without the network', async () => {
    const server = await fixed(500);
    const client = using((ctx) => ctx.respond({ status: 201, body: { made: true } }), 'mime');
    expect(await client(server.url)).toMatchObject({ status: { code: 201 }, entity: { made: true } });
    expect(server.requests).toEqual([]);
  });

  test('retry() sends the same request again', async () => {
    const server = await failingOnce();
    const client = using(retry({ delay: 0 }), asJson);
    expect(await client({ method: 'PUT', path: server.url, entity: [1] }).entity()).toEqual({ n: 2 });
    expect(server.requests.map(({ text }) => text)).toEqual(['[1]', '[1]']);
  });

  test('retry() knows a network failure, and the caller gets the Node error', async () => {
    const server = await serve(({ socket }) => socket.destroy());
    const { error } = await failure(using(retry({ delay: 0 }))(server.url));
    expect([error.code, server.requests.length]).toEqual(['ECONNRESET', 3]);
  });

  test('retry() asks again for a body that is cut', async () => {
    const server = await serve(({ socket }, response, n) =>
      n > 1 ? response.end('whole') : response.write('part', () => socket.end()),
    );
    expect(await using(retry({ delay: 0 }))(server.url).entity()).toBe('whole');
  });

  test('an answer from cache() has raw', async () => {
    const server = await fixed(200, { 'cache-control': 'max-age=600' }, 'kept');
    const client = using(cache());
    await client(`${server.url}/a?b=1`);
    const { raw } = await client(`${server.url}/a?b=1`);
    expect(server.requests).toHaveLength(1);
    expect(raw.request).toBeInstanceOf(ClientRequest);
    expect(raw).toMatchObject({ request: { method: 'GET', path: '/a?b=1' }, response: { statusCode: 200 } });
  });

  test('standard() decompresses beneath mime', async () => {
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const { url } = await fixed(200, headers, gzipSync('"é"'));
    expect(await using(standard(), 'mime')(url).entity()).toBe('é');
  });

  test("a layer's error is the response's, beside the status and entity", async () => {
    const { url } = await fixed(404, {}, 'not here');
    expect(await failure(using(httpErrors())(url))).toMatchObject({
      error: { code: 'HTTP_STATUS' },
      status: { code: 404 },
      entity: 'not here',
      request: { path: url },
    });
  });

  test('cache and cookies keep what they are given', async () => {
    const server = await fixed(200, { 'cache-control': 'max-age=600', 'set-cookie': 'a=1' }, 'kept');
    const client = using([cookies(), cache()]);
    const entities = [];
    for (const path of ['/a', '/b', '/b']) entities.push(await client(server.url + path).entity());
    expect(entities).toEqual(['kept', 'kept', 'kept']);
    expect(server.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, 'a=1']);
  });

  test('bearerAuth does not follow location to another origin', async () => {
    const other = await fixed(200);
    const api = await fixed(302, { location: other.url });
    await using(bearerAuth('t'), 'location')(api.url);
    expect([api, other].map(({ requests }) => requests[0].headers.authorization)).toEqual(['Bearer t', undefined]);
  });

  test('oauth2() fetches its token by a request of its own', async () => {
    const authority = await serve((_, response) => json(response, { access_token: 't', token_type: 'Bearer' }));
    const server = await fixed(200);
    await using(oauth2({ tokenUrl: authority.url, clientId: 'app', clientSecret: 's' }), asJson)(server.url);
    expect(server.requests[0].headers.authorization).toBe('Bearer t');
  });

  test('timeout() drops the connection', async () => {
    const server = await serve(() => {});
    expect((await failure(using(timeout(50))(server.url))).error.code).toBe('TIMEOUT');
    await until(() => server.open() === 0);
  });

  test('cancel ends a wait inside a layer', async () => {
    const server = await fixed(503);
    const request = { path: server.url };
    const delay = () => setImmediate(request.cancel) && 600_000;
    await failure(using(retry({ delay }))(request));
    expect([request.canceled, server.requests.length]).toEqual([true, 1]);
  });

  test('hedge keeps the quicker answer and drops the other', async () => {
    const server = await serve((_, response, n) => n > 1 && reply(response, 200, {}, 'quick'));
    const request = { path: server.url };
    expect(await using(hedge({ after: 100 }))(request).entity()).toBe('quick');
    await until(() => server.requests[0].socket.destroyed);
    expect(request.canceled).toBeFalsy();
  });
});

describe('toInterceptor over other interceptors', () => {
  const over = (client, ...layers) => client.wrap(load('middleware').toInterceptor(...layers));

  test('retries a rejection by errorCode with the request as it was given', async () => {
    const server = await failingOnce();
    const inner = wrap(asJson, 'errorCode', 'template', ['pathPrefix', { prefix: `${server.url}/v1` }]);
    const addKey = (ctx, next) => {
      ctx.request.url.searchParams.set('key', 'k');
      return next();
    };
    const request = { method: 'PUT', path: 'a/{id}', params: { id: 7 }, entity: { a: 1 } };
    expect(await over(inner, retry({ delay: 0 }), addKey)(request).entity()).toEqual({ n: 2 });
    expect(server.requests.map(({ url, text }) => url + text)).toEqual(Array(2).fill('/v1/a/7?key=k{"a":1}'));
  });

  test("passes on the parent's own response or rejection", async () => {
    const response = { status: { code: 500 }, entity: { a: 1 }, mine: true };
    const pass = (_, next) => next();
    expect(
      await over(
        load('client')(() => response),
        pass,
      )('/'),
    ).toBe(response);
    expect(
      await failure(
        over(
          load('client')(() => Promise.reject(response)),
          pass,
        )('/'),
      ),
    ).toBe(response);
    expect(response).toMatchObject({ status: { code: 500 }, entity: { a: 1 }, mine: true });
  });

  test('a cache tells params apart, and gives parsed entities back', async () => {
    const server = await serve(({ url }, response) => json(response, { url }, 200, { 'cache-control': 'max-age=600' }));
    const client = over(wrap('mime', 'template'), cache());
    const responses = [];
    for (const id of [1, 2, 1]) responses.push(await client({ path: `${server.url}/{id}`, params: { id } }));
    expect(responses.map(({ entity }) => entity.url)).toEqual(['/1', '/2', '/1']);
    expect(server.requests).toHaveLength(2);
    expect(Object.keys(responses[2].headers).filter((name) => name.startsWith('X-'))).toEqual([]);
  });

  test('a cache does not share the answer to credentials that an inner interceptor adds', async () => {
    const server = await serve(({ headers }, response) =>
      reply(response, 200, { 'cache-control': 'max-age=600' }, headers.authorization),
    );
    const client = over(wrap('basicAuth'), cache());
    await client(server.url);
    for (const username of ['ann', 'bob']) {
      expect(await client({ path: server.url, username }).entity()).toBe(`Basic ${btoa(`${username}:`)}`);
    }
    expect(server.requests.flatMap(({ rawHeaders }) => rawHeaders).join()).not.toMatch(/x-rest/i);
  });

  test('nor the answer to credentials from a field it does not know', async () => {
    const server = await serve(({ headers }, response) =>
      reply(response, 200, { 'cache-control': 'max-age=600' }, headers.cookie),
    );
    const session = load('interceptor')({
      request: (request) => ({ ...request, headers: { Cookie: request.session } }),
    });
    const client = over(load().wrap(session), cache());
    for (const session of ['a=1', 'a=2']) expect(await client({ path: server.url, session }).entity()).toBe(session);
  });

  test('a layer sees the entity that mime has parsed as data', async () => {
    const { url } = await serve((_, response) => json(response, { n: 1 }));
    const unwrap = (ctx, next) => next().then(() => Object.assign(ctx.response, { data: ctx.response.data.n }));
    expect(await over(wrap('mime'), unwrap)(url).entity()).toBe(1);
  });

  test('timeout() stops a legacy retry beneath it', async () => {
    const { url } = await serve(() => {});
    const outcomes = [];
    const watch = load('interceptor')({ response: (response) => outcomes.push(response.error) && response });
    const { error } = await failure(over(wrap(['retry', { initial: 1 }]).wrap(watch), timeout(50))(url));
    await until(() => outcomes.length > 0);
    expect([error.code, outcomes]).toEqual(['TIMEOUT', ['precanceled']]);
  });

  test("redirect() keeps an inner interceptor's credentials from another origin", async () => {
    const other = await fixed(200);
    const api = await fixed(302, { location: other.url });
    await over(wrap(['basicAuth', { username: 'ann' }], ['pathPrefix', { prefix: api.url }]), redirect())('/a');
    expect([api, other].map(({ requests }) => 'authorization' in requests[0].headers)).toEqual([true, false]);
  });
});
