// The built layers for long work and insight, bundled as a user would and run in Chromium.
import { json, reply, serve, sleep } from '@shallot/testing';
import { bundleForBrowser, launchChromium } from '@shallot/testing/browser';

const PAGE = `
  import { createClient } from '@shallot/core';
  import { standard } from '@shallot/middleware';
  ${['log', 'ndjson', 'paginate', 'progress', 'resume', 'sse', 'trace']
    .map((name) => `import { ${name} } from '@shallot/middleware/${name}';`)
    .join('\n')}

  window.result = (async () => {
    const seen = { done: [], records: [], pages: [], rows: [], events: [] };
    const api = createClient({ use: [standard({ retry: false }), log({ logger: (record) => seen.records.push(record.status) })] });
    const watch = progress(({ direction, loaded, done }) => done && seen.done.push([direction, loaded]));
    seen.size = (await api.post('/size', { body: new Blob([new Uint8Array(200000)]), use: watch })).data;
    seen.file = (await api.get('/file', { use: [resume(), trace((text) => (seen.trace = text))] })).data;
    for await (const { data } of paginate(api, '/pages')) seen.pages.push(data);
    for await (const row of ndjson(api.get('/rows', { responseType: 'stream' }))) seen.rows.push(row);
    for await (const { data } of sse(api, '/events')) seen.events.push(data);
    return seen;
  })();`;

const routes = {
  '/size': ({ body }, response) => json(response, body.length),
  '/pages': (_, response) => json(response, 1, 200, { link: '<last>; rel=next' }),
  '/last': (_, response) => json(response, 2),
  '/rows': (_, response) => reply(response, 200, {}, '"é"\n2\n'),
  '/events': ({ headers }, response) =>
    reply(
      response,
      headers['last-event-id'] ? 204 : 200,
      { 'content-type': 'text/event-stream' },
      'retry: 1\nid: 1\ndata: a\n\n',
    ),
  async '/file'({ headers: { range } }, response) {
    const headers = { etag: '"1"', 'content-type': 'text/plain', 'cache-control': 'no-store' };
    if (range) return reply(response, 206, { ...headers, 'content-range': 'bytes 0-3/4' }, 'abcd');
    response.writeHead(200, { ...headers, 'content-length': 4 }).write('ab');
    await sleep(300);
    response.destroy();
  },
};

test('they work in a browser', async () => {
  const script = await bundleForBrowser(PAGE, __dirname);
  const { url } = await serve((request, response) => {
    if (routes[request.url]) return routes[request.url](request, response);
    if (request.url === '/app.js') return reply(response, 200, { 'content-type': 'text/javascript' }, script);
    reply(response, 200, { 'content-type': 'text/html' }, '<script src="/app.js"></script>');
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    expect(await page.evaluate('window.result')).toEqual({
      size: 200_000,
      done: [
        ['upload', 200_000],
        ['download', 6],
      ],
      file: 'abcd',
      trace: expect.stringMatching(/attempt 2.*fetchTransport/s),
      pages: [1, 2],
      rows: ['é', 2],
      events: ['a'],
      records: [200, 200, 200, 200, 200, 200, 204],
    });
  } finally {
    await browser.close();
  }
}, 60_000);
