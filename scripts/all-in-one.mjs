// The root package `shallot`: the built packages side by side in dist/, naming each other by its subpaths.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packages, requireTarget, root } from './workspace.mjs';

/** `@shallot/core/undici` is `shallot/undici`; any other `@shallot/x` is `shallot/x`. */
export const allInOneName = (specifier) => specifier.replace(/^@shallot\/(core\/)?/, 'shallot/');

const SPECIFIER = /(?<=(?:from|import|require|module)[ (]+['"])@shallot\/[^'"]+/g;

// The fetch transport and @shallot/fetch share the name `shallot/fetch`, so the second finds the first by its path.
function renameImports(text, name, file) {
  const transport = `../core/fetch.${/\.m[jt]s$/.test(file) ? 'mjs' : 'cjs'}`;
  return text.replace(SPECIFIER, (found) =>
    name === 'fetch' && found === '@shallot/core/fetch' ? transport : allInOneName(found),
  );
}

function write(file, content) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Writes the entry `name`, which exports all that the modules `partsOf(extension)` do. */
function joinedEntry(dist, name, partsOf) {
  const lines = (extension, line) => partsOf(extension).map(line).join('');
  const reexports = (extension) => lines(extension, (part) => `export * from '${part}';\n`);
  const spreads = lines('cjs', (part) => `  ...require('${part}'),\n`);
  write(path.join(dist, `${name}.mjs`), reexports('mjs'));
  write(path.join(dist, `${name}.d.mts`), reexports('mjs'));
  write(path.join(dist, `${name}.d.cts`), reexports('cjs'));
  write(path.join(dist, `${name}.cjs`), `module.exports = {\n${spreads}};\n`);
}

export function assembleAllInOne() {
  const dist = path.join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { name, dir } of packages) {
    for (const file of readdirSync(path.join(dir, 'dist'), { recursive: true })) {
      const source = path.join(dir, 'dist', file);
      if (file.startsWith('.') || statSync(source).isDirectory()) continue;
      write(path.join(dist, name, file), renameImports(readFileSync(source, 'utf8'), name, file));
    }
  }
  joinedEntry(dist, 'index', () => ['shallot/core', 'shallot/middleware']);
  for (const entry of ['index', 'browser']) {
    joinedEntry(dist, `fetch-${entry}`, (extension) => [`./core/fetch.${extension}`, `./fetch/${entry}.${extension}`]);
  }
}

const sorted = (object) => Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));

/** The fields of the root manifest that follow from the packages' manifests. */
export function allInOneFields(current) {
  const exports = {
    '.': { import: './dist/index.mjs', require: './dist/index.cjs' },
    './package.json': './package.json',
  };
  const [browser, types] = [{}, {}];
  // No layer imports these two, but programs take their stores and schemas from them.
  const dependencies = { keyv: '^5', zod: '^4' };
  for (const { name, manifest } of packages) {
    const move = (value) => JSON.parse(JSON.stringify(value).replaceAll('./dist/', `./dist/${name}/`));
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      if (subpath !== './package.json')
        exports[allInOneName(manifest.name + subpath.slice(1)).replace('shallot', '.')] = move(target);
    }
    const replaced = Object.entries(manifest.browser ?? {}).filter(([file]) => file.startsWith('./dist/'));
    Object.assign(browser, move(Object.fromEntries(replaced)));
    // Optional peers too, in the versions that we develop with: this is the package with everything in it.
    const optional = Object.keys(manifest.supportedPeers ?? {}).map((peer) => [peer, manifest.devDependencies[peer]]);
    Object.assign(dependencies, manifest.peerDependencies, Object.fromEntries(optional), manifest.dependencies);
    // A git install builds with the root's dependencies alone.
    for (const [dependency, range] of Object.entries(manifest.devDependencies ?? {})) {
      if (dependency.startsWith('@types/') || ['got', 'axios', '@smithy/signature-v4'].includes(dependency))
        types[dependency] = range;
    }
  }
  exports['./fetch'] = JSON.parse(JSON.stringify(exports['./fetch']).replaceAll('/fetch/', '/fetch-'));
  for (const { manifest } of packages) delete dependencies[manifest.name];
  // The adapter must throw the errors of the program's own axios, not those of a second copy. Others need none.
  const peerDependencies = { axios: dependencies.axios };
  delete dependencies.axios;
  // For TypeScript's node10 resolution, which does not read `exports`.
  const typesOf = (target) => [requireTarget(target).replace(/\.(c?)js$/, '.d.$1ts')];
  const subpaths = Object.entries(exports).filter(([subpath]) => !/^\.(\/package\.json)?$/.test(subpath));
  const typesVersions = {
    '*': Object.fromEntries(subpaths.map(([subpath, target]) => [subpath.slice(2), typesOf(target)])),
  };
  return {
    exports,
    typesVersions,
    browser,
    dependencies: sorted(dependencies),
    peerDependencies,
    peerDependenciesMeta: { axios: { optional: true } },
    devDependencies: sorted({ ...current.devDependencies, ...types }),
  };
}
