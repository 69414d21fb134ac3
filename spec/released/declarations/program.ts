// Turns a release's declarations into a program that uses everything they export.
import { basename } from 'node:path';
import ts from 'typescript';
import { readExports, type Export } from './exports.js';
import { releasedName, usesOf } from './uses.js';

/**
 * A declaration file in which each exported name is imported from the package under test. What the
 * release declared stays beside it under another name, as do the types that it did not export.
 */
function redirect(file: ts.SourceFile, exports: Export[]) {
  const own = new Map(exports.map((each) => [each.symbol, each]));
  const names: ts.Node[] = [];
  let imports = '';
  for (const { specifier, name, symbol } of own.values()) {
    const declarations = symbol.declarations!.filter((node) => node.getSourceFile() === file);
    if (declarations.length === 0) continue;
    names.push(...declarations.map((node) => ts.getNameOfDeclaration(node)!));
    imports += `import { ${name} as ${symbol.name} } from '${specifier}';\n`;
  }
  const renamed = names
    .sort((left, right) => right.end - left.end)
    .reduce(
      (text, name) =>
        text.slice(0, name.getStart()) + releasedName(name.getText()) + text.slice(name.end),
      file.text,
    );
  return imports + renamed;
}

/** The program's files. Each use is one line, which ends in a comment that says what it does. */
export function programFor(folder: string): Record<string, string> {
  const { checker, exports, files } = readExports(folder);
  const uses = exports.flatMap((each) => usesOf(checker, each));
  return Object.fromEntries(
    files.map((file) => {
      const lines = uses
        .filter(({ scope }) => scope.getSourceFile() === file)
        .map(({ code, label }) => `${code} // ${label}\n`);
      return [
        basename(file.fileName).replace('.d.', '.'),
        `${redirect(file, exports)}\n${lines.join('')}`,
      ];
    }),
  );
}
