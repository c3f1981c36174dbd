/** A set of codes as rising edges: from each even edge up to, but not including, the next. */
export type CodeSpans = readonly number[];

export type Span = readonly [start: number, end: number];

export function unionOfSpans(spans: readonly Span[]): CodeSpans {
  const edges: number[] = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (start >= end) continue;
    const lastEnd = edges.at(-1) ?? -1;
    if (start > lastEnd) edges.push(start, end);
    else edges[edges.length - 1] = Math.max(lastEnd, end);
  }
  return edges;
}

export function spansOfCodes(codes: readonly number[]): CodeSpans {
  return unionOfSpans(codes.map((code) => [code, code + 1]));
}

/** The codes that are in just one of the sets. */
export function differenceOfSpans(a: CodeSpans, b: CodeSpans): CodeSpans {
  const edges: number[] = [];
  for (const edge of [...a, ...b].toSorted((x, y) => x - y)) {
    if (edges.at(-1) === edge) edges.pop();
    else edges.push(edge);
  }
  return edges;
}

/** A 1 for each code in the set. */
export function maskOfSpans(spans: CodeSpans, codeCount: number): Uint8Array {
  const mask = new Uint8Array(codeCount);
  for (let i = 0; i < spans.length; i += 2) mask.fill(1, spans[i], spans[i + 1]);
  return mask;
}
