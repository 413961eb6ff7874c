// What must hold of an installed Shallot, however it was installed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { root } from '../scripts/workspace.mjs';
import { subpaths } from './packed.mjs';
import { exec } from './project.mjs';

/** Runs a program that must print `ok`, and no warning. */
export async function passes({ run }, script, { node = process.execPath, args = [] } = {}) {
  const { stdout, stderr } = await run(node, '--pending-deprecation', script, ...args);
  assert.deepEqual({ stdout, stderr }, { stdout: 'ok\n', stderr: '' });
}

export async function everythingWorks(user, rename = (specifier) => specifier, node = process.execPath) {
  user.addFixtures(rename);
  await passes(user, 'native.mjs', { node });
  await passes(user, 'legacy.cjs', { node });
  await passes(user, 'subpaths.mjs', { node, args: subpaths.map(rename) });
}

/** `createFetch` and the axios adapter, imported and required. The project must have axios. */
export async function fetchAndAxiosWork(user, rename) {
  user.addFixtures(rename, 'surfaces');
  await passes(user, 'imports.mjs');
  await passes(user, 'requires.cjs');
}

export function toolsWork(user, rename = (specifier) => specifier) {
  test('under a default Jest', async () => {
    user.write('subpaths.json', subpaths.map(rename));
    assert.match((await user.bin('jest')).stderr, /Tests: +\d+ passed/);
  });

  test('bundled for a browser', async () => {
    const contents = `export { createClient } from '${rename('@shallot/core')}';
      export { standard } from '${rename('@shallot/middleware')}';
      export { default } from '${rename('@shallot/rest')}';`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: user.dir },
      bundle: true,
      platform: 'browser',
      write: false,
    });
    assert.match(outputFiles[0].text, /XMLHttpRequest/);
    assert.doesNotMatch(outputFiles[0].text, /function gotTransport/);
  });

  test('with TypeScript under nodenext and bundler', async () => {
    const imports = subpaths.map((specifier) => `import '${rename(specifier)}';\n`).join('');
    const source = readFileSync(path.join(user.dir, 'types.ts'), 'utf8') + imports;
    const tsc = (...args) => user.bin('tsc', '--noEmit', '--strict', '--target', 'es2022', '--types', 'node', ...args);
    const files = ['types.mts', 'types.cts'];
    for (const file of files) user.write(file, source);
    await tsc('--module', 'nodenext', ...files);
    // The libraries' declarations have just been checked, and that is most of the work.
    await tsc('--module', 'preserve', '--moduleResolution', 'bundler', '--skipLibCheck', 'types.ts');
  });
}

export async function lintPackage(tarball, ...attwOptions) {
  const here = path.join(root, 'packaging');
  const bin = (name, ...args) => exec(here, path.join(here, 'node_modules/.bin', name), ...args);
  await bin('publint', 'run', tarball, '--strict');
  await bin('attw', tarball, '--no-definitely-typed', ...attwOptions);
}
