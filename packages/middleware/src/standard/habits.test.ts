// What someone used to axios, ky, got or fetch is likely to write.
import { Readable } from 'node:stream';
import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { failure } from '@shallot/testing';

const baseUrl = 'http://api.test';
const transport = mockTransport({ '/missing': { status: 404 }, '*': { body: { id: 1 } } });
const bare = createClient({ transport });
const api = bare.extend({ baseUrl, use: [standard()] });

describe('a slip is refused before anything is sent, with its remedy', () => {
  test.each([
    ['{ json: … }', () => api.post('/', { name: 'Ada' })],
    ['{ json: … }', () => api.post('/', [1])],
    ['{ body: … }', () => api.post('/', 'text')],
    ['{ body: … }', () => api.post('/', new FormData())],
    ['{ body: … }', () => api.post('/', new URLSearchParams('a=1'))],
    ['{ body: … }', () => api.post('/', new Blob(['a']))],
    ['{ body: … }', () => api.post('/', Buffer.from('a'))],
    ['{ body: … }', () => api.post('/', Readable.from(['a']))],
    ['{ json: data, ...options }', () => api.post('/', null, { headers: { a: '1' } })],
    ['request(url, options)', () => api.request({ url: '/', method: 'POST' })],
    ['{ json: … }', () => api.post('/', { state: 'CA' })],
    ['await it', () => api.get('/', { headers: { authorization: Promise.resolve('a') } })],
    ['directly in `headers`', () => api.extend({ headers: { common: { accept: 'a' } } })],
    ['`redirect: false`', () => api.get('/', { redirect: 'manual' })],
    ['await', () => api.get('/', () => {})],
    ['`json`', () => api.post('/', { data: {} })],
    ['json', () => api.post('/', { body: { name: 'Ada' } })],
    ['"baseURL", give `baseUrl`', () => bare.extend({ baseURL: baseUrl }).get('/')],
    ['"prefixUrl", give `baseUrl`', () => bare.extend({ prefixUrl: baseUrl }).get('users')],
    ['extend()', () => api.get('/', { baseUrl })],
    ['{ baseUrl }', () => createClient(baseUrl)],
    ['`query`', () => api.get('/', { searchParams: { a: 1 } })],
    ['`query`', () => api.get('/', { params: { a: 1 } })],
    ['{id}', () => api.get('/:id', { params: { id: 1 } })],
    ['standard()', () => bare.post(baseUrl, { json: {} })],
    ['[standard()]', () => bare.extend({ use: [standard] }).get(baseUrl)],
    ['`acceptStatus`', () => api.get('/', { validateStatus: () => true })],
    ['`acceptStatus`', () => api.get('/', { throwHttpErrors: false })],
    ['`redirect`', () => api.get('/', { maxRedirects: 0 })],
    ['basicAuth()', () => api.get('/', { auth: { username: 'a', password: 'b' } })],
    ['transport', () => api.get('/', { httpsAgent: {} })],
    ['fetchTransport', () => api.get('/', { credentials: 'include' })],
    ['bytes', () => api.get('/', { responseType: 'arraybuffer' })],
    ['total', () => api.get('/', { timeout: { request: 5 } })],
    ['(ctx, next)', () => api.get('/', { hooks: {} })],
    ['api.use(', () => api.interceptors.request.use(() => {})],
    ['api.extend(', () => api.defaults.headers],
  ])('%s for %s', async (remedy, slip) => {
    const sent = transport.calls.length;
    expect((await failure(Promise.resolve().then(slip))).message).toContain(remedy);
    expect(transport.calls).toHaveLength(sent);
  });
});

test.each([
  () => api.get('/').json(),
  () => api.get('/').text(),
  async () => (await api.get('/')).blob(),
  async () => (await api.get('/')).json(),
  async () => (await api.get('/')).text(),
])('%s points to data', async (slip) => {
  expect((await failure(slip())).message).toContain('const { data } = await');
});

test('ok and statusCode follow the status, and are not among the fields', async () => {
  const [found, missing] = [await api.get('/'), await bare.get(`${baseUrl}/missing`)];
  expect([found.ok, found.statusCode, missing.ok, missing.statusCode]).toEqual([true, 200, false, 404]);
  expect(Object.keys(found)).not.toContain('ok');
});

test('the response of an error has them too', async () => {
  const { response } = await failure(api.get('/missing'));
  expect([response.ok, response.statusCode]).toEqual([false, 404]);
});

test('headers.get() reads a header, and is not among them', async () => {
  const { headers } = await api.get('/');
  expect(['Content-Type', 'etag', 'get'].map((name) => headers.get(name))).toEqual(['application/json', null, null]);
  expect(headers).toStrictEqual({ ...headers });
});

test('a call can be mapped over a list', async () => {
  expect((await Promise.all(['/a', '/b'].map(api.get))).map(({ status }) => status)).toEqual([200, 200]);
});
