import { corrupt } from '../../columns/corrupt.ts';
import type { FieldIndex, StemGroups } from '../../search/field-index.ts';
import { asArray, asObject } from '../untrusted.ts';
import type { BlockReader } from './block-reader.ts';

const MOST_WORDS_PER_ROW = 2 ** 31 - 1;

/** Views of a text index, which must have the given numbers of fields and rows. */
export function readTextIndex(
  reader: BlockReader,
  given: unknown,
  fieldCount: number,
  rowCount: number,
): FieldIndex[] {
  const blocks = asArray(given, 'the text index');
  expectSize(blocks.length, fieldCount);
  return blocks.map((each) => {
    const block = asObject(each, 'a text index');
    const [terms, postings, positions] = [block.terms, block.postings, block.positions].map(
      (table) => reader.strings(table),
    );
    const lengths = reader.uints(block.lengths, MOST_WORDS_PER_ROW);
    expectSize(postings!.length, terms!.length);
    expectSize(positions!.length, terms!.length);
    expectSize(lengths.length, rowCount);
    const meanLength = block.meanLength as number;
    if (!Number.isFinite(meanLength) || meanLength < 1)
      throw corrupt('a mean length is out of range');
    const stems =
      block.stems === undefined ? undefined : readStems(reader, block.stems, terms!.length);
    return {
      terms: terms!,
      postings: postings!,
      positions: positions!,
      lengths,
      meanLength,
      stems,
    };
  });
}

function readStems(reader: BlockReader, given: unknown, termCount: number): StemGroups {
  const block = asObject(given, 'a table of stems');
  const keys = reader.strings(block.keys);
  const terms = reader.uints(block.terms, termCount - 1);
  const offsets = reader.offsets(block.offsets, Math.min(terms.length, termCount));
  expectSize(offsets.length, keys.length + 1);
  return { keys, offsets, terms };
}

function expectSize(size: number, expected: number): void {
  if (size !== expected) throw corrupt('the parts of the text index do not match');
}
