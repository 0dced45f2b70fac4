import { memorySource } from 'gable-elements/listings';
import { contender, eachFacet } from './contender.js';

export default contender((homes) => {
  const source = memorySource(homes);
  return async (query) => {
    const { total, items, facets } = await source.search(query);
    return {
      total,
      items,
      facets: () => eachFacet((name) => facets[name].map(({ value, count }) => [value, count])),
    };
  };
});
