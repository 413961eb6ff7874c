// The swap in real projects: other majors of the originals, their file paths, old bundlers, and their types.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { before, describe, test } from 'node:test';
import { PNPM, root } from '../scripts/workspace.mjs';
import { tarballOf, tarballs, tools } from './packed.mjs';
import { exec, project, scratch } from './project.mjs';
import { serveRegistry } from './registry.mjs';

/** For each original: a range that the adapter replaces, and one that it does not. */
const RANGES = {
  rail: ['^0.9.1', '^0.6.0'],
  rest: ['^2.0.0', '^1.3.2'],
  restler: ['^3.4.0', '^2.0.1'],
  'node-rest-client': ['^3.1.0', '^2.5.0'],
};
const NAMES = Object.keys(RANGES);
const each = (spec) => Object.fromEntries(NAMES.map((name) => [name, spec(name)]));

describe('the overrides of docs/swapping.md', { concurrency: true }, () => {
  const page = readFileSync(path.join(root, 'docs/swapping.md'), 'utf8');
  const samples = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, sample]) => JSON.parse(sample));
  const dependencies = {};
  let registry;

  before(async () => {
    const manifestOf = async (tarball) =>
      JSON.parse((await exec(scratch, 'tar', '-xOf', tarball, 'package/package.json')).stdout);
    registry = await serveRegistry(
      await Promise.all(tarballs.map(async (tarball) => ({ tarball, manifest: await manifestOf(tarball) }))),
    );
    for (const [index, name] of ['uses-current', 'uses-older'].entries()) {
      const dependent = project(name, { dependencies: each((original) => RANGES[original][index]) });
      dependent.write('index.js', `module.exports = (name) => require(name + '/package.json').name;`);
      await dependent.run('npm', 'pack');
      dependencies[name] = `file:${path.join(dependent.dir, `${name}-1.0.0.tgz`)}`;
    }
  });

  /** Yarn's sample names one dependent and one original. This is the same line for ours, and for each original. */
  function forOurDependent(sample) {
    const [line] = Object.entries(sample);
    const lineFor = (name) => line.map((part) => part.replace('trello', 'uses-current').replace('restler', name));
    return Object.fromEntries(NAMES.map(lineFor));
  }

  const managers = {
    npm: ['overrides', 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'],
    pnpm: ['pnpm', 'npx', '--yes', PNPM, 'install', '--prefer-offline'],
    Yarn: ['resolutions', 'npx', '--yes', 'yarn@1.22.22', 'install', '--ignore-engines', '--cache-folder', '.cache'],
  };
  for (const [manager, [field, ...command]] of Object.entries(managers)) {
    test(`with ${manager}, a dependent of another major keeps its own copy`, async () => {
      const sample = samples.find((one) => field in one)[field];
      const user = project(`scoped-${manager}`, {
        dependencies: { ...dependencies, restler: samples[0].dependencies.restler },
        [field]: manager === 'Yarn' ? forOurDependent(sample) : sample,
      });
      const { stdout: upstream } = await user.run('npm', 'config', 'get', 'registry');
      user.write('.npmrc', `@shallot:registry=${registry}\n`);
      user.write('.yarnrc', `registry "${upstream.trim()}"\n`);
      await user.run(...command, '--ignore-scripts');
      const load = createRequire(path.join(user.dir, 'index.js'));
      assert.equal(load('restler/package.json').name, '@shallot/restler');
      assert.deepEqual(
        each(load('uses-current')),
        each((name) => `@shallot/${name}`),
      );
      assert.deepEqual(
        each(load('uses-older')),
        each((name) => name),
      );
    });
  }
});

