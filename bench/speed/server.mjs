// The servers of every measurement, in a process of their own.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { require } from 'tsx/cjs/api';
import { LARGE, MEDIUM, SMALL, STREAM_BYTES, streamBlocks, TOKEN } from './payloads.mjs';

const { ca, server: identity } = require('../../testing/tls.ts', import.meta.url).certificates();
const [small, medium, large] = [SMALL, MEDIUM, LARGE].map((data) => Buffer.from(JSON.stringify(data)));
const gzipped = gzipSync(medium);
const TYPICAL = /^\/users\/\d+\/items\?state=open&sort=created(\+|%20)at&limit=25$/;

function send(response, body, headers) {
  response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length, ...headers }).end(body);
}

let cacheMisses = 0;

const routes = {
  '/small': (_, response) => send(response, small),
  '/gzipped': (_, response) => send(response, gzipped, { 'content-encoding': 'gzip' }),
  '/large': (_, response) => send(response, large),
  '/fresh': (_, response) => send(response, small, { 'cache-control': 'max-age=3600', 'x-miss': ++cacheMisses }),
  '/download': (_, response) =>
    Readable.from(streamBlocks()).pipe(response.writeHead(200, { 'content-length': STREAM_BYTES })),
  '/upload'(request, response) {
    let size = 0;
    request.on('data', (chunk) => {
      size += chunk.length;
    });
    request.on('end', () => send(response, Buffer.from(String(size))));
  },
};

function answer(request, response) {
  const { url, headers } = request;
  if (routes[url]) routes[url](request, response);
  else if (TYPICAL.test(url) && headers.authorization === `Bearer ${TOKEN}`) send(response, small);
  else response.writeHead(400).end();
}

async function listen(scheme, server) {
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening');
  return `${scheme}://127.0.0.1:${server.address().port}`;
}

const keepAlive = { keepAliveTimeout: 600_000 };
const origins = {
  http: await listen('http', http.createServer(keepAlive, answer)),
  https: await listen('https', https.createServer({ ...identity, ...keepAlive }, answer)),
  http2: await listen('https', http2.createSecureServer(identity, answer)),
};
process.on('disconnect', () => process.exit());
process.send({ ca, origins });
