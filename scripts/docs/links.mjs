// Finds relative links that lead to no file or no heading.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { lineAt, readPage } from './pages.mjs';

const RELATIVE_LINK = /\]\((?!\w+:)([^)#\s]*)(?:#([^)]*))?\)/g;
const anchorsByFile = new Map();

/** A page's anchors as GitHub makes them: a repeated title gets a number. */
function anchorsOf(file) {
  if (anchorsByFile.has(file)) return anchorsByFile.get(file);
  const { prose } = readPage(file);
  const anchors = new Set();
  for (const [, title] of prose.matchAll(/^#+ (.*)/gm)) {
    const slug = title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  for (const [, id] of prose.matchAll(/<a id="([^"]+)"/g)) anchors.add(id);
  anchorsByFile.set(file, anchors);
  return anchors;
}

export function brokenLinks(page) {
  return Array.from(page.prose.matchAll(RELATIVE_LINK)).flatMap(({ 1: file, 2: anchor, index }) => {
    const target = file ? path.resolve(path.dirname(page.file), file) : page.file;
    const problem = (message) => ({ page, line: lineAt(page.prose, index), message });
    if (!existsSync(target)) return problem(`no file ${file}`);
    return anchor && !anchorsOf(target).has(anchor) ? problem(`no heading ${file}#${anchor}`) : [];
  });
}
