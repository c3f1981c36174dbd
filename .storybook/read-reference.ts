import { SignatureKind, SymbolFlags } from 'typescript/sync';
import type { Checker, Symbol, Type } from 'typescript/sync';
import { ownProperties, withCompiler } from '../scripts/compiler.ts';

/** A prop, an option or a property of a result. */
export interface Member {
  name: string;
  type: string;
  isRequired: boolean;
  default: string | undefined;
  description: string;
}

/** What the source says of a component, one of its parts, or a hook. */
export interface Reference {
  name: string;
  description: string;
  parameters: { name: string; type: string; isOptional: boolean; members: Member[] }[];
  result: Member[];
  parts: Reference[];
}

/**
 * Asks the compiler about each function that `lyra-react` exports. Storybook's own docgen follows
 * neither `Object.assign` nor `Omit`, and its TypeScript mode needs an older compiler.
 */
export function readReference(): Reference[] {
  return withCompiler((checker, exportsOf) =>
    exportsOf('lyra-react').flatMap(([name, symbol]) =>
      symbol.flags & SymbolFlags.Value ? describe(checker, name, symbol) : [],
    ),
  );
}

function describe(checker: Checker, name: string, symbol: Symbol): Reference[] {
  const type = checker.getTypeOfSymbol(symbol);
  const signature = checker.getSignaturesOfType(type, SignatureKind.Call).at(-1);
  if (!signature) return [];
  const parameters = signature.getParameters().map((parameter, index) => {
    const given = checker.getParameterType(signature, index);
    const defined = checker.getNonNullableType(given);
    return {
      name: parameter.name,
      type: checker.typeToString(defined),
      isOptional: defined !== given,
      members: members(checker, defined),
    };
  });
  return [
    {
      name,
      description: checker.getDocumentationCommentOfSymbol(symbol),
      parameters,
      result: members(checker, checker.getReturnTypeOfSignature(signature)),
      parts: ownProperties(checker, type).flatMap((part) =>
        describe(checker, `${name}.${part.name}`, part),
      ),
    },
  ];
}

function members(checker: Checker, type: Type): Member[] {
  return ownProperties(checker, type).map((symbol) => {
    const tags = checker.getJsDocTagsOfSymbol(symbol);
    const isRequired = !(symbol.flags & SymbolFlags.Optional);
    const text = checker.typeToString(checker.getTypeOfSymbol(symbol));
    return {
      name: symbol.name,
      type: isRequired ? text : text.replace(/ \| undefined$/, ''),
      isRequired,
      default: tags.find(({ name }) => name === 'default')?.text,
      description: checker.getDocumentationCommentOfSymbol(symbol),
    };
  });
}
