import type { Analyzer } from '../../contract/analyzer.ts';
import { readFieldValues } from '../build/assemble-dataset.ts';
import { corrupt } from '../columns/corrupt.ts';
import type { Dataset } from '../columns/dataset.ts';
import { analyzerNamed } from './analyzers.ts';
import { buildFieldIndex } from './build-field-index.ts';
import type { FieldIndex } from './field-index.ts';

/** Makes a loaded dataset searchable. A format that holds no text index gets one on first use. */
export function withAnalyzer(
  dataset: Dataset,
  analyzers: readonly Analyzer[] | undefined,
): Dataset {
  const { search } = dataset.manifest;
  if (!search) return dataset;
  const analyzer = analyzerNamed(search.analyzer, analyzers);
  if (dataset.textIndex) return { ...dataset, analyzer };
  if (search.omit.length > 0) throw corrupt('it has neither its omitted text nor an index of it');
  let built: FieldIndex[] | undefined;
  const textIndex = (): FieldIndex[] =>
    (built ??= search.fields.map((name) =>
      buildFieldIndex(readFieldValues(dataset, name), analyzer),
    ));
  return { ...dataset, analyzer, textIndex };
}
