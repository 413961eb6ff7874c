// Bundles core or middleware as ESM and CommonJS, with types: one entry for each of its exports.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { build } from 'tsdown';
import { guardPeers } from './peers.mjs';
import { readJson } from './workspace.mjs';

function entriesOf({ dir, manifest }) {
  const names = new Set(JSON.stringify(manifest.exports).match(/(?<=dist\/)[\w-]+(?=\.mjs)/g));
  const candidates = (name) =>
    [`${name}.ts`, `${name}/index.ts`, `transports/${name}/index.ts`].map((file) => path.join(dir, 'src', file));
  return Object.fromEntries(
    [...names].map((name) => [name, candidates(name).find(existsSync)]).filter(([, file]) => file),
  );
}

export function notices(chunks) {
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

// Only from the ESM build of the AWS signer can the parts that it does not use be left out.
const PREFER_ESM = { mainFields: ['module', 'main'], conditionNames: ['module', 'node', 'import', 'default'] };

const INLINED = /[\\/]node_modules[\\/]/;

/** Fits inlined libraries to a user's bundle, and to Jest's jsdom environment. */
function portable(format) {
  const builtin = (call, name) => (isBuiltin(name) ? `process.getBuiltinModule('${name}')` : call);
  return {
    name: 'portable',
    transform(source, id) {
      if (!INLINED.test(id)) return undefined;
      // jsdom hides these globals.
      const code = source.replace(
        /\bnew (?:globalThis\.)?(Text(?:En|De)coder)\(/g,
        "new (process.getBuiltinModule('node:util').$1)(",
      );
      // In ESM, `require` would be made from `import.meta.url`, which a CommonJS bundle leaves empty.
      return format === 'esm' ? code.replace(/\brequire\(['"]([\w:/]+)['"]\)/g, builtin) : code;
    },
  };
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
    inputOptions: item.name === 'middleware' ? { resolve: PREFER_ESM } : {},
    checks: { pluginTimings: false },
  };
  // got is inlined: it is ESM only, which Jest cannot require, and would install cache libraries that we never use.
  // So is socks, which makes it a chunk that is loaded on first use in a way that Jest and bundlers can follow.
  const deps = { neverBundle: [/^node:/, /^@shallot\//], alwaysBundle: ['got', 'socks'], onlyBundle: false };
  const buildAs = async (format) => {
    const [result] = await build({ ...common, format, dts: format === 'cjs', deps, plugins: [portable(format)] });
    const chunks = result.chunks.filter(({ fileName }) => /\.[cm]js$/.test(fileName));
    guardPeers(item, chunks);
    return chunks;
  };
  await buildAs('esm');
  const chunks = await buildAs('cjs');
  // One set of declarations, so that an ESM program and a CommonJS adapter share types and augmentations.
  for (const name of Object.keys(common.entry))
    writeFileSync(path.join(item.dir, `dist/${name}.d.mts`), `export * from './${name}.cjs';\n`);
  const inlined = notices(chunks);
  if (inlined) writeFileSync(path.join(item.dir, 'dist/THIRD-PARTY-NOTICES.md'), `# Inlined software\n\n${inlined}`);
}
