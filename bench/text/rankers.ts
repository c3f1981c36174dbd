import { create, insert, search, type Results } from '@orama/orama';
import { Index } from 'flexsearch';
import MiniSearch from 'minisearch';
import { createBundle, LyraBundle } from '../../src/engine/index.ts';
import type { Abstract } from '../data/cranfield.ts';
import type { Contender } from '../harness/race.ts';
import { RANK_DEPTH } from './ndcg.ts';
import { stemsOf } from './words.ts';

/** The ids of the best abstracts, and the number of hits. */
export interface Ranking {
  ids: number[];
  total: number;
}

type Ranker = (abstracts: Abstract[]) => Contender<string, Ranking>;

export const lyraRanker: Ranker = (abstracts) => ({
  name: 'lyra-react',
  async setUp() {
    const built = await createBundle(abstracts, {
      datasetId: 'cranfield',
      search: { fields: ['title', 'text'], analyzer: 'english' },
    });
    const bundle = LyraBundle.load<Abstract>(built.serialize('binary'));
    return (text) => {
      const { count, hits } = bundle.search(text, { limit: RANK_DEPTH });
      return { ids: hits.map((hit) => hit.document.id), total: count };
    };
  },
});

export const miniSearchRanker: Ranker = (abstracts) => ({
  name: 'MiniSearch',
  setUp() {
    const index = new MiniSearch<Abstract>({
      fields: ['title', 'text'],
      tokenize: stemsOf,
      processTerm: (stem) => stem,
    });
    index.addAll(abstracts);
    return (text) => {
      const hits = index.search(text);
      return { ids: hits.slice(0, RANK_DEPTH).map((hit) => hit.id as number), total: hits.length };
    };
  },
});

export const oramaRanker: Ranker = (abstracts) => ({
  name: 'Orama',
  setUp() {
    // Orama takes every word as a prefix. An end mark makes it match whole stems, and rank better.
    const tokenize = (text: string): string[] =>
      [...new Set(stemsOf(text))].map((stem) => `${stem}$`);
    const database = create({
      schema: { title: 'string', text: 'string' },
      sort: { enabled: false },
      components: { tokenizer: { language: 'english', normalizationCache: new Map(), tokenize } },
    });
    for (const row of abstracts) void insert(database, { ...row, id: String(row.id) });
    return (term) => {
      const { count, hits } = search(database, { term, limit: RANK_DEPTH }) as Results<unknown>;
      return { ids: hits.map((hit) => Number(hit.id)), total: count };
    };
  },
});

export const flexSearchRanker: Ranker = (abstracts) => ({
  name: 'FlexSearch',
  setUp() {
    // One field, title first: FlexSearch ranks by position, and each field apart from the others.
    const index = new Index({ encode: stemsOf });
    for (const { id, title, text } of abstracts) index.add(id, `${title} ${text}`);
    return (text) => {
      const ids = index.search(text, { suggest: true, limit: abstracts.length }) as number[];
      return { ids: ids.slice(0, RANK_DEPTH), total: ids.length };
    };
  },
});
