// Poliris, which French agencies' software writes for SeLoger: no header, and "!#" between quoted cells.
import type { Feed } from '../feeds/feed.js';
import type { Reading } from '../reading.js';
import type { Row, Table } from '../table.js';

/** By rank, from 1. The others, among them the owner's details and private remarks, are not read at all. */
const NAMES = {
  2: 'Référence',
  3: "Type d'annonce",
  4: 'Type de bien',
  5: 'Code postal',
  6: 'Ville',
  8: 'Adresse',
  11: 'Prix',
  16: 'Surface',
  17: 'Surface terrain',
  18: 'Pièces',
  19: 'Chambres',
  20: 'Libellé',
  21: 'Descriptif',
  23: 'Charges mensuelles',
  24: 'Étage',
  27: 'Année de construction',
  29: 'Salles de bain',
  30: "Salles d'eau",
  41: 'Ascenseur',
  43: 'Parkings',
  48: 'Terrasse',
  65: 'Piscine',
  84: 'Coup de cœur',
  104: 'Visite virtuelle',
  175: 'Identifiant technique',
  177: 'DPE',
  201: 'Prix masqué',
  298: 'Latitude',
  299: 'Longitude',
};
/** The first and last rank of each run of photos. */
const PHOTOS = [
  [85, 93],
  [164, 174],
  [264, 273],
];
/** Every record has at least the cells up to its description. */
const FEWEST_CELLS = 21;

const poliris: Feed = {
  paths: {
    id: ['Identifiant technique', 'Référence'],
    reference: ['Référence'],
    offer: ["Type d'annonce"],
    title: ['Libellé'],
    description: ['Descriptif'],
    parking: ['Parkings'],
    featured: ['Coup de cœur'],
    // The format has a town "to display", but says no such thing of these.
    address: [],
    latitude: [],
    longitude: [],
  },
  derived: {
    bathrooms: (text) => `${Number(text('Salles de bain') ?? 0) + Number(text("Salles d'eau") ?? 0)}`,
    // "VI" and "NS" say that there is none.
    energyRating: (text) => text('DPE')?.replace(/^(?:VI|NS)$/, ''),
    rentPeriod: (text) => (/^location$/i.test(text("Type d'annonce") ?? '') ? 'month' : undefined),
  },
  areaUnit: 'm2',
  currency: 'EUR',
  hasDecimalPoint: true,
};

function toRow(cells: string[]): Row {
  const photos = PHOTOS.flatMap(([first, last]) => cells.slice(first - 1, last)).filter(Boolean);
  return [...Object.keys(NAMES).map((rank) => cells[Number(rank) - 1]), photos];
}

export async function readPoliris(text: string, reading: Reading): Promise<Table> {
  const table: Table = {
    columns: [...Object.values(NAMES), 'Photos'],
    rows: [],
    rowNumbers: [],
    feed: poliris,
  };
  // A description may hold line breaks, but no quotes.
  const records = text.trim().split(/(?<=")(?:!#)?\s*[\r\n]\s*(?="[^"]*"!#)/);
  reading.enforce('rows', records.length);
  await reading.each(records, (record, index) => {
    const cells = record.split('!#').map((cell) => cell.replace(/^"|"$/g, ''));
    if (cells.length < FEWEST_CELLS)
      return reading.report('bad-row', `left out, because it has only ${cells.length} cells.`, {
        row: index + 1,
      });
    table.rows.push(toRow(cells));
    table.rowNumbers.push(index + 1);
  });
  return table;
}
