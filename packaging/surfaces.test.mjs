// @shallot/fetch and @shallot/axios, installed beside a project's own axios.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fetchAndAxiosWork } from './checks.mjs';
import { tarballOf, tools } from './packed.mjs';
import { project } from './project.mjs';

const scoped = ['core', 'middleware', 'fetch', 'axios'].map(tarballOf);

test('the tarballs load both ways, with the errors and types of each build of axios', async () => {
  const user = project('surfaces');
  await user.npmInstall(...scoped, 'axios@1', ...tools.filter((tool) => !tool.startsWith('jest')));
  await fetchAndAxiosWork(user);

  const source = `import { createAdapter } from '@shallot/axios';
    import { createFetch } from '@shallot/fetch';
    import axios from 'axios';
    export const own: typeof fetch = createFetch({ baseUrl: 'https://api.example.com' });
    export const http = axios.create({ adapter: createAdapter({ use: (_, next) => next() }) });`;
  for (const file of ['types.mts', 'types.cts']) user.write(file, source);
  await user.bin('tsc', '--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', 'types.mts', 'types.cts');
});

test('an early axios 1.x works, and a 0.x installs but is refused by name', async () => {
  const user = project('surfaces-old');
  await user.npmInstall(...scoped, 'axios@1.2.0');
  await fetchAndAxiosWork(user);
  await user.npmInstall('axios@0.27.2');
  const create = user.run(process.execPath, '--eval', `require('@shallot/axios').createAdapter()`);
  await assert.rejects(create, /needs axios 1\.x, not 0\.27\.2/);
});
