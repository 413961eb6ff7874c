// @shallot/fetch and @shallot/axios, installed beside a project's own axios.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { allInOneName } from '../scripts/all-in-one.mjs';
import { root } from '../scripts/workspace.mjs';
import { passes } from './checks.mjs';
import { tarballOf, tools, version } from './packed.mjs';
import { exec, project, scratch } from './project.mjs';

const scoped = ['core', 'middleware', 'fetch', 'axios'].map(tarballOf);
const programs = path.join(root, 'packaging/surfaces');

async function bothWork(user, rename = (specifier) => specifier) {
  for (const file of readdirSync(programs)) {
    user.write(file, readFileSync(path.join(programs, file), 'utf8').replace(/@shallot\/\w+/g, rename));
  }
  await passes(user, 'imports.mjs');
  await passes(user, 'requires.cjs');
}

test('the tarballs load both ways, with the errors and types of each build of axios', async () => {
  const user = project('surfaces');
  await user.npmInstall(...scoped, 'axios@1', ...tools.filter((tool) => !tool.startsWith('jest')));
  await bothWork(user);

  const source = `import { createAdapter } from '@shallot/axios';
    import { createFetch } from '@shallot/fetch';
    import axios from 'axios';
    export const own: typeof fetch = createFetch({ baseUrl: 'https://api.example.com' });
    export const http = axios.create({ adapter: createAdapter({ use: (_, next) => next() }) });`;
  for (const file of ['types.mts', 'types.cts']) user.write(file, source);
  await user.run(
    'npx',
    'tsc',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    'types.mts',
    'types.cts',
  );
});

test('an early axios 1.x works, and a 0.x installs but is refused by name', async () => {
  const user = project('surfaces-old');
  await user.npmInstall(...scoped, 'axios@1.2.0');
  await bothWork(user);
  await user.npmInstall('axios@0.27.2');
  const create = user.run(process.execPath, '--eval', `require('@shallot/axios').createAdapter()`);
  await assert.rejects(create, /needs axios 1\.x, not 0\.27\.2/);
});

test('in the all-in-one package, shallot/fetch has the transport too, and bundles for a browser', async () => {
  const user = project('surfaces-all');
  await exec(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
  await user.npmInstall(path.join(scratch, `shallot-${version}.tgz`), 'axios@1');
  await bothWork(user, allInOneName);

  const stdin = { contents: `export { createFetch, fetchTransport } from 'shallot/fetch';`, resolveDir: user.dir };
  const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', format: 'esm', write: false });
  assert.doesNotMatch(outputFiles[0].text, /function nodeTransport/);
});
