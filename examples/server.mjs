// The practice API for the tutorial and the recipes. It needs only Node: run `node server.mjs`.
import { randomUUID } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer, json, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const names = ['Ada', 'Grace', 'Alan', 'Edsger', 'Barbara', 'Donald', 'Radia'];
const users = names.map((name, index) => ({ id: index + 1, name }));
const PAGE_SIZE = 3;
const FILE_SIZE = 20_000_000;
const BYTES_PER_CONNECTION = 8_000_000;

/** Answers with JSON. */
function send(response, status, body, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

/** Gives a page of users. Both the Link header and the body say where the next one is. */
function listUsers({ response, url }) {
  const start = Number(url.searchParams.get('cursor'));
  const next = start + PAGE_SIZE < users.length ? String(start + PAGE_SIZE) : null;
  const headers = next ? { link: `<?cursor=${next}>; rel="next"` } : {};
  send(response, 200, { items: users.slice(start, start + PAGE_SIZE), next }, headers);
}

function getUser({ response, id }) {
  const user = users[id - 1];
  if (user) send(response, 200, user, { 'cache-control': 'max-age=60' });
  else send(response, 404, { error: 'No such user' });
}

/** Saves nothing, so that a program prints the same each time. */
async function createUser({ request, response }) {
  const { name } = await json(request);
  if (name) send(response, 201, { id: users.length + 1, name });
  else send(response, 422, { error: 'A user needs a name' });
}

/** Takes `demo-token`, or a token from /token. */
function getMe({ request, response, state }) {
  const token = request.headers.authorization?.replace('Bearer ', '');
  const usesLeft = token === 'demo-token' ? Infinity : state.tokens.get(token);
  if (!usesLeft) return send(response, 401, { error: 'Who are you?' }, { 'www-authenticate': 'Bearer' });
  state.tokens.set(token, usesLeft - 1);
  send(response, 200, users[0]);
}

/** Issues an access token that is revoked after two uses. A refresh token `refresh-1` is replaced by `refresh-2`. */
async function issueToken({ request, response, state }) {
  const old = new URLSearchParams(await text(request)).get('refresh_token');
  if (old && !/^refresh-\d+$/.test(old)) return send(response, 400, { error: 'invalid_grant' });
  const token = randomUUID();
  state.tokens.set(token, 2);
  const renewed = old?.replace(/\d+/, (count) => Number(count) + 1);
  send(response, 200, { access_token: token, token_type: 'Bearer', expires_in: 3600, refresh_token: renewed });
}

/** Is busy for two requests out of three. */
function getReport({ response, state }) {
  if (++state.reports % 3 === 0) send(response, 200, { users: users.length });
  else send(response, 503, { error: 'Busy' });
}

/** Takes two seconds over its body. */
async function getSlowly({ response }) {
  response.writeHead(200, { 'content-type': 'text/plain' });
  for (let dots = 0; dots < 40 && !response.destroyed; dots++) {
    response.write('.');
    await sleep(50);
  }
  response.end();
}

async function upload({ request, response }) {
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  const form = await new Response(await buffer(request), { headers }).formData();
  const { name, type, size } = form.get('file');
  send(response, 201, { title: form.get('title'), name, type, size });
}

/** Drops the connection part of the way through, but takes ranges. */
function download({ request: { headers }, response }) {
  const start = Number(headers.range?.match(/\d+/) ?? 0);
  const rest = Buffer.alloc(FILE_SIZE - start);
  if (headers.range) response.setHeader('content-range', `bytes ${start}-${FILE_SIZE - 1}/${FILE_SIZE}`);
  response.writeHead(headers.range ? 206 : 200, { etag: '"v1"', 'content-length': rest.length });
  if (rest.length <= BYTES_PER_CONNECTION) response.end(rest);
  else response.write(rest.subarray(0, BYTES_PER_CONNECTION), () => response.destroy());
}

/** Streams an answer in the format of OpenAI's chat completions. */
async function chat({ response }) {
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const content of ['Peel ', 'it, ', 'then ', 'fry ', 'it ', 'gently.']) {
    response.write(`data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`);
    await sleep(50);
  }
  response.end('data: [DONE]\n\n');
}

async function echo({ request, response }) {
  const { method, url, headers } = request;
  send(response, 200, { method, url, headers, body: await text(request) });
}

const routes = {
  'GET /users': listUsers,
  'GET /users/{id}': getUser,
  'POST /users': createUser,
  'GET /me': getMe,
  'POST /token': issueToken,
  'GET /report': getReport,
  'GET /slow': getSlowly,
  'POST /uploads': upload,
  'GET /disk.iso': download,
  'POST /chat/completions': chat,
  '/echo': echo,
  '/redirect': ({ response, url }) => send(response, 302, {}, { location: url.searchParams.get('to') ?? '/echo' }),
  '/status/{id}': ({ response, id }) => send(response, id, { status: id }),
};

/** Makes a request listener with a state of its own. Every path is also served under /v1. */
export function practiceApi() {
  const state = { reports: 0, tokens: new Map() };
  return async (request, response) => {
    try {
      const url = new URL(request.url, 'http://localhost');
      const path = url.pathname.replace(/^\/v1\//, '/').replace(/\/\d+$/, '/{id}');
      const route = routes[`${request.method} ${path}`] ?? routes[path];
      if (route) await route({ request, response, url, state, id: Number(url.pathname.split('/').at(-1)) });
      else send(response, 404, { error: 'No such path' });
    } catch (error) {
      if (response.headersSent) response.destroy();
      else send(response, 400, { error: error.message });
    }
  };
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const port = Number(process.env.PORT ?? 4000);
  createServer(practiceApi())
    .on('request', ({ method, url }, response) => {
      response.on('close', () => console.log(method, url, response.statusCode));
    })
    .listen(port, '127.0.0.1', () => console.log(`The practice API is at http://localhost:${port}`));
}
