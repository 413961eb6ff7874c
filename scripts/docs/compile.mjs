// Type-checks the ts samples against the built packages, and parses the js samples.
import path from 'node:path';
import ts from 'typescript';
import { lineAt } from './pages.mjs';

export function compile(samples) {
  const fileOf = ({ folder, name }) => path.join(folder, name);
  const program = ts.createProgram(samples.map(fileOf), {
    strict: true,
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  });
  return samples.flatMap((sample) => {
    const { page, line, name, before } = sample;
    const file = program.getSourceFile(fileOf(sample));
    const ownStart = before?.files[name].length ?? 0;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => ({
        page,
        line: line + lineAt(file.text.slice(ownStart), Math.max(start - ownStart, 0)),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    );
  });
}
