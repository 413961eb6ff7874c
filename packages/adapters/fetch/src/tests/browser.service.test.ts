// The built package, bundled as a user would and run in Chromium in place of the page's own fetch.
import { json, reply, serve } from '@shallot/testing';
import { bundleForBrowser, launchChromium } from '@shallot/testing/browser';

const PROGRAM = `(async () => {
  const facts = async (response) => [response.status, response.type, response.redirected, response.url, await response.text()];
  const calls = [
    fetch('/echo', { method: 'POST', body: new URLSearchParams({ a: 'b c' }) }),
    fetch(new Request('/echo', { method: 'PUT', body: 'in a Request' })),
    fetch(new Request('/echo', { credentials: 'omit' })),
    fetch('/moved'),
    fetch('/moved', { redirect: 'manual' }),
    fetch('/moved', { redirect: 'error' }),
    fetch('/echo', { signal: AbortSignal.abort() }),
    fetch(location.href.replace('127.0.0.1', 'localhost') + 'echo', { mode: 'no-cors' }),
    fetch('data:,text'),
  ];
  return Promise.all(calls.map((call) => call.then(facts, ({ name }) => name)));
})()`;

test('a page cannot tell it from its own fetch, and retry() runs beneath it', async () => {
  const script = await bundleForBrowser(
    `import { createFetch } from '../../dist/browser.mjs';
     import { retry } from '@shallot/middleware';
     globalThis.fetch = createFetch({ use: retry({ delay: 0 }) });`,
    __dirname,
  );
  let flaky = 0;
  const server = await serve(({ url, method, headers, text }, response) => {
    if (url === '/moved') reply(response, 302, { location: '/echo' });
    else if (url === '/echo') json(response, [method, headers['content-type'], headers.cookie, headers.accept, text]);
    else if (url === '/flaky') json(response, text, ++flaky === 1 ? 503 : 200);
    else reply(response, 200, { 'content-type': 'text/html', 'set-cookie': 'sid=1' }, '<p>');
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const expected = await page.evaluate(PROGRAM);
    await page.addScriptTag({ content: script });
    expect(await page.evaluate(PROGRAM)).toEqual(expected);
    const retried = `fetch(new Request('/flaky', { method: 'PUT', body: 'again' })).then((response) => response.json())`;
    expect([await page.evaluate(retried), flaky]).toEqual(['again', 2]);
  } finally {
    await browser.close();
  }
}, 60_000);
