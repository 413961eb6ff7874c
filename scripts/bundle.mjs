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

export async function bundle(item) {
  const common = {
    config: false,
    cwd: item.dir,
    entry: entriesOf(item),
    tsconfig: path.join(item.dir, 'tsconfig.build.json'),
    platform: 'neutral',
    target: 'es2022',
    fixedExtension: true,
    clean: false,
    dts: true,
    logLevel: 'warn',
    // Left alone, the bundler puts its helpers in some entry, whose optional peer every other then needs.
    outputOptions: { codeSplitting: { groups: [{ name: 'runtime', test: /rolldown[:/]runtime/ }] } },
    checks: { pluginTimings: false },
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  };
  const neverBundle = [/^node:/, /^@shallot\//];
  await build({ ...common, format: 'esm', deps: { neverBundle } });
  // got is ESM only, and Jest cannot require that. So the CommonJS build carries it.
  const [{ chunks }] = await build({
    ...common,
    platform: 'node',
    format: 'cjs',
    deps: { neverBundle, alwaysBundle: ['got'], onlyBundle: false },
  });
  const inlined = notices(chunks.filter(({ fileName }) => fileName.endsWith('.cjs')));
  if (inlined)
    writeFileSync(
      path.join(item.dir, 'dist/THIRD-PARTY-NOTICES.md'),
      `# Software inlined in the CommonJS build\n\n${inlined}`,
    );
}
