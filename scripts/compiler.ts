import { resolve } from 'node:path';
import { API, SymbolFlags } from 'typescript/sync';
import type { Checker, Symbol, Type } from 'typescript/sync';
import { entries, projectRoot } from './entries.ts';

/** What an entry exports, each name with the symbol that declares it. */
export type ExportsOf = (entry: string) => [name: string, symbol: Symbol][];

/** Lets `read` ask the compiler about the source. */
export function withCompiler<Result>(
  read: (checker: Checker, exportsOf: ExportsOf) => Result,
): Result {
  const api = new API({ cwd: projectRoot });
  try {
    const snapshot = api.createSnapshot({ openProjects: [resolve(projectRoot, 'tsconfig.json')] });
    const { checker, program } = snapshot.getProjects()[0]!;
    return read(checker, (entry) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(entries[entry]!)!)!;
      return checker
        .getExportsOfModule(module)
        .map((symbol) => [
          symbol.name,
          symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ]);
    });
  } finally {
    api.close();
  }
}

/** Leaves out what React, the DOM and the language declare. */
export function ownProperties(checker: Checker, type: Type): Symbol[] {
  return checker
    .getPropertiesOfType(type)
    .filter(({ declarations }) => declarations.some(({ path }) => isOurs(path)));
}

function isOurs(path: string): boolean {
  return path.toLowerCase().includes(`${projectRoot.replaceAll('\\', '/').toLowerCase()}/src/`);
}
