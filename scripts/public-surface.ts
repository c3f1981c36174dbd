import { SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import type { Checker, Symbol, Type } from 'typescript/sync';
import { ownProperties, withCompiler } from './compiler.ts';
import { entries } from './entries.ts';

/** An export, or a member that can be reached from one, such as `useSort().setSort`. */
export interface PublicName {
  entry: string;
  /** The path that leads to a member. An export has none. */
  owner?: string;
  name: string;
  kind: 'value' | 'type' | 'required' | 'optional' | 'literal';
  description: string;
  isAny: boolean;
  /** The file that declares it. A literal has none. */
  file?: string;
}

const modules = Object.keys(entries).filter((entry) => !/\.(js|css)$/.test(entry));

// Generic types can go on making new ones for ever.
const MOST_DEPTH = 8;

/** Every name that a program can use. A type's members are listed where it is first met. */
export function readPublicSurface(): PublicName[] {
  return withCompiler((checker, exportsOf) => {
    const exported = modules.flatMap((entry) =>
      exportsOf(entry)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, symbol]) => ({ entry, name, symbol })),
    );
    const walker = new Walker(checker, new Set(exported.map(({ symbol }) => symbol)));
    return exported.flatMap(({ entry, name, symbol }) =>
      walker.exported(name, symbol).map((found) => ({ entry, ...found })),
    );
  });
}

type Found = Omit<PublicName, 'entry'>;

class Walker {
  readonly #checker: Checker;
  readonly #exported: ReadonlySet<Symbol>;
  readonly #seen = new Set<number>();

  constructor(checker: Checker, exported: ReadonlySet<Symbol>) {
    this.#checker = checker;
    this.#exported = exported;
  }

  exported(name: string, symbol: Symbol): Found[] {
    const checker = this.#checker;
    const isValue = Boolean(symbol.flags & SymbolFlags.Value);
    const types = [
      ...(isValue ? [checker.getTypeOfSymbol(symbol)] : []),
      ...(symbol.flags & SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
    ];
    return [
      { name, kind: isValue ? 'value' : 'type', ...this.#describe(symbol, types[0]!) },
      ...types.flatMap((type) => this.#inside(type, name, 0)),
    ];
  }

  #describe(symbol: Symbol, type: Type): Pick<Found, 'description' | 'isAny' | 'file'> {
    const description = this.#checker.getDocumentationCommentOfSymbol(symbol);
    return {
      description,
      isAny: Boolean(type.flags & TypeFlags.Any),
      file: symbol.declarations[0]?.path,
    };
  }

  #inside(type: Type, owner: string, depth: number): Found[] {
    const isListedApart =
      depth > 0 &&
      [type.getAliasSymbol(), type.getSymbol()].some((each) => each && this.#isType(each));
    if (isListedApart || depth > MOST_DEPTH || (depth > 0 && this.#seen.has(type.id))) return [];
    this.#seen.add(type.id);
    const deeper = (inner: Type, path = owner): Found[] => this.#inside(inner, path, depth + 1);
    if (type.isUnionType()) {
      return type
        .getTypes()
        .flatMap((each): Found[] =>
          each.isStringLiteralType()
            ? [{ owner, name: `'${each.value}'`, kind: 'literal', description: '', isAny: false }]
            : deeper(each),
        );
    }

    const checker = this.#checker;
    const members = ownProperties(checker, type).filter(({ name }) => !/^(__|#)/.test(name));
    return [
      ...members.map((symbol): Found => ({
        owner,
        name: symbol.name,
        kind: symbol.flags & SymbolFlags.Optional ? 'optional' : 'required',
        ...this.#describe(symbol, checker.getTypeOfSymbol(symbol)),
      })),
      ...members.flatMap((symbol) =>
        deeper(checker.getTypeOfSymbol(symbol), `${owner}.${symbol.name}`),
      ),
      ...checker
        .getSignaturesOfType(type, SignatureKind.Call)
        .flatMap((signature) => [
          ...signature
            .getParameters()
            .flatMap((parameter) =>
              deeper(checker.getTypeOfSymbol(parameter), `${owner}(${parameter.name})`),
            ),
          ...deeper(checker.getReturnTypeOfSignature(signature), `${owner}()`),
        ]),
      ...(type.isTypeReference() ? checker.getTypeArguments(type) : []).flatMap((each) =>
        deeper(each),
      ),
      ...type.getIndexInfos().flatMap(({ valueType }) => deeper(valueType)),
    ];
  }

  #isType(symbol: Symbol): boolean {
    return this.#exported.has(symbol) && Boolean(symbol.flags & SymbolFlags.Type);
  }
}
