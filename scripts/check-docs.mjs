// Follows the links of the docs, compiles their samples, and runs them. CONTRIBUTING.md says how to write a sample.
// Arguments narrow it to the pages whose paths contain one of them.
import { compile } from './docs/compile.mjs';
import { brokenLinks } from './docs/links.mjs';
import { readPages } from './docs/pages.mjs';
import { writeProject } from './docs/project.mjs';
import { runAll } from './docs/run.mjs';
import { samplesOf } from './docs/samples.mjs';

const filters = process.argv.slice(2);
const pages = readPages().filter(({ name }) => filters.length === 0 || filters.some((part) => name.includes(part)));
if (pages.length === 0) throw new Error(`No page has ${filters.join(' or ')} in its path`);

const samples = writeProject(pages.filter((page) => !page.isGenerated).flatMap(samplesOf));
const programs = samples.filter((sample) => !sample.isFragment);
const problems = [...pages.flatMap(brokenLinks), ...compile(samples), ...(await runAll(programs))];

for (const { page, line, message } of problems) console.log(`${page.name}:${line}: ${message}`);
console.log(
  `Checked ${pages.length} pages, compiled ${samples.length} samples and ran ${programs.length}: ${problems.length} problems`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
