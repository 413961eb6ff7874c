// The built package, bundled as a user would and run in Chromium.
import { gzipSync } from 'node:zlib';
import { closedPort, defer, json, reply, serve, until } from '@shallot/testing';
import { bundleForBrowser, launchChromium } from '@shallot/testing/browser';

const HTML = { 'content-type': 'text/html' };
const SCRIPT = { 'content-type': 'text/javascript; charset=utf-8' };
const NAMES =
  'basicAuth csrf defaultRequest entity errorCode hateoas jsonp location mime oAuth params pathPrefix retry template timeout';

let browser;
let script;

beforeAll(async () => {
  const interceptors = NAMES.split(' ').map((name) => `${name}: require('@shallot/rest/interceptor/${name}')`);
  script = await bundleForBrowser(
    `window.rest = require('@shallot/rest');
     window.xhr = require('@shallot/rest/client/xhr');
     window.UrlBuilder = require('@shallot/rest/UrlBuilder');
     window.bridges = require('@shallot/rest/middleware');
     window.core = require('@shallot/core');
     window.layers = require('@shallot/middleware');
     window.use = { ${interceptors} };
     window.failure = (call) => call.then(() => 'resolved', (response) => response.error?.message ?? response.error);`,
    __dirname,
  );
  browser = await launchChromium();
}, 60_000);
afterAll(() => browser?.close());

