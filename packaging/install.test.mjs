// Installs the packed packages in empty folders, as users would, and makes real requests with them.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { allInOneName } from '../scripts/all-in-one.mjs';
import { subpathsOf } from '../scripts/api-report.mjs';
import { PNPM, packages, readJson, root } from '../scripts/workspace.mjs';
import { exec, project, scratch } from './project.mjs';
import { serveRegistry } from './registry.mjs';

const NODE_VERSIONS = ['20.19.0', '22', '24'];
const { version, dependencies, devDependencies } = readJson(path.join(root, 'package.json'));
const tarballOf = (name) => path.join(root, 'tarballs', `shallot-${name}-${version}.tgz`);
const tarballs = packages.map(({ name }) => tarballOf(name));
const adapters = packages.filter(({ isAdapter }) => isAdapter).map(({ name }) => name);
const pin = (ranges, names) => names.map((name) => `${name}@${ranges[name]}`);
const peers = pin(
  dependencies,
  packages.flatMap(({ manifest }) => Object.keys(manifest.peerDependenciesMeta ?? {})),
);
const tools = pin(devDependencies, ['jest', 'typescript', '@types/node']);
// As in the original, rest's browser entries refuse to load beside its Node entry.
const subpaths = packages
  .flatMap(subpathsOf)
  .map(({ specifier }) => specifier)
  .filter((name) => !/rest\/(browser|rest)\b/.test(name));
const oldName = (specifier) => specifier.replace('@shallot/', '');

async function passes({ run }, script, { node = process.execPath, args = [] } = {}) {
  const { stdout, stderr } = await run(node, '--pending-deprecation', script, ...args);
  assert.deepEqual({ stdout, stderr }, { stdout: 'ok\n', stderr: '' });
}

async function everythingWorks(user, rename = (specifier) => specifier, node = process.execPath) {
  user.addFixtures(rename);
  await passes(user, 'native.mjs', { node });
  await passes(user, 'legacy.cjs', { node });
  await passes(user, 'subpaths.mjs', { node, args: subpaths.map(rename) });
}

function toolsWork(user, rename = (specifier) => specifier) {
  test('under a default Jest', async () => {
    user.write('subpaths.json', subpaths.map(rename));
    assert.match((await user.run('npx', 'jest')).stderr, /Tests: +\d+ passed/);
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
    assert.doesNotMatch(outputFiles[0].text, /gotTransport/);
  });

  test('with TypeScript under nodenext and bundler', async () => {
    const imports = subpaths.map((specifier) => `import '${rename(specifier)}';\n`).join('');
    const source = readFileSync(path.join(user.dir, 'types.ts'), 'utf8') + imports;
    const tsc = (...args) =>
      user.run('npx', 'tsc', '--noEmit', '--strict', '--target', 'es2022', '--types', 'node', ...args);
    for (const file of ['types.mts', 'types.cts']) {
      user.write(file, source);
      await tsc('--module', 'nodenext', file);
    }
    await tsc('--module', 'preserve', '--moduleResolution', 'bundler', 'types.ts');
  });
}

async function lintPackage(tarball, ...attwOptions) {
  const here = path.join(root, 'packaging');
  await exec(here, 'npx', 'publint', 'run', tarball, '--strict');
  await exec(here, 'npx', 'attw', tarball, '--no-definitely-typed', ...attwOptions);
}

describe('core and middleware alone', () => {
  const user = project('minimal');

  test('install with npm, and bring no heavy package', async () => {
    await user.npmInstall(tarballOf('core'), tarballOf('middleware'));
    const installed = readdirSync(path.join(user.dir, 'node_modules')).filter((name) => !name.startsWith('.'));
    assert.deepEqual(installed, ['@shallot', '@standard-schema', 'koa-compose', 'proxy-from-env']);
    user.addFixtures();
    await passes(user, 'native.mjs');
  });

  test('a subpath whose peer is missing names what to install', async () => {
    const load = (code) => user.run(process.execPath, '--eval', code);
    await assert.rejects(load(`require('@shallot/middleware/cache')`), /npm install keyv http-cache-semantics/);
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

  for (const range of NODE_VERSIONS) {
    test(`run on Node ${range} with no warning`, async () => {
      const host = project(`node-${range}`, { allowScripts: { node: true } });
      await host.npmInstall(`node@${range}`);
      const node = path.join(host.dir, 'node_modules/node/bin/node');
      assert.ok((await host.run(node, '--version')).stdout.startsWith(`v${range}`));
      await everythingWorks(user, undefined, node);
    });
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

describe('the adapters under their old names', () => {
  const beside = {
    '@shallot/core': `file:${tarballOf('core')}`,
    '@shallot/middleware': `file:${tarballOf('middleware')}`,
  };
  const each = (spec) => Object.fromEntries(adapters.map((name) => [name, spec(name)]));

  async function legacyWorks(name, manifest, { nested, registry }) {
    const user = project(name, manifest);
    if (registry) user.write('.npmrc', `@shallot:registry=${registry}\n`);
    const dependency = project(`${name}-dependency`, { main: 'legacy.cjs', dependencies: each(() => '*') });
    (nested ? dependency : user).addFixtures(oldName);
    if (nested) {
      await dependency.run('npm', 'pack', '--pack-destination', user.dir);
      user.write('legacy.cjs', `require('${name}-dependency')().then(() => console.log('ok'));`);
    }
    await user.npmInstall(...(nested ? [`./${name}-dependency-1.0.0.tgz`] : []));
    await passes(user, 'legacy.cjs');
  }

  const fromTarballs = each((name) => `file:${tarballOf(name)}`);
  test('as tarballs, directly', () => legacyWorks('direct', { dependencies: { ...beside, ...fromTarballs } }, {}));
  test('as tarballs, through overrides', () =>
    legacyWorks('overrides', { dependencies: beside, overrides: fromTarballs }, { nested: true }));

  test('as npm: aliases from a registry, both ways', async () => {
    const manifestOf = async (tarball) =>
      JSON.parse((await exec(scratch, 'tar', '-xOf', tarball, 'package/package.json')).stdout);
    const registry = await serveRegistry(
      await Promise.all(tarballs.map(async (tarball) => ({ tarball, manifest: await manifestOf(tarball) }))),
    );
    const aliases = each((name) => `npm:@shallot/${name}`);
    await legacyWorks('alias', { dependencies: aliases }, { registry });
    await legacyWorks('alias-overrides', { overrides: aliases }, { registry, nested: true });
  });
});

describe('the all-in-one package', () => {
  const packed = path.join(scratch, `shallot-${version}.tgz`);
  const user = project('packed');
  // Its root stands for both core and the middleware root.
  const rename = (specifier) => (/^@shallot\/(core|middleware)$/.test(specifier) ? 'shallot' : allInOneName(specifier));

  test('installs from the packed root', async () => {
    await exec(root, 'npm', 'pack', '--pack-destination', scratch);
    await user.npmInstall(packed, ...tools);
    await everythingWorks(user, rename);
  });

  toolsWork(user, rename);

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
    await fromGit.npmInstall(`git+${pathToFileURL(repository)}`);
    await everythingWorks(fromGit, rename);
  });
});
