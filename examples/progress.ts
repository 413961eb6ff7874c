// A terminal bar for an upload and a download.
import type { RequestListener } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { type Progress, progress } from '@shallot/middleware/progress';
import { withServer } from './serve';

const file = new Uint8Array(2_000_000);

const server: RequestListener = async (request, response) => {
  for await (const _ of request) await sleep(5);
  response.setHeader('content-length', file.length);
  for (let sent = 0; sent < file.length; sent += 50_000) {
    response.write(file.subarray(sent, sent + 50_000));
    await sleep(15);
  }
  response.end();
};

function drawBar({ direction, loaded, total, done }: Progress): void {
  const share = total ? loaded / total : 0;
  const bar = '█'.repeat(Math.round(share * 30)).padEnd(30, '░');
  const line = `${direction.padEnd(8)} ${bar} ${Math.floor(share * 100)}% ${(loaded / 1e6).toFixed(1)} MB`;
  if (process.stdout.isTTY) process.stdout.write(`\r${line}${done ? '\n' : ''}`);
  else if (done) console.log(line);
}

withServer(server, async (baseUrl) => {
  const api = createClient({ baseUrl, use: [standard(), progress(drawBar)] });
  await api.post('/convert', { body: file, responseType: 'bytes' });
});
