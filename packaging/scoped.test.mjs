// The scoped packages, installed from their tarballs.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { PNPM } from '../scripts/workspace.mjs';
import { everythingWorks, lintPackage, passes, toolsWork } from './checks.mjs';
import { peers, tarballOf, tarballs, tools } from './packed.mjs';
import { otherNodes, project } from './project.mjs';

describe('core and middleware alone', () => {
  const user = project('minimal');

  test('install with npm, and bring no heavy package', async () => {
    await user.npmInstall(tarballOf('core'), tarballOf('middleware'));
    const installed = readdirSync(path.join(user.dir, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(installed, ['@shallot', '@standard-schema', 'ipaddr.js', 'koa-compose', 'mrmime']);
    user.addFixtures();
    await passes(user, 'native.mjs');
  });

  test('a subpath whose peer is missing names what to install', async () => {
    const load = (code) => user.run(process.execPath, '--eval', code);
    await assert.rejects(load(`require('@shallot/middleware/cache')`), /npm install http-cache-semantics/);
    await assert.rejects(load(`require('@shallot/core/undici')`), /npm install undici/);
    await assert.rejects(load(`import('@shallot/middleware/xml')`), /Cannot find package 'xml2js'/);
  });
});

describe('the scoped tarballs', () => {
  const user = project('scoped');

  test('install with npm', async () => {
    await user.npmInstall(...tarballs, ...peers, ...tools);
    await everythingWorks(user);
  });

  toolsWork(user);

  for (const node of otherNodes) {
    test(`run on ${node} with no warning`, () => everythingWorks(user, undefined, node));
  }

  test('install with pnpm', async () => {
    // Until they are published, pnpm must be told where the adapters' own dependencies are.
    const overrides = Object.fromEntries(
      ['core', 'middleware'].map((name) => [`@shallot/${name}`, `file:${tarballOf(name)}`]),
    );
    const strict = project('pnpm', { pnpm: { overrides } });
    await strict.run('npx', '--yes', PNPM, 'add', ...tarballs, ...peers);
    await everythingWorks(strict);
  });

  test('pass publint and are-the-types-wrong', async () => {
    for (const tarball of tarballs) await lintPackage(tarball);
  });
});
