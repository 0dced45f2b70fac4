export const sortFields = ['price', 'bedrooms', 'bathrooms', 'area', 'yearBuilt', 'city'] as const;
export type SortField = (typeof sortFields)[number];

export interface SortKey {
  field: SortField;
  descending: boolean;
}

const aliases = new Map([
  ['year', 'yearBuilt'],
  ['town', 'city'],
]);

/** The keys of a `Query.sort`, without repeats. Throws a `RangeError` for a key that is not known. */
export function parseSort(sort?: string): SortKey[] {
  const keys: SortKey[] = [];
  for (const word of (sort?.trim() || 'price').split(/\s*,\s*/)) {
    const name = word.replace(/^-/, '');
    const field = sortFields.find((known) => known === (aliases.get(name) ?? name));
    if (!field) throw new RangeError(`Cannot sort by "${word}". The keys are ${sortFields.join(', ')}.`);
    if (!keys.some((key) => key.field === field)) keys.push({ field, descending: word !== name });
  }
  return keys;
}

/** The one spelling of a sort. */
export function formatSort(keys: SortKey[]): string {
  return keys.map(({ field, descending }) => (descending ? '-' : '') + field).join();
}
