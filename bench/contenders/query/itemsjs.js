import itemsjs from 'itemsjs';
import { pageSize } from '../../homes.js';
import { contender, eachFacet } from './contender.js';

export default contender((homes) => {
  // It has no field to search, but with its text search off it would ignore `filter`.
  const index = itemsjs(homes, {
    searchableFields: [],
    aggregations: eachFacet(() => ({ conjunction: false, size: 20 })),
    sortings: {
      price: { field: 'price', order: 'asc' },
      '-price': { field: 'price', order: 'desc' },
      '-area': { field: 'area', order: 'desc' },
    },
  });
  return ({ region, minPrice, maxPrice, minBedrooms, maxBedrooms, sort }) => {
    const { pagination, data } = index.search({
      per_page: pageSize,
      sort,
      filters: { region, bedrooms: [minBedrooms, maxBedrooms] },
      filter: ({ price }) => price >= minPrice && price <= maxPrice,
    });
    return {
      total: pagination.total,
      items: data.items,
      facets: () =>
        eachFacet((name) => data.aggregations[name].buckets.map((each) => [each.key, each.doc_count])),
    };
  };
});
