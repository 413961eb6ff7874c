// Builds the packages named on the command line, or all of them. Those that are up to date are skipped.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { assembleAllInOne } from './all-in-one.mjs';
import { packages, root, run } from './workspace.mjs';

// `npm pack` runs this in a fresh clone. A git install has already fetched what the build needs.
if (!existsSync(path.join(root, 'node_modules/tsdown'))) await import('./setup.mjs');
const { bundle } = await import('./bundle.mjs');
const { writeLegacyPaths } = await import('./legacy-paths.mjs');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function fingerprint({ dir, isAdapter, manifest }) {
  const sources = readdirSync(path.join(dir, 'src'), { recursive: true })
    .filter((file) => /\.m?ts$/.test(file) && !/\.test(-d)?\.ts$|^tests\b/.test(file))
    .map((file) => path.join(dir, 'src', file));
  const scripts = ['build', 'bundle', 'peers', 'legacy-paths'].map((name) => `scripts/${name}.mjs`);
  const settings = ['tsconfig.base.json', ...scripts].map((file) => path.join(root, file));
  const hash = createHash('sha256');
  // Its bundle for old tools has core and middleware in it.
  if (isAdapter && manifest.browser) hash.update(packages.slice(0, 2).map(fingerprint).join());
  for (const file of [...sources.sort(), path.join(dir, 'package.json'), ...settings])
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

const wanted = process.argv.slice(2);
for (const item of packages) {
  if (wanted.length > 0 && !['core', 'middleware', ...wanted].includes(item.name)) continue;
  const stamp = path.join(item.dir, 'dist/.fingerprint');
  const current = fingerprint(item);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
  console.error(`building ${item.manifest.name}`);
  rmSync(path.join(item.dir, 'dist'), { recursive: true, force: true });
  // The others keep one file per module: programs require the originals' deep paths, and each entry of
  // the axios adapter has types of its own.
  if (item.manifest.main.endsWith('.cjs')) await bundle(item);
  else run(process.execPath, [tsc, '-p', path.join(item.dir, 'tsconfig.build.json')]);
  if (item.isAdapter) await writeLegacyPaths(item);
  writeFileSync(stamp, current);
}
if (wanted.length === 0) assembleAllInOne();
