// Puts a file at each module path of an adapter's original. Programs load those by path, and Browserify and
// webpack 4, which do not read `exports`, look for them on disk.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'tsdown';
import { notices } from './bundle.mjs';
import { packages } from './workspace.mjs';

/** Modules that open sockets, and so have no place in a bundle for a page. */
const NODE_ONLY = ['node.js', 'client/node.js'];

function write(dir, file, code) {
  mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
  writeFileSync(path.join(dir, file), `'use strict';\n${code}\n`);
}

/** The file that an entry of `exports` gives to `require`, under these conditions. */
function resolve(target, conditions) {
  if (typeof target === 'string') return target;
  const key = Object.keys(target).find((name) => [...conditions, 'require', 'default'].includes(name));
  return resolve(target[key], conditions);
}

/** Each exported path that names a file, and the built file behind it: `['lib/call.js', './dist/lib/call.js']`. */
function modulesOf({ dir, manifest: { exports } }, conditions) {
  const built = readdirSync(path.join(dir, 'dist'), { recursive: true }).map(
    (file) => `./dist/${file.replaceAll('\\', '/')}`,
  );
  const named = { './index.js': exports['.'], './middleware.js': exports['./middleware'], ...exports };
  return Object.entries(named).flatMap(([subpath, target]) => {
    if (!subpath.endsWith('.js')) return [];
    const [before, after] = resolve(target, conditions).split('*');
    if (after === undefined) return [[subpath.slice(2), before]];
    const matches = built.filter((file) => file.startsWith(before) && file.endsWith(after));
    return matches.map((file) => [subpath.slice(2).replace('*', file.slice(before.length, -after.length)), file]);
  });
}

/** How the module at `file` requires `target`, which is relative to the package. */
const requireFrom = (file, target) => `require('./${path.posix.relative(path.posix.dirname(file), target)}')`;

/** A module with a function for each path, which loads it. */
const table = (modules) => modules.map(([file, code]) => `exports['${file}'] = function () { ${code}; };`).join('\n');

/** Finds the other packages' builds for a browser, with or without a workspace to link them. */
const siblings = {
  name: 'siblings',
  resolveId(id) {
    const [, name, subpath] = /^(@shallot\/[^/]+)(.*)/.exec(id) ?? [];
    const sibling = packages.find(({ manifest }) => manifest.name === name);
    return sibling && path.join(sibling.dir, resolve(sibling.manifest.exports[`.${subpath}`], ['browser', 'import']));
  },
};

/** Those bundlers can neither find the core's subpaths nor parse its syntax. So they get one file with all in it. */
async function bundleForOldTools(item) {
  const { dir } = item;
  const refusal = (file) => `throw new Error('${file} of rest is for Node, and this bundle is for a browser')`;
  const entries = modulesOf(item, ['browser']).map(([file, target]) => [
    file,
    NODE_ONLY.includes(file) ? refusal(file) : `return require('${target}')`,
  ]);
  write(dir, 'modules.entry.js', table(entries));
  const [{ chunks }] = await build({
    config: false,
    cwd: dir,
    entry: { 'modules.browser': 'modules.entry.js' },
    platform: 'browser',
    format: 'cjs',
    target: 'es2019',
    deps: { alwaysBundle: () => true, onlyBundle: false },
    plugins: [siblings],
    tsconfig: false,
    dts: false,
    write: false,
    clean: false,
    logLevel: 'warn',
    checks: { pluginTimings: false },
  });
  rmSync(path.join(dir, 'modules.entry.js'));
  write(dir, 'modules.browser.js', `/*! Inlined software\n\n${notices(chunks)}*/\n${chunks[0].code}`);
}

export async function writeLegacyPaths(item) {
  const { dir, manifest } = item;
  const modules = modulesOf(item, ['node']);
  if (!manifest.browser) {
    for (const [file, target] of modules) write(dir, file, `module.exports = ${requireFrom(file, target)};`);
    return;
  }
  // By way of one module, which the `browser` field replaces: Browserify applies that field only within a package.
  for (const [file] of modules) write(dir, file, `module.exports = ${requireFrom(file, 'modules.js')}['${file}']();`);
  write(dir, 'modules.js', table(modules.map(([file, target]) => [file, `return require('${target}')`])));
  await bundleForOldTools(item);
}
