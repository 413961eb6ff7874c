// A server that asks for Digest authentication once, and three calls that get in.
import { createHash } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { withServer } from './serve';

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

const server: RequestListener = ({ method, url, headers: { authorization = '' } }, response) => {
  const param = (name: string): string | undefined => new RegExp(` ${name}="?([^",]+)`).exec(authorization)?.[1];
  const [user, request] = [sha256('ada:camera:s3cret'), sha256(`${method}:${url}`)];
  if (param('response') === sha256(`${user}:abc:${param('nc')}:${param('cnonce')}:auth:${request}`)) {
    console.log(`${url} is let in, with the count ${param('nc')}`);
  } else {
    console.log(`${url} is challenged`);
    response.writeHead(401, {
      'www-authenticate': 'Digest realm="camera", nonce="abc", qop="auth", algorithm=SHA-256',
    });
  }
  response.end('{}');
};

withServer(server, async (baseUrl) => {
  const camera = createClient({ baseUrl, use: [standard(), digestAuth({ username: 'ada', password: 's3cret' })] });
  for (const path of ['/status', '/settings', '/snapshot']) await camera.get(path);
});
