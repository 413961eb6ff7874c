// The package `shallot`, installed from its tarball and from git.
import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { allInOneName } from '../scripts/all-in-one.mjs';
import { root } from '../scripts/workspace.mjs';
import { everythingWorks, fetchAndAxiosWork, lintPackage, toolsWork } from './checks.mjs';
import { oldLibraries, tools, version } from './packed.mjs';
import { exec, project, scratch } from './project.mjs';

describe('the all-in-one package', () => {
  const packed = path.join(scratch, `shallot-${version}.tgz`);
  const user = project('packed', { dependencies: oldLibraries });
  // Its root stands for both core and the middleware root.
  const rename = (specifier) => (/^@shallot\/(core|middleware)$/.test(specifier) ? 'shallot' : allInOneName(specifier));

  test('installs from the packed root, beside old libraries, and brings no axios', async () => {
    await exec(root, 'npm', 'pack', '--pack-destination', scratch);
    await user.npmInstall(packed, ...tools);
    assert.equal(existsSync(path.join(user.dir, 'node_modules/axios')), false);
    await user.run(process.execPath, '--eval', `require('shallot'); require('shallot/fetch').createFetch()`);
    await user.npmInstall('axios@1');
    await everythingWorks(user, rename);
  });

  toolsWork(user, rename);

  test('shallot/fetch has the transport too, and bundles for a browser', async () => {
    await fetchAndAxiosWork(user, allInOneName);
    const stdin = { contents: `export { createFetch, fetchTransport } from 'shallot/fetch';`, resolveDir: user.dir };
    const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', format: 'esm', write: false });
    assert.doesNotMatch(outputFiles[0].text, /function nodeTransport/);
  });

  test('passes publint and are-the-types-wrong', () => lintPackage(packed));

  test('installs from git', async () => {
    // A repository of the working tree, so that changes not yet committed are tried too.
    const repository = path.join(scratch, 'repository');
    const { stdout } = await exec(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z');
    for (const file of stdout.split('\0').filter((name) => name && existsSync(path.join(root, name)))) {
      cpSync(path.join(root, file), path.join(repository, file));
    }
    const git = (...args) =>
      exec(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--message', 'Snapshot');
    const fromGit = project('git');
    await fromGit.npmInstall(`git+${pathToFileURL(repository)}`, 'axios@1');
    await everythingWorks(fromGit, rename);
  });
});
