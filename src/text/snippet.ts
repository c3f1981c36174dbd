import type { Found, Span } from './find-words.ts';

/** The stretch of at most `length` units round the best cluster of matches, cut between words. */
export function snippetSpan(text: string, spans: Span[], found: Found[], length: number): Span {
  if (text.length <= length) return { start: 0, end: text.length };
  const cluster = bestCluster(found, length);
  const spare = Math.max(0, length - (cluster.end - cluster.start));
  const earliest = Math.min(cluster.start - (spare >> 1), text.length - length);
  const nextWord = spans.find((span) => span.start >= earliest)?.start ?? cluster.start;
  const start = earliest <= 0 ? 0 : Math.min(nextWord, cluster.start);
  const latest = start + length;
  if (latest >= text.length) return { start, end: text.length };

  let end = cluster.end <= latest ? cluster.end : start;
  for (const span of spans) if (span.end <= latest && span.end > end) end = span.end;
  if (end > start) return { start, end };
  // Not even one word fits.
  return { start, end: text.codePointAt(latest - 1)! > 0xffff ? latest - 1 : latest };
}

/** The first run of matches that fits and has the most different words, then the most matches. */
function bestCluster(found: Found[], length: number): Span {
  const counts = new Map<object, number>();
  let best: Span = { start: 0, end: 0 };
  let bestScore = 0;
  let first = 0;
  found.forEach(({ word, end }, last) => {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    while (first < last && end - found[first]!.start > length) {
      const left = found[first++]!.word;
      const count = counts.get(left)! - 1;
      if (count > 0) counts.set(left, count);
      else counts.delete(left);
    }
    const score = counts.size * found.length + last - first;
    if (score > bestScore) [best, bestScore] = [{ start: found[first]!.start, end }, score];
  });
  return best;
}
