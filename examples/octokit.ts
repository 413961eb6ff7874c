// Octokit with an HTTP cache. The second call is revalidated, and Octokit sees a 200 both times.

import type { RequestListener } from 'node:http';
import { Octokit } from '@octokit/core';
import { createFetch } from '@shallot/fetch';
import { cache } from '@shallot/middleware/cache';
import { withServer } from './serve';

const answers: number[] = [];

const server: RequestListener = (request, response) => {
  const status = request.headers['if-none-match'] === '"v1"' ? 304 : 200;
  answers.push(status);
  response.writeHead(status, { etag: '"v1"', 'cache-control': 'private, no-cache' }).end('{"name":"shallot"}');
};

withServer(server, async (baseUrl) => {
  const octokit = new Octokit({ auth: 's3cret', baseUrl, request: { fetch: createFetch({ use: cache() }) } });

  for (let calls = 0; calls < 2; calls += 1) {
    const { data, status } = await octokit.request('GET /repos/{owner}/{repo}', { owner: 'garden', repo: 'shallot' });
    console.log(`${data.name} ${status}`);
  }
  console.log(`The server answered ${answers.join(', ')}`);
});
