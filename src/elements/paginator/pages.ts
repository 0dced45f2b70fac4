/** A page number, or `gap` for two or more pages that are left out. */
export type PageSlot = number | 'gap';

export function countPages(total: number, pageSize: number): number {
  return Math.max(1, Math.ceil(total / pageSize));
}

/** The items of a page, as `slice(start, end)` takes them. */
export function itemRange(page: number, pageSize: number, total: number): { start: number; end: number } {
  return { start: Math.min((page - 1) * pageSize, total), end: Math.min(page * pageSize, total) };
}

/** The page that holds the first item of `page` once the size has changed. */
export function pageAfterResize(page: number, oldSize: number, newSize: number): number {
  return Math.floor(((page - 1) * oldSize) / newSize) + 1;
}

/** The numbered row. Its length depends on everything but `page`, so that it keeps still while paging. */
export function pageSlots(page: number, pageCount: number, siblings: number, boundaries: number): PageSlot[] {
  const length = Math.min(pageCount, 2 * (siblings + boundaries) + 3);
  // How many pages are left out in all, and how many of those lie before the current one.
  const spare = pageCount - length;
  const before = Math.max(0, Math.min(spare, page - siblings - boundaries - 2));
  return Array.from({ length }, (_, index) => {
    const fromEnd = length - 1 - index;
    if (index < boundaries) return index + 1;
    if (fromEnd < boundaries) return pageCount - fromEnd;
    const isGap = (index === boundaries && before > 0) || (fromEnd === boundaries && before < spare);
    return isGap ? 'gap' : index + 1 + before;
  });
}
