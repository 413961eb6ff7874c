// Finds the Markdown pages, and splits each into prose and fenced blocks.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packages, root } from '../workspace.mjs';

const FENCE = /^```([^\n]*)\n(.*?)^```/gms;

export const lineAt = (text, index) => text.slice(0, index).split('\n').length;

export function readPage(file) {
  const text = readFileSync(file, 'utf8');
  const name = path.relative(root, file).replaceAll('\\', '/');
  return {
    file,
    name,
    /** The API reference, whose blocks are signatures rather than programs. */
    isGenerated: name.startsWith('docs/api/'),
    /** The text with its blocks blanked, so that lines keep their numbers. */
    prose: text.replace(FENCE, (block) => block.replace(/[^\n]/g, ' ')),
    blocks: Array.from(text.matchAll(FENCE), ({ 1: info, 2: code, index }) => {
      const [language, marker] = info.split(' ');
      return { language, marker, code, line: lineAt(text, index) };
    }),
  };
}

const pagesIn = (dir, options) =>
  readdirSync(dir, options)
    .filter((name) => name.endsWith('.md'))
    .map((name) => readPage(path.join(dir, name)));

export const readPages = () => [
  ...pagesIn(root),
  ...pagesIn(path.join(root, 'docs'), { recursive: true }),
  ...pagesIn(path.join(root, 'conformance')),
  ...packages.flatMap(({ dir }) => pagesIn(dir)),
];
