// The hostile origin. It has a process to itself, so that the heap and sockets measured are the client's.
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { bodyFor, draw, pick } from './plan.mjs';

const seed = process.argv[2];
const SHARES = { reset: 0.02, stall: 0.005, stallBody: 0.005, truncate: 0.02, 429: 0.02, 503: 0.02 };

const counts = { requests: 0, posts: 0, repeatedPosts: 0, tokens: 0, revalidations: 0 };
const faults = Object.fromEntries(Object.keys(SHARES).map((name) => [name, 0]));
const arrivals = new Map();
let oldestGoodToken = 1;

function faultFor(request, arrival) {
  // Now and then a short outage, to open the circuit.
  if (counts.requests % 4000 >= 3950) return '503';
  return pick(SHARES, draw(seed, request.method, request.url, arrival));
}

function answer(request, response, sent, fault) {
  const [, kind, id] = request.url.split('/');
  if (kind === 'moved') return response.writeHead(302, { location: `/plain/${id}` }).end();
  let body = Buffer.from(bodyFor(request.url, sent));
  response.setHeader('content-type', 'text/plain');
  if (kind === 'plain') response.setHeader('set-cookie', 'visited=1; Path=/; Max-Age=3600');
  if (kind === 'cached' && request.method === 'GET') {
    response
      .setHeader('cache-control', 'max-age=1, stale-while-revalidate=1, stale-if-error=5')
      .setHeader('etag', `"${id}"`);
    if (request.headers['if-none-match'] === `"${id}"`) {
      counts.revalidations += 1;
      return response.writeHead(304).end();
    }
  }
  if (kind === 'gzip') {
    body = gzipSync(body);
    response.setHeader('content-encoding', 'gzip');
  }
  if (kind !== 'stream') response.setHeader('content-length', body.length);
  if (!fault) return response.end(body);
  response.write(body.subarray(0, body.length >> 1), () => fault === 'truncate' && response.destroy());
}

async function handle(request, response) {
  if (request.url === '/token') {
    counts.tokens += 1;
    return response.end(JSON.stringify({ access_token: `${counts.tokens}`, token_type: 'Bearer', expires_in: 3600 }));
  }
  const key = `${request.method} ${request.url}`;
  const arrival = (arrivals.get(key) ?? 0) + 1;
  arrivals.set(key, arrival);
  counts.requests += 1;
  if (counts.requests % 5000 === 0) oldestGoodToken = counts.tokens + 1;
  if (request.method === 'POST') counts[arrival === 1 ? 'posts' : 'repeatedPosts'] += 1;
  // A POST that gets a 401 is rightly sent again, so none is given one: any repeat is then a fault.
  else if (Number(request.headers.authorization.slice(7)) < oldestGoodToken) return response.writeHead(401).end();

  const fault = faultFor(request, arrival);
  if (fault) faults[fault] += 1;
  const sent = await text(request);
  if (fault === 'reset') return request.socket.resetAndDestroy();
  if (fault === 'stall') return;
  if (fault === '503') return response.writeHead(503).end();
  if (fault === '429') return response.writeHead(429, { 'retry-after': faults[429] % 500 === 0 ? '1' : '0' }).end();
  answer(request, response, sent, fault);
}

const server = http.createServer((request, response) => handle(request, response).catch(() => response.destroy()));
// It closes idle connections and never a stalled one: those the client must let go of itself.
server.keepAliveTimeout = 2000;
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('message', () => process.send({ ...counts, faults }));
process.on('disconnect', () => process.exit());
