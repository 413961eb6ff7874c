// Bundles core or middleware as ESM and CommonJS, with types: one entry for each of its exports.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'tsdown';
import { readJson } from './workspace.mjs';

function entriesOf({ dir, manifest }) {
  const names = new Set(JSON.stringify(manifest.exports).match(/(?<=dist\/)[\w-]+(?=\.mjs)/g));
  const candidates = (name) =>
    [`${name}.ts`, `${name}/index.ts`, `transports/${name}/index.ts`].map((file) => path.join(dir, 'src', file));
  return Object.fromEntries(
    [...names].map((name) => [name, candidates(name).find(existsSync)]).filter(([, file]) => file),
  );
}

function notices(chunks) {
  const files = chunks.flatMap((chunk) => chunk.moduleIds ?? []);
  const folders = new Set(
    files.map((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]).filter(Boolean),
  );
  const texts = [...folders].map((folder) => {
    const { name, version, license } = readJson(path.join(folder, 'package.json'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `## ${name} ${version} (${license})\n\n${file ? readFileSync(path.join(folder, file), 'utf8').trim() : ''}\n`;
  });
  return texts.sort().join('\n');
}

const packageOf = (id) => /^(@[^/]+\/)?[^/]*/.exec(id)[0];

// Node's own error names one missing package at a time, and not why it is needed.
function guardPeers({ dir, manifest }, chunks) {
  const importsOf = (name) => chunks.find(({ fileName }) => fileName === name)?.imports.flatMap(importsOf) ?? [name];
  for (const { fileName, name } of chunks.filter(({ isEntry }) => isEntry)) {
    const modules = [...new Set(importsOf(fileName))].filter((id) => manifest.peerDependenciesMeta?.[packageOf(id)]);
    const peers = [...new Set(modules.map(packageOf))];
    if (peers.length === 0) continue;
    if (name === 'index') throw new Error(`the root of ${manifest.name} must not need ${peers.join(', ')}`);
    const advice = `${manifest.name}/${name} needs an optional peer. Run: npm install ${peers.join(' ')}`;
    const guard = `try {
\t${modules.map((id) => `require("${id}");`).join(' ')}
} catch (error) {
\tif (error.code !== "MODULE_NOT_FOUND") throw error;
\tthrow Object.assign(new Error(${JSON.stringify(advice)}, { cause: error }), { code: error.code });
}
`;
    const file = path.join(dir, 'dist', fileName);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/^("use strict";\n)?/, (start) => start + guard),
    );
  }
}

export async function bundle(item) {
  const common = {
    config: false,
    cwd: item.dir,
    entry: entriesOf(item),
    tsconfig: path.join(item.dir, 'tsconfig.build.json'),
    platform: 'node',
    target: 'es2022',
    fixedExtension: true,
    clean: false,
    logLevel: 'warn',
    // Left alone, the bundler puts its helpers in some entry, whose optional peer every other then needs.
    outputOptions: { strict: true, codeSplitting: { groups: [{ name: 'runtime', test: /rolldown[:/]runtime/ }] } },
    checks: { pluginTimings: false },
  };
  // got is inlined: it is ESM only, which Jest cannot require, and would install cache libraries that we never use.
  const deps = { neverBundle: [/^node:/, /^@shallot\//], alwaysBundle: ['got'], onlyBundle: false };
  await build({ ...common, format: 'esm', dts: false, deps });
  const [result] = await build({ ...common, format: 'cjs', dts: true, deps });
  const chunks = result.chunks.filter(({ fileName }) => fileName.endsWith('.cjs'));
  guardPeers(item, chunks);
  // One set of declarations, so that an ESM program and a CommonJS adapter share types and augmentations.
  for (const name of Object.keys(common.entry))
    writeFileSync(path.join(item.dir, `dist/${name}.d.mts`), `export * from './${name}.cjs';\n`);
  const inlined = notices(chunks);
  if (inlined) writeFileSync(path.join(item.dir, 'dist/THIRD-PARTY-NOTICES.md'), `# Inlined software\n\n${inlined}`);
}
