// The right answer to a search over more homes than fit in memory: memorySource's, merged batch by batch.
import { memorySource } from '../../src/listings/index.js';
import { pagingOf } from '../../src/listings/query.js';
import { comparable } from '../../tests/listings/sources/oracle.js';

export class Expected {
  total = 0;
  /** The first matches so far, as far as the end of the page. */
  leaders = [];
  counts = {};
  ranges = {};

  constructor(readonly query) {}

  /** `source` holds the next batch. */
  async add(source) {
    const { offset, pageSize } = pagingOf(this.query);
    const fromStart = { page: 1, pageSize: offset + pageSize };
    const { total, items, facets } = await source.search({ ...this.query, ...fromStart });
    this.total += total;
    const merged = memorySource([...this.leaders, ...items], { locale: 'en' });
    this.leaders = (await merged.search({ sort: this.query.sort, ...fromStart })).items;

    const { ranges, ...counted } = facets;
    for (const [name, list] of Object.entries(counted)) {
      const counts = (this.counts[name] ??= new Map());
      for (const { value, count } of list) counts.set(value, (counts.get(value) ?? 0) + count);
    }
    for (const [name, { min, max }] of Object.entries(ranges)) {
      const known = this.ranges[name] ?? { min, max };
      this.ranges[name] = { min: Math.min(min, known.min), max: Math.max(max, known.max) };
    }
  }

  get answer() {
    const { total, leaders, counts, ranges, query } = this;
    const { page, offset, pageSize } = pagingOf(query, total);
    const facets = { ranges };
    for (const [name, map] of Object.entries(counts))
      facets[name] = Array.from(map, ([value, count]) => ({ value, count }));
    return comparable({ total, page, items: leaders.slice(offset, offset + pageSize), facets });
  }
}
