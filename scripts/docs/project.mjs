// Lays the samples out as a user's project: a folder for each, and the built packages under node_modules.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { packages, root } from '../workspace.mjs';

// Inside examples/, samples find the libraries that the examples depend on.
const cache = path.join(root, 'examples/.cache');

function linkPackages(project) {
  mkdirSync(path.join(project, 'node_modules/@shallot'), { recursive: true });
  const link = (name, dir) => symlinkSync(dir, path.join(project, 'node_modules', name), 'junction');
  link('shallot', root);
  for (const { name, dir, isAdapter, manifest } of packages) {
    link(manifest.name, dir);
    if (isAdapter) link(name, dir);
  }
}

function writeSource(file, code) {
  writeFileSync(file, code);
  if (!file.endsWith('.ts')) return;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  writeFileSync(file.replace(/ts$/, 'js'), ts.transpile(code, compilerOptions));
}

/** Gives the samples again, each with its `folder`. The folders are removed when this process ends. */
export function writeProject(samples) {
  mkdirSync(cache, { recursive: true });
  const project = mkdtempSync(path.join(cache, 'docs-'));
  process.on('exit', () => rmSync(project, { recursive: true }));
  writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }');
  linkPackages(project);
  return samples.map((sample, index) => {
    const folder = path.join(project, String(index));
    mkdirSync(folder);
    for (const [name, code] of Object.entries(sample.files)) writeSource(path.join(folder, name), code);
    return { ...sample, folder };
  });
}