describe('under their old names', () => {
  const packed = (name) => `file:${tarballOf(name)}`;
  const dependencies = {
    '@shallot/core': packed('core'),
    '@shallot/middleware': packed('middleware'),
    ...each(packed),
  };
  const user = project('swapped', { dependencies });
  const inUser = (...parts) => path.join(user.dir, 'node_modules', ...parts);
  const { bin } = user;
  const compile = (...files) =>
    bin(
      'tsc',
      ...'--noEmit --strict --skipLibCheck --target es2022 --module commonjs --types node'.split(' '),
      ...files,
    );

  before(async () => {
    user.addFixtures(undefined, 'swap');
    const compiler = tools.filter((spec) => !spec.startsWith('jest'));
    const types = ['types-rest@npm:@types/rest@1.3.34', 'types-restler@npm:@types/restler@3.1.9'];
    await user.npmInstall(
      '--ignore-scripts',
      'browserify@17',
      'webpack@4',
      'jsdom@26',
      'yaml@1',
      ...compiler,
      ...types,
    );
  });

  test("every module of the originals is a file, which gives what the package's exports do", () => {
    const installed = {
      rail: 'rail',
      rest: 'rest',
      restler: 'restler-base',
      'node-rest-client': 'node-rest-client-patched',
    };
    const load = createRequire(path.join(user.dir, 'index.js'));
    for (const [name, original] of Object.entries(installed)) {
      const files = readdirSync(path.join(root, 'conformance/node_modules', original), { recursive: true })
        .map((file) => file.replaceAll('\\', '/'))
        .filter((file) => file.endsWith('.js') && !/^(test|node_modules)\//.test(file));
      assert.ok(files.length >= 3, name);
      for (const file of files) {
        assert.ok(existsSync(inUser(name, file)), `${name}/${file}`);
        // As in the original, rest's browser entries refuse to load beside its Node entry.
        if (!/^(browser|rest)\.js$/.test(file)) assert.equal(load(inUser(name, file)), load(`${name}/${file}`), file);
      }
      assert.equal(load(inUser(name)), load(name));
    }
  });

  test("restler reads YAML though the project's own yaml is too old for the shared codec", async () => {
    const script = `require('restler').parsers.yaml('a: [1]', (error, data) => console.log(error ?? JSON.stringify(data)))`;
    assert.equal((await user.run(process.execPath, '--eval', script)).stdout, '{"a":[1]}\n');
  });

  /** Runs a bundle in jsdom, whose XMLHttpRequest reaches a server on loopback. */
  async function worksInPage(file) {
    const server = createServer(async (request, response) => {
      const body = JSON.stringify([request.method, request.url, await text(request)]);
      response.writeHead(200, { 'content-type': 'application/json', connection: 'close' }).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { JSDOM } = createRequire(path.join(user.dir, 'index.js'))('jsdom');
    const { window } = new JSDOM('', { url: `http://127.0.0.1:${server.address().port}/`, runScripts: 'outside-only' });
    try {
      const entity = await new Promise((report) => {
        Object.assign(window, { report, TextDecoder, TextEncoder });
        window.eval(readFileSync(path.join(user.dir, file), 'utf8'));
      });
      assert.deepEqual([...entity], ['POST', '/notes/7', '{"text":"é"}']);
    } finally {
      window.close();
      server.close();
    }
  }

  test('a rest client is bundled by Browserify', async () => {
    await bin('browserify', 'page.js', '--outfile', 'browserify.js');
    await worksInPage('browserify.js');
  });

  test('a rest client is bundled by webpack 4', async () => {
    const config = { mode: 'none', entry: './page.js', output: { path: user.dir, filename: 'webpack4.js' } };
    const script = `require('webpack')(${JSON.stringify(config)}, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
    });`;
    // webpack 4 hashes with MD4.
    await user.run(process.execPath, '--openssl-legacy-provider', '--eval', script);
    await worksInPage('webpack4.js');
  });

  test("rail's types know its built-in plugins", () => {
    user.write(
      'rail.ts',
      `import RAIL = require('rail');\nnew RAIL().plugins.buffer?.max satisfies number | undefined;`,
    );
    return compile('rail.ts');
  });

  for (const [whose, declarations] of [
    ["DefinitelyTyped's", ['rest', 'restler'].map((name) => inUser(`types-${name}`, 'index.d.ts'))],
    ['our', []],
  ]) {
    test(`programs for rest and restler compile against ${whose} types`, () =>
      compile('rest.ts', 'restler.ts', ...declarations));
  }
});
