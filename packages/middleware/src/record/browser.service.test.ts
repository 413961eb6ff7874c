// Replays a HAR of Chromium's own traffic, saved by Playwright.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { record } from '@shallot/middleware/record';
import { defer, failure, json, reply, serve, testClient } from '@shallot/testing';
import { launchChromium } from '@shallot/testing/browser';

const BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const GZIPPED = { 'content-type': 'application/json', 'content-encoding': 'gzip', 'set-cookie': ['a=1', 'b=2'] };

const routes = {
  '/': (response) => reply(response, 200, { 'content-type': 'text/html' }, '<p>'),
  '/moved': (response) => reply(response, 302, { location: '/gzip' }),
  '/gzip': (response) => reply(response, 200, GZIPPED, gzipSync('"é☃"')),
  '/bytes': (response) => reply(response, 200, { 'content-type': 'application/octet-stream' }, BYTES),
  '/latin1': (response) =>
    reply(response, 200, { 'content-type': 'text/plain; charset=iso-8859-1' }, Buffer.from('café', 'latin1')),
  '/reset': (response) => response.destroy(),
};

const VISIT = `(async () => {
  const get = (url, init) => fetch(url, init).then((response) => response.arrayBuffer(), () => {});
  for (const url of ['/moved', '/bytes', '/latin1', '/reset']) await get(url);
  const parts = new FormData();
  parts.set('a', '1');
  for (const body of [new URLSearchParams({ a: 'b c' }), parts]) await get('/post', { method: 'POST', body });
})()`;

test('what Chromium saw replays without the network', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  defer(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'chromium.har');
  const server = await serve(({ url, headers }, response) =>
    routes[url] ? routes[url](response) : json(response, headers['content-type']),
  );
  const browser = await launchChromium();
  defer(() => browser.close());
  const context = await browser.newContext({ recordHar: { path: file } });
  const page = await context.newPage();
  await page.goto(server.url);
  await page.evaluate(VISIT);
  await context.close();

  const use = [standard({ retry: false }), record({ file, mode: 'replay' })];
  const api = testClient({ baseUrl: server.url, transport: mockTransport({}), use });
  expect(await api.get('/moved')).toMatchObject({ data: 'é☃', headers: { 'set-cookie': ['a=1', 'b=2'] } });
  expect((await api.get('/bytes')).data).toEqual(BYTES);
  expect((await api.get('/latin1')).data).toBe('café');
  expect(await failure(api.get('/reset'))).toMatchObject({ code: 'NETWORK' });
  expect((await api.post('/post', { multipart: { a: '1' } })).data).toMatch(/^multipart/);
  expect((await api.post('/post', { form: { a: 'b c' } })).data).toMatch(/urlencoded/);
}, 60_000);
