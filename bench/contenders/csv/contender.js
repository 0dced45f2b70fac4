import { inventHomes, toCsv } from '../../homes.js';

export const contender =
  (read) =>
  ({ count }) => {
    // Decoded, so that the text is flat, as that of a file is.
    const text = new TextDecoder().decode(new TextEncoder().encode(toCsv(inventHomes(count))));
    let rows;
    const sum = (field) => rows.reduce((total, row) => total + row[field], 0);
    return {
      before: () => (rows = undefined),
      run: async () => void (rows = await read(text)),
      answer: () => ({
        count: rows.length,
        sums: ['price', 'bedrooms', 'area', 'yearBuilt', 'latitude'].map(sum),
        last: ['id', 'address', 'city', 'region'].map((field) => rows.at(-1)[field]),
      }),
    };
  };
