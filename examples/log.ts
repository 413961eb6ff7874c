// One record for each call, with a curl command that repeats it.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { type LogRecord, log } from '@shallot/middleware/log';
import { withServer } from './serve';

const server: RequestListener = (_, response) => response.writeHead(201).end('{}');

function logger({ curl, ...record }: LogRecord): void {
  console.log(JSON.stringify(record));
  console.log(curl);
}

withServer(server, async (baseUrl) => {
  const api = createClient({ baseUrl, use: [standard(), log({ logger, curl: true })] });
  await api.post('/sessions', { query: { api_key: 's3cret' }, json: { user: "o'brien", password: 's3cret' } });
});