/** Runs `code` in a page at /app/ whose origin answers with `handler`. */
async function inPage(code, handler = (_, response) => reply(response, 404)) {
  const calls = [];
  const server = await serve((request, response) => {
    if (request.url === '/favicon.ico') return reply(response, 404);
    if (request.url === '/app.js') return reply(response, 200, SCRIPT, script);
    if (request.url === '/app/') return reply(response, 200, HTML, '<script src="/app.js"></script><body></body>');
    handler(request, response, calls.push(request));
  });
  const page = await browser.newPage();
  defer(() => page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${server.url}/app/`);
  const result = await page.evaluate(`(async () => { ${code} })()`);
  expect(errors).toEqual([]);
  return { result, calls, server };
}

describe('xhr', () => {
  test('is the default client, and takes a relative path', async () => {
    const { result, calls } = await inPage(
      `const response = await rest({ path: 'echo?a=1', entity: 'é', headers: { 'X-Own': 1 }, mixin: { timeout: 60000, other: 1 } });
       const { url, status, headers, entity, raw } = response;
       return [rest.getDefaultClient() === xhr, url, status, headers['X-Bar'], headers['Content-Encoding'], entity,
         raw instanceof XMLHttpRequest, raw.timeout, 'other' in raw];`,
      (_, response) => reply(response, 201, { 'x-bar': 'a|b', 'content-encoding': 'gzip' }, gzipSync('🧅')),
    );
    expect(result).toEqual([true, 'echo?a=1', { code: 201, text: 'Created' }, 'a|b', 'gzip', '🧅', true, 60000, false]);
    const headers = { 'x-own': '1', 'content-type': 'text/plain;charset=UTF-8' };
    expect(calls[0]).toMatchObject({ method: 'POST', url: '/app/echo?a=1', text: 'é', headers });
  });

  test('takes other schemes, response types and entities', async () => {
    const { result, calls } = await inPage(
      `await rest({ path: '/form', entity: new URLSearchParams({ a: 'b c' }) });
       const bytes = await rest({ path: '/bytes', mixin: { responseType: 'arraybuffer' } }).entity();
       return [[...new Uint8Array(bytes)], await rest(URL.createObjectURL(new Blob(['local']))).entity()];`,
      (_, response) => reply(response, 200, {}, Buffer.from([0, 255])),
    );
    expect(result).toEqual([[0, 255], 'local']);
    expect(calls[0]).toMatchObject({ text: 'a=b+c', headers: { 'content-type': expect.stringMatching(/urlencoded/) } });
  });

  test('rejects on a refused connection, a cut body, a timeout and a body past the limit', async () => {
    const { result, calls } = await inPage(
      `return [
         await failure(rest('${await closedPort()}')),
         await failure(rest('/cut')),
         await failure(rest({ path: '/slow', mixin: { timeout: 50 } })),
         await failure(rest.wrap(use.timeout, { timeout: 50 })('/slow')),
         await failure(rest({ path: '/large', maxResponseBytes: 10 })),
       ];`,
      ({ url }, response) => {
        if (url === '/cut') response.writeHead(200, { 'content-length': 99 }).write('x', () => response.destroy());
        if (url === '/large') reply(response, 200, {}, 'x'.repeat(11));
      },
    );
    expect(result).toEqual(['loaderror', 'loaderror', 'timeout', 'timeout', expect.stringMatching(/over the limit/)]);
    await until(() => calls.every(({ url, socket }) => url !== '/slow' || socket.destroyed));
  });

  test("sends a layer's own request too", async () => {
    const { calls } = await inPage(
      `rest.pipeline.use(core.repeatable(async (ctx, send) => {
         send.discard(await send({ url: new URL('/token', location) }, { options: {} }));
         return send();
       }));
       await rest('/data');`,
    );
    expect(calls.map(({ url }) => url)).toEqual(['/token', '/data']);
  });

  test('runs layers both ways, a template and a Location', async () => {
    const { result, calls } = await inPage(
      `rest.pipeline.use(layers.retry({ delay: 0 }));
       const client = rest.wrap(bridges.toInterceptor(layers.bearerAuth('t'))).wrap(use.location).wrap(use.mime).wrap(use.template);
       return client({ path: '/items/{id}', params: { id: 7 } }).entity();`,
      ({ url }, response, n) => json(response, { url }, [503, 201][n - 1] ?? 200, n === 2 ? { location: '8' } : {}),
    );
    expect(result).toEqual({ url: '/items/8' });
    expect(calls.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill('Bearer t'));
  });
});

test.each([
  ['an object', `{ text: 'é', file }`],
  [
    'FormData',
    `(() => { const data = new FormData(); data.append('text', 'é'); data.append('file', file); return data; })()`,
  ],
  [
    'a form element',
    `(() => {
       document.body.innerHTML = '<form><input name="text" value="é"><input name="file" type="file"></form>';
       const picked = new DataTransfer();
       picked.items.add(file);
       document.forms[0].file.files = picked.files;
       return document.forms[0];
     })()`,
  ],
])('multipart sends %s', async (_, entity) => {
  const { calls } = await inPage(
    `const file = new File([new Uint8Array([0, 255])], 'ü.png', { type: 'image/png' });
     await rest.wrap(use.mime, { mime: 'multipart/form-data' })({ path: '/upload', entity: ${entity} });`,
  );
  const [{ body, headers }] = calls;
  const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
  const file = form.get('file');
  expect([form.get('text'), file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]]).toEqual([
    'é',
    'ü.png',
    'image/png',
    [0, 255],
  ]);
});

describe('jsonp', () => {
  const service = () =>
    serve(({ url }, response) => {
      const { pathname, searchParams } = new URL(url, 'http://localhost');
      const call = `${searchParams.get('callback') ?? searchParams.get('cb')}({ q: '${searchParams.get('q')}' })`;
      reply(response, pathname === '/missing' ? 404 : 200, SCRIPT, pathname === '/silent' ? '' : call);
    });
  const leftovers = `[document.scripts.length, Object.keys(window).filter((name) => /^(jsonp|fixed)/.test(name))]`;

  test('reaches another origin, and cleans up', async () => {
    const { url } = await service();
    const { result } = await inPage(
      `const first = await use.jsonp().wrap(use.params)({ path: '${url}/', params: { q: 'a' } });
       const second = await use.jsonp({ callback: { param: 'cb', name: 'fixed' } })('${url}/?q=b');
       return [first.entity, second.entity, second.url, ${leftovers}];`,
    );
    expect(result).toEqual([{ q: 'a' }, { q: 'b' }, `${url}/?q=b&cb=fixed`, [1, []]]);
  });

  test('rejects when the script is missing, silent or cancelled', async () => {
    const { url } = await service();
    const { result } = await inPage(
      `const client = use.jsonp().skip();
       const errors = [await failure(client('${url}/missing')), await failure(client('${url}/silent'))];
       const request = { path: '${url}/' };
       const cancelled = client(request).catch((response) => response.request.canceled);
       request.cancel();
       while (${leftovers}[1].length > 0) await new Promise((resolve) => setTimeout(resolve, 10));
       return [errors, await cancelled, ${leftovers}];`,
    );
    expect(result).toEqual([['loaderror', 'loaderror'], true, [1, []]]);
  });
});

describe('the oAuth pop-up', () => {
  async function signIn(authorizationPage) {
    const authority = await serve(({ url }, response) => {
      const query = new URL(url, 'http://localhost').searchParams;
      if (query.has('state')) authorizationPage(query, response);
      else reply(response, 404);
    });
    return inPage(
      `const config = { clientId: 'app', scope: 'read', authorizationUrl: '${authority.url}/auth', redirectUrl: 'back' };
       const open = window.open;
       let popUp;
       window.open = (...args) => (popUp = open(...args));
       const outcome = await rest.wrap(use.oAuth, config)('/me').then(({ entity }) => entity, ({ error }) => error.message);
       return [outcome, popUp.closed];`,
      ({ url, headers }, response) =>
        url === '/app/back'
          ? reply(response, 200, HTML, '<script>opener.oAuthCallback(location.hash)</script>')
          : reply(response, 200, {}, headers.authorization),
    );
  }

  test('obtains a token, closes, and signs the request', async () => {
    const { result } = await signIn((query, response) => {
      const fragment = `token_type=Bearer&access_token=for-${query.get('client_id')}&state=${query.get('state')}`;
      reply(response, 302, { location: `${query.get('redirect_uri')}#${fragment}` });
    });
    expect(result).toEqual(['Bearer for-app', true]);
  });

  test('rejects if the user closes it', async () => {
    const { result } = await signIn((_, response) => reply(response, 200, HTML, '<script>close()</script>'));
    expect(result).toEqual(['the authorization window was closed', true]);
  });
});

test('UrlBuilder knows the page', async () => {
  const { result, server } = await inPage(
    `return ['', 'a/{b}', '/a', '//other.test', 'https://other.test'].map((url) =>
       [new UrlBuilder(url).fullyQualify().build(), new UrlBuilder(url).isCrossOrigin()]);`,
  );
  expect(result).toEqual([
    [`${server.url}/app/`, false],
    [`${server.url}/app/a/{b}`, false],
    [`${server.url}/a`, false],
    ['http://other.test/', true],
    ['https://other.test/', true],
  ]);
});
