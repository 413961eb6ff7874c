// The pages of docs/api, which TypeDoc makes from the doc comments in the source.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { packages, root } from './workspace.mjs';

// A legacy adapter's other modules copy its original's API, which that adapter's page describes.
const specifiers = packages.flatMap(({ manifest, isAdapter }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => (isAdapter ? subpath === './middleware' : subpath !== './package.json'))
    .map((subpath) => manifest.name + subpath.slice(1)),
);

/** Each specifier is on the first page whose pattern it matches. */
const PAGES = [
  { name: 'core', pattern: /^@shallot\/core$/, summary: 'The client, call options, responses and error codes.' },
  { name: 'middleware', pattern: /^@shallot\/middleware/, summary: 'Every layer, with its settings.' },
  { name: 'kit', pattern: /^@shallot\/core\/kit$/, summary: 'Tools for authors of layers and transports.' },
  { name: 'transports', pattern: /^@shallot\/core\//, summary: 'The transports, with their settings.' },
  { name: 'adapters', pattern: /./, summary: 'The fetch and axios adapters, and the layers of the legacy adapters.' },
];
const specifiersOf = (page) => specifiers.filter((one) => PAGES.find(({ pattern }) => pattern.test(one)) === page);

const INTRODUCTION = `# API reference

These pages are made from the doc comments in the source by \`npm run api -- --write\`. For examples and explanations,
see [the manual](../README.md).

- [\`CallOptions\`](core.md#calloptions) has every option of a call, including those that layers add.
- [\`ErrorCodes\`](core.md#errorcodes) has every error code.
- The adapters for [rail](../rail.md), [rest.js](../rest.md), [restler](../restler.md) and
  [node-rest-client](../node-rest-client.md) have the API of their originals, which their own pages describe.
`;

const OPTIONS = {
  plugin: ['typedoc-plugin-markdown'],
  logLevel: 'Warn',
  name: 'API reference',
  router: 'module',
  readme: 'none',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  // Its numbering of repeated headings can differ from GitHub's.
  useHTMLAnchors: true,
  expandParameters: true,
  groupOrder: ['Functions', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true },
};

/** Writes a module for each page that exports all that is on it, and returns the options that point TypeDoc at them. */
function writeEntryPoints(folder) {
  const entryPoints = PAGES.map((page) => {
    const file = path.join(folder, `${page.name}.ts`);
    const lines = specifiersOf(page).map((specifier) => `export * from '${specifier}';`);
    writeFileSync(file, `/**\n * ${page.summary}\n * @module ${page.name}\n */\n${lines.join('\n')}`);
    return file;
  });
  // Only what the entry points import is compiled, so the options that tests and examples declare stay out.
  const tsconfig = path.join(folder, 'tsconfig.json');
  writeFileSync(tsconfig, JSON.stringify({ extends: path.join(root, 'tsconfig.json'), include: ['*.ts'] }));
  return { entryPoints, tsconfig };
}

/** The names that each specifier exports. */
function exportsBySpecifier(program, entryPoints) {
  const checker = program.getTypeChecker();
  const statements = entryPoints.flatMap((file) => program.getSourceFile(file).statements);
  return new Map(
    statements.map(({ moduleSpecifier }) => [
      moduleSpecifier.text,
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map(({ name }) => name),
    ]),
  );
}

/** The members that layers and transports add to core's interfaces, each as a path such as `CallOptions.retry`. */
function addedToCore(program) {
  return program
    .getSourceFiles()
    .flatMap((file) =>
      file.statements.filter((one) => ts.isModuleDeclaration(one) && one.name.text === '@shallot/core'),
    )
    .flatMap((block) => block.body.statements)
    .flatMap(({ name, members }) => members.map((member) => `${name.text}.${member.name.text}`));
}

const commentOf = (reflection) => reflection.comment ?? reflection.signatures?.[0].comment;

/** The exports, and the members of exported interfaces, that have no doc comment. */
function undocumented(project) {
  return project.children
    .flatMap((page) => page.children)
    .flatMap((one) => [one, ...((one.kindOf(ReflectionKind.Interface) && one.children) || [])])
    .filter((one) => !one.kindOf(ReflectionKind.Reference) && !one.inheritedFrom && !commentOf(one))
    .map((one) => one.getFriendlyFullName());
}

/** A page holds several subpaths, so each export says which to import it from. */
function addImportPaths(project, exported) {
  for (const page of PAGES) {
    for (const reflection of project.getChildByName(page.name).children) {
      const sources = specifiersOf(page).filter((specifier) => exported.get(specifier).includes(reflection.name));
      const text = `\n\nImport it from ${sources.map((specifier) => `\`${specifier}\``).join(' or ')}.`;
      if (specifiersOf(page).length > 1) commentOf(reflection)?.summary.push({ kind: 'text', text });
    }
  }
}

function indexPage(project) {
  const sections = PAGES.map(({ name, summary }) => {
    const values = project.getChildByName(name).getChildrenByKind(ReflectionKind.Function | ReflectionKind.Class);
    const links = values.map((one) => `[\`${one.name}\`](${name}.md#${one.name.toLowerCase()})`);
    return `## [${name}](${name}.md)\n\n${summary}\n\n${links.join(',\n')}\n`;
  });
  return [INTRODUCTION, ...sections].join('\n');
}

/** Gives the `pages` as pairs of file name and content, and the names that are `undocumented`. */
export async function apiReference() {
  const cache = path.join(root, '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(path.join(cache, 'api-'));
  try {
    const input = writeEntryPoints(folder);
    const out = path.join(folder, 'out');
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, ...input, out });
    let program;
    app.converter.on(Converter.EVENT_BEGIN, ({ programs }) => {
      [program] = programs;
    });
    const project = await app.convert();
    // TypeDoc can lose an augmentation without a warning.
    const lost = addedToCore(program).filter((name) => !project.getChildByName(`core.${name}`));
    if (lost.length > 0) throw new Error(`The API reference lacks ${lost.join(', ')}`);
    addImportPaths(project, exportsBySpecifier(program, input.entryPoints));
    await app.generateOutputs(project);

    const pages = PAGES.map(({ name }) => [`${name}.md`, readFileSync(path.join(out, `${name}.md`), 'utf8')]);
    return { pages: [['README.md', indexPage(project)], ...pages], undocumented: undocumented(project) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
