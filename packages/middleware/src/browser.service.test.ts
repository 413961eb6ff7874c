// The built packages, bundled as a user would and run in Chromium.
import { gzipSync } from 'node:zlib';
import { json, reply, serve, until } from '@shallot/testing';
import { bundleForBrowser, launchChromium } from '@shallot/testing/browser';

let browser;
let script;

beforeAll(async () => {
  script = await bundleForBrowser(
    `import { createClient } from '@shallot/core';
     import { csrf, standard } from '@shallot/middleware';
     window.api = createClient({ use: [standard({ retry: { delay: 0 } }), csrf()] });
     window.outcome = (call) => call.then(({ data }) => data, ({ code, phase, response }) => [code, phase ?? response?.data]);`,
    __dirname,
  );
  browser = await launchChromium();
}, 60_000);
afterAll(() => browser?.close());

/** Runs `code` in a page whose origin answers with `handler`. */
async function inPage(code, handler) {
  const calls = [];
  const server = await serve((request, response) => {
    if (request.url === '/favicon.ico') return reply(response, 404);
    if (request.url === '/app.js')
      return reply(response, 200, { 'content-type': 'text/javascript; charset=utf-8' }, script);
    if (request.url !== '/') return handler(request, response, calls.push(request));
    reply(
      response,
      200,
      { 'content-type': 'text/html', 'set-cookie': 'XSRF-TOKEN=t0k' },
      '<script src="/app.js"></script>',
    );
  });
  const page = await browser.newPage();
  await page.goto(server.url);
  return { result: await page.evaluate(`(async () => { ${code} })()`), calls, server };
}

test('a template, a query and JSON go to a relative URL, with the CSRF token', async () => {
  const code = `return outcome(api.post('/users/{id}', { params: { id: 'a/b' }, query: { q: 'é' }, json: [1] }))`;
  const { result } = await inPage(code, ({ url, text, headers }, response) =>
    json(response, [url, text, headers['x-xsrf-token']]),
  );
  expect(result).toEqual(['/users/a%2Fb?q=%C3%A9', '[1]', 't0k']);
});

test('the browser follows redirects and decompresses, once', async () => {
  const headers = { 'content-type': 'application/json; charset=windows-1252', 'content-encoding': 'gzip' };
  const { result, server, calls } = await inPage(
    `const { url, data } = await api.get('/old'); return [url, data]`,
    (_, response, n) =>
      n === 1
        ? reply(response, 302, { location: '/new' })
        : reply(response, 200, headers, gzipSync(Buffer.from('"\x80"', 'latin1'))),
  );
  expect([result, calls.length]).toEqual([[`${server.url}/new`, '€'], 2]);
});

test('a 503 is retried, and a 404 is an error with its data', async () => {
  const { result } = await inPage(`return outcome(api.get('/a'))`, (_, response, n) =>
    json(response, n, n === 1 ? 503 : 404),
  );
  expect(result).toEqual(['HTTP_STATUS', 2]);
});

test('multipart and stream bodies are sent', async () => {
  const code = `
    await api.post('/a', { multipart: { note: 'é', file: new File(['abc'], 'a.txt', { type: 'text/plain' }) } });
    await api.put('/b', { body: new Blob(['streamed']).stream() });`;
  const { calls } = await inPage(code, (_, response) => reply(response, 204));
  const form = await new Response(calls[0].body, {
    headers: { 'content-type': calls[0].headers['content-type'] },
  }).formData();
  expect([form.get('note'), await form.get('file').text(), calls[1].text]).toEqual(['é', 'abc', 'streamed']);
});

test('a body streams, and leaving it closes the connection', async () => {
  const code = `for await (const part of (await api.get('/a', { responseType: 'stream' })).data) return part[0]`;
  const { result, calls } = await inPage(code, (_, response) =>
    response.writeHead(200, { 'content-type': 'image/png' }).write('A'),
  );
  expect(result).toBe(65);
  await until(() => calls[0].socket.destroyed);
});

test('a timeout, a size limit and a cut body are coded errors', async () => {
  const code = `return Promise.all([
    outcome(api.get('/stall', { timeout: 300 })), outcome(api.get('/big', { maxResponseBytes: 3 })), outcome(api.get('/cut')),
  ])`;
  const { result } = await inPage(code, ({ url }, response) => {
    if (url === '/big') reply(response, 200, {}, 'four');
    if (url === '/cut') response.writeHead(200, { 'content-length': 9 }).write('part', () => response.destroy());
  });
  expect(result.map(([errorCode]) => errorCode)).toEqual(['TIMEOUT', 'TOO_LARGE', 'NETWORK']);
});
