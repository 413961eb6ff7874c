// Checks the files that follow from the source: the root manifest, the API reports and the API reference.
// With --write, updates them.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { allInOneFields } from './all-in-one.mjs';
import { apiReference } from './api-reference.mjs';
import { apiReport } from './api-report.mjs';
import { packages, readJson, root } from './workspace.mjs';

const manifest = readJson(path.join(root, 'package.json'));
const reference = await apiReference();
const expected = [
  ['package.json', `${JSON.stringify({ ...manifest, ...allInOneFields(manifest) }, null, 2)}\n`],
  ...packages.map((item) => [`api/${item.name}.txt`, apiReport(item)]),
  ...reference.pages.map(([name, content]) => [`docs/api/${name}`, content]),
];

for (const [name, content] of expected) {
  const file = path.join(root, name);
  if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
  if (process.argv.includes('--write')) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    console.log(`updated ${name}`);
  } else {
    console.error(`${name} is out of date. If the change is meant, run: npm run api -- --write`);
    process.exitCode = 1;
  }
}
for (const name of reference.undocumented) {
  console.error(`${name} has no doc comment`);
  process.exitCode = 1;
}
if (!process.exitCode) console.log('the root manifest, the API reports and the API reference match the source');
