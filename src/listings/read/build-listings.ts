import type { Listing } from '../listing.js';
import type { Mappings } from './columns/map-columns.js';
import { Cells, type Filler } from './fields/cells.js';
import { checkPrices } from './fields/check-prices.js';
import { areaFiller, bedroomsSource, fillLinks, fillTexts } from './fields/facts.js';
import { featuresFiller } from './fields/features.js';
import { homeFiller, identifyHomes } from './fields/identity.js';
import { endsWithSum, type Reason, reasonToDrop, reasonToSkip } from './fields/left-out.js';
import { reportLookalikes } from './fields/lookalikes.js';
import { availabilityFiller, feesFiller, listedByFiller } from './fields/market.js';
import { findOwnFields, findUnused, ownFiller } from './fields/own.js';
import { concealAddress } from './fields/place.js';
import { plainFillers } from './fields/plain.js';
import { Pricing } from './fields/pricing.js';
import { reportUnknownStates } from './fields/unknown-states.js';
import { reportUnobeyed } from './fields/unobeyed.js';
import type { Mapping, Role } from './knowledge/roles.js';
import { FIELDS } from './options.js';
import type { Reading } from './reading.js';
import { nameOf, type Row, type Table } from './table.js';
import type { ReadResult } from './types.js';

/** The roles that give a field which has no column of its own. */
const STAND_INS: Partial<Record<Role, Role[]>> = {
  price: ['rent', 'lowestPrice'],
  offer: ['isRental'],
  bathrooms: ['fullBaths', 'halfBaths'],
  address: ['streetNumber', 'street'],
  latitude: ['position'],
  longitude: ['position'],
  features: ['amenity'],
};
const LISTS: Role[] = ['images', 'floorPlans', 'tours', 'features', 'amenity'];

function describeFields(table: Table, mapping: Mapping): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const field of FIELDS) {
    const roles = mapping[field] ? [field] : (STAND_INS[field] ?? []);
    const used = roles.flatMap((role) => mapping[role]?.slice(0, LISTS.includes(role) ? undefined : 1) ?? []);
    // A constant of the feed comes from no column.
    const isRead = (column: number): boolean => table.derived?.get(column)?.length !== 0;
    if (used.some(isRead)) fields[field] = used.map((column) => nameOf(table, column)).join(' + ');
  }
  return fields;
}

/** Turns the rows of a mapped table into listings. */
export async function buildListings(
  table: Table,
  { mapping, core }: Mappings,
  reading: Reading,
): Promise<Required<ReadResult>> {
  const cells = new Cells(table, mapping, reading);
  const own = await findOwnFields(cells);
  const pricing = new Pricing(
    cells,
    await cells.decimalMarks('price', ['price', 'rent', 'lowestPrice', 'highestPrice', 'soldPrice']),
  );
  const fillHome = await homeFiller(cells);
  const optionalFillers: (Filler | undefined)[] = [
    ...(await plainFillers(cells)),
    mapping.lotArea && (await areaFiller(cells, 'lotArea')),
    availabilityFiller(cells),
    await feesFiller(cells),
    featuresFiller(cells),
    listedByFiller(cells),
    await ownFiller(cells, own),
  ];
  const fillers = optionalFillers.filter((fill) => fill !== undefined);

  const outOfTerm =
    (mapping.shownFrom ?? mapping.shownUntil) &&
    (await (await import('./fields/advert-term.js')).advertTerm(cells));

  const listings: Listing[] = [];
  const sources: number[] = [];
  const unpriced: Row[] = [];
  const leaveOut = ([code, because]: Reason): void =>
    reading.report(code, `left out, because ${because}.`, { row: cells.rowNumber });

  await reading.each(table.rows, (row, index) => {
    cells.moveTo(index);
    const skipped = reasonToSkip(cells) ?? outOfTerm?.(index);
    if (skipped) return leaveOut(skipped);

    const listing: Listing = { id: cells.text(mapping.id) ?? '', images: [] };
    fillTexts(listing, cells);
    fillLinks(listing, cells);
    pricing.fill(listing);
    fillHome(listing);
    for (const fill of fillers) fill(listing);
    if (cells.isAddressHidden) concealAddress(listing, cells);

    const dropped = reasonToDrop(listing, cells);
    if (dropped) return leaveOut(dropped);
    listings.push(listing);
    sources.push(index);
    if (listing.price === undefined && !cells.isPriceHidden && !pricing.isWritten) unpriced.push(row);
  });
  if (!table.records && endsWithSum(listings)) {
    listings.pop();
    cells.moveTo(sources.pop()!);
    leaveOut(['not-a-listing', 'it is a total']);
  }

  const formerIds = await identifyHomes(
    listings,
    sources,
    cells,
    core,
    (home) => home.price ?? pricing.ceilings.get(home),
  );
  await checkPrices(listings, sources, cells);
  const unused = await findUnused(cells, own);
  if (listings.length > 0) reportLookalikes(listings, unpriced, unused, cells);
  reportUnobeyed(unused, cells);
  await reportUnknownStates(sources, cells);

  reading.origin = { table, rows: sources };
  const fields = describeFields(table, mapping);
  const bedroomsIn = bedroomsSource(cells);
  if (bedroomsIn && listings.some(({ bedrooms }) => bedrooms !== undefined))
    fields.bedrooms = fields[bedroomsIn];
  const extra = Object.fromEntries(own.map(({ name, column, kind }) => [name, { column, kind }]));
  return { listings, fields, problems: reading.problems, extra, unused: [...unused.values()], formerIds };
}
