// Lists what a built package exports, as the compiler sees it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export interface Export {
  /** What a program imports it from. */
  specifier: string;
  name: string;
  symbol: ts.Symbol;
}

/** Each specifier in `exports`, with its declaration file. */
function entryPoints(folder: string): [string, string][] {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(join(folder, 'dist')).map((file) => `./dist/${file}`);
  return Object.keys(exports).flatMap((subpath) => {
    const types: string | undefined = (exports[subpath].require ?? exports[subpath]).types;
    if (!types) return [];
    const pattern = new RegExp(`^${types.replaceAll('.', '\\.').replace('*', '(.+)')}$`);
    return files.flatMap((file): [string, string][] => {
      const match = pattern.exec(file);
      if (!match) return [];
      return [[name + subpath.slice(1).replace('*', match[1] ?? ''), join(folder, file)]];
    });
  });
}

export function readExports(folder: string) {
  const entries = entryPoints(folder);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const exports = entries.flatMap(([specifier, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!);
    return (module ? checker.getExportsOfModule(module) : []).map((symbol): Export => {
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      return {
        specifier,
        name: symbol.name,
        symbol: isAlias ? checker.getAliasedSymbol(symbol) : symbol,
      };
    });
  });
  const files = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file));
  return { checker, exports, files };
}
