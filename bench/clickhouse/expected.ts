import { memorySource } from '../../src/listings/index.js';
import { pagingOf } from '../../src/listings/query.js';
import { comparable } from '../../tests/listings/sources/oracle.js';
import { letters, mark, rename } from './copies.js';

/** What a query asks of one copy, in the originals' names. Another copy's names then match nothing. */
function ofCopy(query, letter) {
  const original = (names) => names?.map((name) => name.replace(mark + letter, mark));
  return { ...query, ids: original(query.ids), region: original(query.region), city: original(query.city) };
}

/** The right answer over all the copies: that of `originals`, a memorySource, for each of them, merged. */
export async function expectedAnswer(originals, query) {
  const { offset, pageSize } = pagingOf(query);
  const leaders = [];
  const counts = {};
  const facets = {};
  let total = 0;

  for (const letter of letters) {
    const result = await originals.search({ ...ofCopy(query, letter), page: 1, pageSize: offset + pageSize });
    const { ranges, ...counted } = result.facets;
    total += result.total;
    facets.ranges = ranges;
    for (const home of result.items)
      leaders.push({ ...home, id: rename(home.id, letter), city: rename(home.city, letter) });
    for (const [name, list] of Object.entries(counted)) {
      const sums = (counts[name] ??= new Map());
      for (const { value, count } of list) {
        const key = rename(`${value}`, letter);
        sums.set(key, (sums.get(key) ?? 0) + count);
      }
    }
  }

  for (const [name, sums] of Object.entries(counts))
    facets[name] = Array.from(sums, ([value, count]) => ({ value, count }));
  const merged = memorySource(leaders, { locale: 'en' });
  const { page, items } = await merged.search({ sort: query.sort, page: query.page, pageSize });
  return comparable({ total, page, items, facets });
}
