import type { ManifestField } from '../../contract/manifest.ts';
import { fold } from '../../text/fold.ts';
import { valueOfCode, type Dictionary } from '../columns/dictionary.ts';
import { labelsOf } from '../query/aliases.ts';
import type { Engine } from '../query/engine.ts';

const foldedTexts = new WeakMap<Engine, Map<string, string[]>>();

/** Tells whether a facet's value, or any of its labels, contains the text. */
export function containing(
  engine: Engine,
  field: ManifestField,
  text: string,
): (code: number) => boolean {
  const byField = foldedTexts.get(engine) ?? new Map<string, string[]>();
  const texts =
    byField.get(field.name) ??
    foldValues(engine, field, engine.dataset.valueColumn(field).dictionary);
  foldedTexts.set(engine, byField.set(field.name, texts));
  const wanted = fold(text.trim());
  return (code) => texts[code - 1]!.includes(wanted);
}

function foldValues(engine: Engine, field: ManifestField, dictionary: Dictionary): string[] {
  const aliases = [...engine.fields.aliases.values()].filter(
    (alias) => alias.aliasTarget === field.name,
  );
  return Array.from({ length: dictionary.values.length }, (_, index) => {
    const value = String(valueOfCode(dictionary, index + 1));
    const labels = aliases.flatMap((alias) => labelsOf(engine, alias.name, value));
    return fold([value, ...labels].join('\0'));
  });
}
