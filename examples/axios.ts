// An existing axios program gains retries and a cache. Only its `adapter` line is new.

import type { RequestListener } from 'node:http';
import { createAdapter } from '@shallot/axios';
import { retry } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import axios from 'axios';
import { withServer } from './serve';

const answers: number[] = [];

const server: RequestListener = (_, response) => {
  const busy = answers.length === 0;
  answers.push(busy ? 503 : 200);
  if (busy) response.writeHead(503).end();
  else response.writeHead(200, { 'cache-control': 'max-age=60' }).end('{"name":"Ada"}');
};

withServer(server, async (baseURL) => {
  const http = axios.create({ baseURL, timeout: 5000, adapter: createAdapter({ use: [retry(), cache()] }) });
  http.interceptors.response.use((response) => {
    console.log(`Interceptor: ${response.status}`);
    return response;
  });

  const nameOf = async (id: number): Promise<string> => (await http.get('/users', { params: { id } })).data.name;
  console.log(`${await nameOf(1)}, ${await nameOf(1)}`);
  console.log(`The server answered ${answers.join(', ')}`);
});
