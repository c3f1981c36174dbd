const span = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

/**
 * The first page, the last, and those around `page`, with `null` for each gap. The number of entries
 * does not depend on `page`, so Next stays under the pointer, and no gap hides a single page.
 */
export function pageWindow(page: number, pageCount: number, siblings: number): (number | null)[] {
  const reach = Math.max(Math.floor(siblings) || 0, 0);
  if (pageCount <= 2 * reach + 5) return span(1, pageCount);
  const from = Math.min(Math.max(page - reach, 3), pageCount - 2 - 2 * reach);
  const to = from + 2 * reach;
  return [
    1,
    from === 3 ? 2 : null,
    ...span(from, to),
    to === pageCount - 2 ? to + 1 : null,
    pageCount,
  ];
}
