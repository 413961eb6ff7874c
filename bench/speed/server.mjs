// The server of every measurement, in a process of its own.
import http from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { LARGE, SMALL, STREAM_BYTES, streamBlocks } from './payloads.mjs';

const small = Buffer.from(JSON.stringify(SMALL));
const large = gzipSync(JSON.stringify(LARGE));

function send(response, body, headers) {
  response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length, ...headers }).end(body);
}

const routes = {
  '/small': (_, response) => send(response, small),
  '/large': (_, response) => send(response, large, { 'content-encoding': 'gzip' }),
  '/echo'(request, response) {
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk)).on('end', () => send(response, Buffer.concat(chunks)));
  },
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

const server = http.createServer({ keepAliveTimeout: 600_000 }, (request, response) =>
  routes[request.url](request, response),
);
server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }, () =>
  process.send(`http://127.0.0.1:${server.address().port}`),
);
process.on('disconnect', () => process.exit());
