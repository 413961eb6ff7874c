// A server that drops every connection after 12 bytes, and a download that arrives whole.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { resume } from '@shallot/middleware/resume';
import { withServer } from './serve';

const file = 'One body, from three connections.';

const server: RequestListener = ({ headers: { range } }, response) => {
  console.log(`The server is asked for ${range ?? 'everything'}`);
  const start = Number(range?.match(/\d+/) ?? 0);
  if (range) response.setHeader('content-range', `bytes ${start}-${file.length - 1}/${file.length}`);
  response.writeHead(range ? 206 : 200, { etag: '"v1"', 'content-length': file.length - start });
  response.write(file.slice(start, start + 12), () => response.destroy());
};

withServer(server, async (baseUrl) => {
  const downloads = createClient({ baseUrl, use: [standard(), resume()] });
  const { data } = await downloads.get('/file', { responseType: 'text' });
  console.log(data);
});
