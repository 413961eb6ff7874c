// Bundles made for Node, each run in a folder where no package is installed.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { passes } from './checks.mjs';
import { baseUrl, hostProject } from './host.mjs';
import { peers } from './packed.mjs';
import { project } from './project.mjs';

const user = hostProject('bundles', ['webpack@5', ...peers]);
const deployed = project('deployed');

// esbuild needs this for any CommonJS package, such as undici, that requires a module of Node's.
const REQUIRE =
  "import { createRequire as newRequire } from 'node:module'; const require = newRequire(import.meta.url);";

for (const [entry, format, js = ''] of [
  ['main.mjs', 'cjs'],
  ['main.mjs', 'esm'],
  ['main.cjs', 'cjs'],
  ['undici.mjs', 'cjs'],
  ['undici.mjs', 'esm', REQUIRE],
]) {
  test(`esbuild bundles ${entry} as ${format}`, async () => {
    const outfile = path.join(deployed.dir, `${entry}.${format === 'esm' ? 'mjs' : 'cjs'}`);
    const settings = { bundle: true, minify: true, platform: 'node', format, banner: { js }, outfile };
    const { warnings } = await build({ absWorkingDir: user.dir, entryPoints: [entry], ...settings });
    assert.deepEqual(warnings, []);
    await passes(deployed, outfile, { args: [baseUrl] });
  });
}

test('webpack bundles them all', async () => {
  const webpack = promisify(createRequire(path.join(user.dir, 'package.json'))('webpack'));
  const entry = { imports: './main.mjs', requires: './main.cjs', undici: './undici.mjs' };
  const settings = { mode: 'production', target: 'node', optimization: { minimize: false } };
  const { compilation } = await webpack({ context: user.dir, entry, output: { path: deployed.dir }, ...settings });
  assert.deepEqual([...compilation.errors, ...compilation.warnings].map(String), []);
  for (const name of Object.keys(entry)) await passes(deployed, `${name}.js`, { args: [baseUrl] });
});
