// For the tests of what hosts Shallot: bundlers, test runners and runtimes. Their programs are in hosts/.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { before } from 'node:test';
import { gzipSync } from 'node:zlib';
import { tarballOf } from './packed.mjs';
import { project } from './project.mjs';

const JSON_TYPE = { 'content-type': 'application/json' };

const server = createServer((request, response) => {
  request.socket.unref();
  switch (request.url) {
    case '/echo':
      return request.pipe(response.writeHead(200, JSON_TYPE));
    case '/moved':
      return response.writeHead(302, { location: '/zipped' }).end();
    case '/zipped':
      return response.writeHead(200, { ...JSON_TYPE, 'content-encoding': 'gzip' }).end(gzipSync('{"zipped":true}'));
    case '/silent':
      // Deno does not close a reused connection when its request is destroyed, and would not exit.
      return setTimeout(() => request.socket.destroy(), 4000).unref();
    default:
      return response.writeHead(404).end();
  }
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');

export const baseUrl = `http://127.0.0.1:${server.address().port}`;

/** A project that has core, middleware, the programs and `specs` by the time its tests run. */
export function hostProject(name, specs, manifest) {
  const user = project(name, manifest);
  before(async () => {
    await user.npmInstall(tarballOf('core'), tarballOf('middleware'), ...specs);
    user.addFixtures(undefined, 'hosts');
    user.write('server.json', { baseUrl });
  });
  return user;
}
