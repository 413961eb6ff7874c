// A package's public API as text: the names at each subpath, then the declarations behind them.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { requireTarget } from './workspace.mjs';

/** Each subpath and its declaration file, with patterns spelled out. */
export function subpathsOf({ dir, manifest }) {
  const files = readdirSync(path.join(dir, 'dist'), { recursive: true }).map(
    (file) => `./dist/${file.replaceAll('\\', '/')}`,
  );
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const [before, after] = requireTarget(target).split('*');
    const matches =
      after === undefined ? [before] : files.filter((file) => file.startsWith(before) && file.endsWith(after)).sort();
    return matches
      .filter((file) => /\.c?js$/.test(file))
      .map((file) => ({
        specifier: manifest.name + subpath.slice(1).replace('*', file.slice(before.length, -(after ?? '').length)),
        types: path.join(dir, file.replace(/\.(c?)js$/, '.d.$1ts')),
      }));
  });
}

export function apiReport(item) {
  const subpaths = subpathsOf(item);
  const program = ts.createProgram(
    subpaths.map(({ types }) => types),
    { module: ts.ModuleKind.Node16, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const names = subpaths.map(({ specifier, types }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types));
    const exported = module?.exports.has('export=') ? ['export ='] : [];
    if (module) exported.push(...checker.getExportsOfModule(module).map(({ name }) => name));
    return `${specifier}: ${exported.sort().join(', ')}`;
  });

  const printer = ts.createPrinter({ removeComments: true });
  const dist = path.join(item.dir, 'dist');
  const declarations = program
    .getSourceFiles()
    .filter(({ fileName }) => !path.relative(dist, fileName).startsWith('..'))
    .flatMap((file) => {
      const own = file.statements.filter(
        (one) => !ts.isImportDeclaration(one) && !ts.isExportDeclaration(one) && !ts.isImportEqualsDeclaration(one),
      );
      const texts = own.map((one) => printer.printNode(ts.EmitHint.Unspecified, one, file));
      // An adapter's files are its modules. The others' are chunks, whose names change with every build.
      const label = `// ${path.relative(dist, file.fileName).replaceAll('\\', '/')}`;
      return item.isAdapter ? [[label, ...texts].join('\n')] : texts;
    });
  return `${names.join('\n')}\n\n${declarations.sort().join('\n\n')}\n`;
}
