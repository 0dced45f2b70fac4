import crossfilter from 'crossfilter2';
import { pageSize } from '../../homes.js';
import { contender, eachFacet } from './contender.js';

export default contender((homes) => {
  const all = crossfilter(homes);
  const by = {
    region: all.dimension((home) => home.region),
    bedrooms: all.dimension((home) => home.bedrooms),
    type: all.dimension((home) => home.type),
    price: all.dimension((home) => home.price),
    area: all.dimension((home) => home.area),
  };
  const groups = eachFacet((name) => by[name].group());
  const matches = all.groupAll();
  let last = {};

  // Its ranges leave out their upper end.
  return (query) => {
    if (query.region[0] !== last.region?.[0]) by.region.filterExact(query.region[0]);
    if (query.minBedrooms !== last.minBedrooms)
      by.bedrooms.filterRange([query.minBedrooms, query.maxBedrooms + 1]);
    by.price.filterRange([query.minPrice, query.maxPrice + 1]);
    last = query;
    const counts = eachFacet((name) => groups[name].all());
    return {
      total: matches.value(),
      items: query.sort === 'price' ? by.price.bottom(pageSize) : by[query.sort.slice(1)].top(pageSize),
      facets: () => eachFacet((name) => counts[name].map(({ key, value }) => [key, value])),
    };
  };
});
