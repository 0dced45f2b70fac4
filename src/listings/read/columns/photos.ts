import { fillOf, isWritten, type Row, sampleColumn, share, valuesOf } from '../table.js';
import { isImageLink, isWebLink, looksLikeLink, splitLinks } from '../values/links.js';
import { type Choice, isOpen, takenColumns } from './choice.js';
import { isSerialised } from './evidence.js';
import { isForeign, matchName } from './match-name.js';
import { nameKey, spaceOut } from './name-words.js';

/** Pictures, but not photos of the home. */
const OTHER_PICTURES =
  /logo|icon|avatar|maklare|megler|asesor|advisor|consultant|banner|brand|badge|plan|layout|grundriss|\bmaps?\b|street ?view|satellite|\bepc|energy|graph\b|chart|\bqr|video|tour(?!l)|document|passport|signature|scan\b|\bkeys?\b|flag|profile|placeholder|caption|\balt\b|title(?! (?:image|photo|pic))/;
const SMALL = /thumb|small|tiny|mini|low|preview|medium/i;
const LARGE = /large|full|original|high|big/i;

/** Whether a column's name allows it to hold photos of the home. */
export function mayHoldPhotos(name: string): boolean {
  return !isForeign(name) && !OTHER_PICTURES.test(spaceOut(name));
}

function linksIn(row: Row, column: number): string[] {
  return valuesOf(row[column]).flatMap((value) => splitLinks(String(value)));
}

/** What is left of a photo's address without its folder, size and format. */
function photoName(link: string): string {
  const file = link.split('?')[0].split('/').at(-1)!;
  return file
    .replace(/\.\w{3,4}$/, '')
    .replace(/[-_](?:max_)?\d+x\d+|[-_]w\d+-h\d+|[-_](?:thumb|small|medium|large)\w*/gi, '');
}

/** Whether a column mostly repeats the photos of another, in another size. */
function isOtherSize(column: number, chosen: number, rows: Row[]): boolean {
  const both = rows.filter((row) => row[column] && row[chosen]).slice(0, 20);
  const resizes = (row: Row): boolean => {
    const [link = ''] = linksIn(row, column);
    const others = linksIn(row, chosen);
    return !others.includes(link) && others.some((other) => photoName(other) === photoName(link));
  };
  return share(both, resizes) > 0.5;
}

/** A link inside a list of plans, tours or photos is one of them, whatever its own key: `floorplans.plan.filename`. */
export function settleNestedLinks(choice: Choice): void {
  const { table, rows, mapping } = choice;
  for (const role of table.records ? (['floorPlans', 'tours', 'images'] as const) : []) {
    if (!isOpen(choice, role)) continue;
    const taken = takenColumns(mapping);
    const isNamed = (step: string): boolean =>
      matchName(step).some((match) => match.role === role && match.isSure);
    const column = table.columns.findIndex(
      (name, at) =>
        !taken.has(at) &&
        name.split('.').slice(0, -1).some(isNamed) &&
        (role === 'images' ? mayHoldPhotos(name) : !isForeign(name) && !/thumb/i.test(name)) &&
        share(sampleColumn(rows, at, 20), (value) => looksLikeLink(value) && /\./.test(`${value}`)) >= 0.7,
    );
    if (column >= 0) mapping[role] = [column];
  }
}

/**
 * Finds photos by their addresses, whatever their key. Of the sizes that nested records give each photo, it keeps the
 * largest, and it leaves out the pictures of a side object that few records have.
 */
export function settlePhotos({ table, rows, mapping, given, candidates }: Choice): void {
  if ('images' in given) return;
  const { columns } = table;
  const named = mapping.images ?? [];
  const taken = takenColumns(mapping);
  const holdsImages = (column: number): boolean => share(sampleColumn(rows, column, 20), isImageLink) >= 0.7;
  // A link that is named vaguely and leads to a picture is not the listing's page.
  if (!('url' in given) && mapping.url && holdsImages(mapping.url[0])) {
    taken.delete(mapping.url[0]);
    const other = candidates.find(
      ({ role, column }) => role === 'url' && !taken.has(column) && !holdsImages(column),
    );
    mapping.url = other ? [other.column] : [];
  }
  const found = [...columns.keys()].filter(
    (column) =>
      !taken.has(column) &&
      isWritten(table, column) &&
      !table.hiddenColumns?.has(column) &&
      holdsImages(column) &&
      mayHoldPhotos(columns[column]),
  );
  if (!table.records) {
    const more = named.length > 0 ? found.filter((column) => !SMALL.test(columns[column])) : found;
    const isNew = (column: number): boolean =>
      ![...named, ...more.filter((other) => other < column)].some((other) =>
        isOtherSize(column, other, rows),
      );
    // Objects with no picture in them are films and tours.
    const isOtherMedia = (column: number): boolean =>
      named.length > 1 &&
      share(
        sampleColumn(rows, column),
        (value) => isSerialised(value) && !/jpe?g|png|webp|photo|image/i.test(`${value}`),
      ) > 0.7;
    mapping.images = [...named.filter((column) => !isOtherMedia(column)), ...more.filter(isNew)].sort(
      (a, b) => a - b,
    );
    return;
  }

  const worth = (column: number): number => {
    const name = columns[column];
    // Being large only breaks a tie, since some photos may have no large copy.
    const size = LARGE.test(name) ? 1.001 : SMALL.test(name) ? 0.3 : 1;
    const links = sampleColumn(rows, column, 5);
    // A bare file name may be only what the photo was called when it was uploaded.
    const wholeness = links.some(isWebLink)
      ? 1
      : links.some((link) => `${link}`.includes('/'))
        ? 0.02
        : 0.005;
    return rows.reduce((sum, row) => sum + valuesOf(row[column]).length, 0) * size * wholeness;
  };
  const [best, ...others] = [...named, ...found]
    .map((column) => ({ column, worth: worth(column) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ column }) => column);
  if (best === undefined) return;
  const holder = (column: number): string => columns[column].replace(/\.[^.]*$/, '');
  const stem = (column: number): string => nameKey(columns[column]).replace(/\d+/g, '');
  const isList = (column: number): boolean => rows.some((row) => typeof row[column] === 'object');
  const isCover = (column: number): boolean => /\.(?:cover|hero|portada|capa)$/i.test(columns[column]);
  const chosen = [best];
  for (const column of others) {
    const isNumbered = stem(column) === stem(best) && !isList(column) && !/\d{3}/.test(columns[column]);
    const fillsGaps =
      (named.includes(column) || isList(column)) && !rows.some((row) => row[column] && row[best]);
    const isAnother =
      fillOf(rows, column) >= fillOf(rows, best) / 2 &&
      !SMALL.test(columns[column]) &&
      !chosen.some(
        (other) =>
          (holder(other) === holder(column) &&
            isList(other) === isList(column) &&
            !isCover(other) &&
            !isCover(column)) ||
          (isList(other) && isList(column)) ||
          isOtherSize(column, other, rows),
      );
    if (isNumbered || fillsGaps || isAnother) chosen.push(column);
  }
  // A lone photo is the cover.
  mapping.images = chosen.sort((a, b) => Number(isList(a)) - Number(isList(b)) || a - b);
}
