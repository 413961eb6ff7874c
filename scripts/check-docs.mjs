// Compiles every ts sample in the docs against the built packages, parses every js sample, and follows every relative link.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { subpathsOf } from './api-report.mjs';
import { packages, root } from './workspace.mjs';

const pages = [
  root,
  path.join(root, 'docs'),
  path.join(root, 'conformance'),
  ...packages.map(({ dir }) => dir),
].flatMap((dir) =>
  readdirSync(dir)
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.join(dir, name)),
);
const problems = [];
const complain = (page, line, text) => problems.push(`${path.relative(root, page)}:${line}: ${text}`);
const lineAt = (text, index) => text.slice(0, index).split('\n').length;

const anchorsOf = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function checkLinks(page, text) {
  const prose = text.replace(/^```.*?^```/gms, (code) => code.replace(/[^\n]/g, ' '));
  for (const { 1: file, 2: anchor, index } of prose.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]*))?\)/g)) {
    const target = file ? path.resolve(path.dirname(page), file) : page;
    if (!existsSync(target)) complain(page, lineAt(text, index), `no file ${file}`);
    else if (anchor && !anchorsOf(target).includes(anchor))
      complain(page, lineAt(text, index), `no heading #${anchor}`);
  }
}

// Here, samples find the libraries that the middleware is tested with.
const folder = path.join(root, 'packages/middleware/.cache/samples');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const samples = new Map();
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  checkLinks(page, text);
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(ts|js)\n(.*?)^```/gms)) {
    const file = path.join(folder, `${samples.size}.${language}`).replaceAll('\\', '/');
    writeFileSync(file, `${code}export {};\n`);
    samples.set(file, { page, line: lineAt(text, index) });
  }
}

const program = ts.createProgram([...samples.keys()], {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  types: ['node'],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  paths: Object.fromEntries(packages.flatMap(subpathsOf).map(({ specifier, types }) => [specifier, [types]])),
});
for (const { file, start, messageText } of ts.getPreEmitDiagnostics(program)) {
  const { page = root, line = 0 } = samples.get(file?.fileName) ?? {};
  complain(page, line + (file ? lineAt(file.text, start) : 0), ts.flattenDiagnosticMessageText(messageText, '\n'));
}

console.log(
  problems.length > 0
    ? problems.join('\n')
    : `${samples.size} samples compile, and the links of ${pages.length} pages lead somewhere`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
