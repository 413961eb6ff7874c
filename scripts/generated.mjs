// Checks the files that follow from the source: the API reports and the root manifest. With --write, updates them.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { allInOneFields } from './all-in-one.mjs';
import { apiReport } from './api-report.mjs';
import { packages, readJson, root } from './workspace.mjs';

const manifest = readJson(path.join(root, 'package.json'));
const expected = [
  ['package.json', `${JSON.stringify({ ...manifest, ...allInOneFields(manifest) }, null, 2)}\n`],
  ...packages.map((item) => [`api/${item.name}.txt`, apiReport(item)]),
];

for (const [name, content] of expected) {
  const file = path.join(root, name);
  if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
  if (process.argv.includes('--write')) {
    writeFileSync(file, content);
    console.log(`updated ${name}`);
  } else {
    console.error(`${name} is out of date. If the change is meant, run: npm run api -- --write`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) console.log('the API reports and the root manifest match the source');
