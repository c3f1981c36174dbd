// Aeronautics abstracts and queries, with the judgements of Cyril Cleverdon's Cranfield experiments.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Abstract {
  id: number;
  title: string;
  text: string;
}

export interface JudgedQuery {
  text: string;
  /** The ids of the relevant abstracts. */
  relevant: number[];
}

export const CRANFIELD_HELP = `Set CRANFIELD to the collection's folder: CRANFIELD=path/to/cranfield npm run bench -- ranking
The folder holds documents.jsonl, with { id, title, text } on each line, and queries.jsonl, with { text, relevant }.`;

function readLines<Row>(file: string): Row[] {
  if (!existsSync(file)) throw new Error(`There is no ${file}.\n${CRANFIELD_HELP}`);
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line) as Row);
}

export function loadCranfield(folder: string): { abstracts: Abstract[]; queries: JudgedQuery[] } {
  return {
    abstracts: readLines(join(folder, 'documents.jsonl')),
    queries: readLines(join(folder, 'queries.jsonl')),
  };
}
