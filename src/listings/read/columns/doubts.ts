import type { Mapping, Role } from '../knowledge/roles.js';
import type { Reading } from '../reading.js';
import { sourcesOf, type Table } from '../table.js';
import type { ListingField } from '../types.js';
import { type Candidate, takenColumns } from './choice.js';
import { areaUnitInName } from './hints.js';

const MOST_RIVALS = 3;

/** Says which choices of a column could have gone another way. */
export function reportDoubts(
  chosen: Map<Role, Candidate>,
  candidates: Candidate[],
  mapping: Mapping,
  table: Table,
  reading: Reading,
): void {
  const doubt = (field: ListingField, { column }: Candidate, message: string): void => {
    const name = table.columns[column];
    reading.report('assumed-column', `"${name}" ${message} Set fields.${field} to choose.`, {
      column: name,
      field,
    });
  };
  const price = chosen.get('price') ?? (mapping.price ? undefined : chosen.get('rent'));
  if (price) {
    const used = mapping[price.role]?.flatMap((column) => sourcesOf(table, column));
    const rivals = candidates
      .filter(({ role, column, isSure }) => role === price.role && isSure && !used?.includes(column))
      .slice(0, MOST_RIVALS)
      .map(({ column }) => `"${table.columns[column]}"`);
    if (rivals.length > 0)
      doubt('price', price, `was taken for the price, rather than ${rivals.join(' or ')}.`);
    else if (
      !price.isExact ||
      price.score < 70 ||
      (!price.isSure && /\./.test(table.columns[price.column]))
    ) {
      doubt('price', price, 'was taken for the price.');
    }
  }
  const area = chosen.get('area');
  if (area && !area.isExact) {
    const taken = takenColumns(mapping).add(area.column);
    const rival = candidates
      .filter(({ role, column, score }) => role === 'area' && score === area.score && !taken.has(column))
      .map(({ column }) => table.columns[column])
      .find(
        (name) => !/max/i.test(name) && areaUnitInName(name) === areaUnitInName(table.columns[area.column]),
      );
    if (rival) doubt('area', area, `was taken for the area, rather than "${rival}".`);
  }
  const listedAt = chosen.get('listedAt');
  if (listedAt && listedAt.nameScore < 60) doubt('listedAt', listedAt, 'was taken for the day of listing.');
  const [bedrooms, rooms] = [chosen.get('bedrooms'), chosen.get('rooms')];
  if (bedrooms?.isExact && bedrooms.score < 65)
    doubt('bedrooms', bedrooms, 'was taken for bedrooms, though it may count all rooms.');
  if (rooms && !mapping.bedrooms && reading.options.fields?.bedrooms === undefined)
    doubt('bedrooms', rooms, 'counts all rooms, so it was not taken for bedrooms.');
}
