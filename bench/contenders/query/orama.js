import { create, insertMultiple, search } from '@orama/orama';
import { pageSize } from '../../homes.js';
import { contender } from './contender.js';

export default contender(async (homes) => {
  const index = create({
    schema: { region: 'enum', type: 'enum', bedrooms: 'number', price: 'number', area: 'number' },
  });
  await insertMultiple(index, homes, homes.length);
  return async ({ region, minPrice, maxPrice, minBedrooms, maxBedrooms, sort }) => {
    const { count, hits, facets } = await search(index, {
      where: {
        region: { eq: region[0] },
        price: { between: [minPrice, maxPrice] },
        bedrooms: { between: [minBedrooms, maxBedrooms] },
      },
      sortBy: { property: sort.replace('-', ''), order: sort.startsWith('-') ? 'DESC' : 'ASC' },
      // It would need another search for each facet that is counted without its own filter, and is spared them.
      facets: { type: {} },
      limit: pageSize,
    });
    return {
      total: count,
      items: hits.map(({ document }) => document),
      facets: () => ({ type: Object.entries(facets.type.values) }),
    };
  };
});
