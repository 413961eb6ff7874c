const { createClient } = require('@shallot/core');
const { mockTransport } = require('@shallot/core/mock');
const { standard } = require('@shallot/middleware');
const { ndjson } = require('@shallot/middleware/ndjson');
const { sse } = require('@shallot/middleware/sse');
const makeCalls = require('./calls.cjs');

const { baseUrl } = require('./server.json');

test('jsdom hides these', () => {
  expect([globalThis.TextEncoder, globalThis.TextDecoder, globalThis.structuredClone].filter(Boolean)).toEqual([]);
});

test('the default transport', () => makeCalls({ createClient, standard }, { baseUrl }));

test('an upload of a stream, and of a form with a file', async () => {
  const echo = async (options) =>
    (await createClient({ baseUrl, use: [standard()] }).post('/echo', { ...options, responseType: 'text' })).data;
  async function* stream() {
    yield 'streamed';
  }
  const form = new FormData();
  form.append('file', new File(['contents'], 'a.txt'));
  expect(await echo({ body: stream() })).toBe('streamed');
  expect(await echo({ body: form })).toMatch(/filename="a.txt".*contents/s);
});

test('the mock transport', async () => {
  const transport = mockTransport({
    'POST /users': ({ text }) => ({ body: JSON.parse(text) }),
    '/lines': { body: '1\n2\n' },
    '/events': { body: 'data: é\n\n', headers: { 'content-type': 'text/event-stream' } },
  });
  const api = createClient({ baseUrl: 'http://api.test', transport, use: [standard()] });
  expect((await api.post('/users', { json: { name: 'é' }, state: { nested: {} } })).data).toEqual({ name: 'é' });
  expect((await ndjson(await api.get('/lines', { responseType: 'stream' })).next()).value).toBe(1);
  expect((await sse(api, '/events').next()).value.data).toBe('é');
  await api.close();
});
