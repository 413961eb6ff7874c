// Each entry loads one client and gives what it can do: `get` and `post` resolve with parsed JSON,
// `download` with an async iterable, and `upload` with the server's count of bytes.
import http from 'node:http';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';

const require = createRequire(import.meta.url);
const JSON_TYPE = { 'content-type': 'application/json' };
const unzip = promisify(gunzip);

function shallot(name) {
  const { createClient } = require('@shallot/core');
  const { standard } = require('@shallot/middleware');
  const api = createClient({ transport: require(`@shallot/core/${name}`)[`${name}Transport`](), use: [standard()] });
  return {
    get: async (url) => (await api.get(url)).data,
    post: async (url, json) => (await api.post(url, { json })).data,
    download: async (url) => (await api.get(url, { responseType: 'stream' })).data,
    upload: async (url, blocks) => (await api.put(url, { body: Readable.from(blocks) })).data,
  };
}

function undici(compose) {
  const { Agent, interceptors, request } = require('undici');
  const dispatcher = compose(new Agent(), interceptors);
  const read = async ({ headers, body }) =>
    headers['content-encoding'] ? JSON.parse(await unzip(await body.bytes())) : body.json();
  return {
    get: async (url) => read(await request(url, { dispatcher })),
    post: async (url, json) =>
      read(await request(url, { dispatcher, method: 'POST', headers: JSON_TYPE, body: JSON.stringify(json) })),
    download: async (url) => (await request(url, { dispatcher })).body,
    upload: async (url, blocks) => read(await request(url, { dispatcher, method: 'PUT', body: Readable.from(blocks) })),
  };
}

function undiciDispatch() {
  const agent = new (require('undici').Agent)();
  const get = (url) =>
    new Promise((resolve, onError) => {
      const { origin, pathname: path } = new URL(url);
      const chunks = [];
      const onData = (chunk) => chunks.push(chunk) > 0;
      const onComplete = () => resolve(JSON.parse(Buffer.concat(chunks)));
      agent.dispatch(
        { origin, path, method: 'GET' },
        { onConnect() {}, onHeaders: () => true, onData, onComplete, onError },
      );
    });
  return { get };
}

function nodeHttp() {
  const agent = new http.Agent({ keepAlive: true, maxFreeSockets: 1024 });
  const call = (url, options, body) =>
    new Promise((resolve, reject) => {
      const request = http.request(url, options, (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk));
        response.on('end', () => {
          const bytes = Buffer.concat(chunks);
          resolve(response.headers['content-encoding'] ? unzip(bytes).then(JSON.parse) : JSON.parse(bytes));
        });
      });
      request.on('error', reject).end(body);
    });
  return {
    get: (url) => call(url, { agent }),
    post: (url, json) => call(url, { agent, method: 'POST', headers: JSON_TYPE }, JSON.stringify(json)),
  };
}

/** A client beneath layers that do nothing, as many as `standard()` has: the least that an onion can cost. */
function inEmptyOnion({ get }) {
  const layers = Array.from({ length: 9 }, () => async (_ctx, next) => {
    await next();
  });
  const run = require('koa-compose')([
    ...layers,
    async (ctx) => {
      ctx.data = await get(ctx.url);
    },
  ]);
  return {
    async get(url) {
      const ctx = { url, data: undefined };
      await run(ctx);
      return ctx.data;
    },
  };
}

function restler(name) {
  const library = require(name);
  return {
    get: (url) => new Promise((resolve, reject) => library.get(url).on('success', resolve).on('error', reject)),
  };
}

/** restler's request through the core alone, with no layer, event or parser: the least that its adapter can cost. */
function bareCore() {
  const { createClient, readBody } = require('@shallot/core');
  const api = createClient({
    transport: require('@shallot/core/node').nodeTransport({ agent: { http: http.globalAgent } }),
    headers: {
      accept: '*/*',
      'user-agent': 'Restler for node.js',
      'accept-encoding': 'gzip, deflate',
      'content-length': 0,
    },
  });
  return { get: async (url) => JSON.parse(await readBody({ request: {}, response: await api.get(url) })) };
}

/** The stream that the got transport reads, and nothing of Shallot. */
async function gotStream() {
  const { got } = await import('got');
  const agent = { http: new http.Agent({ keepAlive: true, maxFreeSockets: 1024 }) };
  const { stream } = got.extend({ agent, retry: { limit: 0 }, followRedirect: false, decompress: false });
  const get = (url) =>
    new Promise((resolve, reject) => {
      const chunks = [];
      stream(url)
        .on('data', (chunk) => chunks.push(chunk))
        .on('end', () => resolve(JSON.parse(Buffer.concat(chunks))))
        .on('error', reject);
    });
  return { get };
}

function nodeRestClient(name) {
  const client = new (require(name).Client)();
  return { get: (url) => new Promise((resolve, reject) => client.get(url, resolve).on('error', reject)) };
}

function rest(name) {
  const client = require(name)
    .wrap(require(`${name}/interceptor/mime`))
    .wrap(require(`${name}/interceptor/errorCode`));
  return { get: async (url) => (await client(url)).entity };
}

function rail(name) {
  const client = new (require(name))({ proto: 'http', buffer: { default: true }, json: { auto: true } });
  return {
    get: (url) =>
      new Promise((resolve, reject) =>
        client
          .call({ url }, ({ json }) => resolve(json))
          .on('error', reject)
          .end(),
      ),
  };
}

// Rounds run in this order, so those that are compared stand side by side.
export const CLIENTS = {
  'undici dispatch': undiciDispatch,
  'undici dispatch + empty layers': () => inEmptyOnion(undiciDispatch()),
  'undici.request': () => undici((agent) => agent),
  'undici + interceptors': () =>
    undici((agent, { redirect, retry, responseError }) =>
      agent.compose(redirect({ maxRedirections: 20 }), retry(), responseError()),
    ),
  'Shallot on undici': () => shallot('undici'),
  'node:http + empty layers': () => inEmptyOnion(nodeHttp()),
  'node:http': nodeHttp,
  'Shallot on node': () => shallot('node'),
  'Shallot on got': () => shallot('got'),
  'got.stream': gotStream,
  axios() {
    const axios = require('axios');
    return {
      get: async (url) => (await axios.get(url)).data,
      post: async (url, json) => (await axios.post(url, json)).data,
    };
  },
  async got() {
    const { got } = await import('got');
    return { get: (url) => got(url).json(), post: (url, json) => got.post(url, { json }).json() };
  },
  async ky() {
    const { default: ky } = await import('ky');
    return { get: (url) => ky(url).json(), post: (url, json) => ky.post(url, { json }).json() };
  },
  'core alone, as restler': bareCore,
  restler: () => restler('restler-base'),
  '@shallot/restler': () => restler('@shallot/restler'),
  'node-rest-client': () => nodeRestClient('node-rest-client-patched'),
  '@shallot/node-rest-client': () => nodeRestClient('@shallot/node-rest-client'),
  rest: () => rest('rest'),
  '@shallot/rest': () => rest('@shallot/rest'),
  rail: () => rail('rail'),
  '@shallot/rail': () => rail('@shallot/rail'),
};
