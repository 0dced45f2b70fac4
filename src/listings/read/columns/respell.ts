// Values that are put in a plainer form, in a column of their own. The core reading, and so each id, stays as it was.
import type { Role } from '../knowledge/roles.js';
import { type Cell, sampleColumn, type Value, valueOf, valuesOf } from '../table.js';
import { splitLinks } from '../values/links.js';
import { withoutExtraWords, WORDY_ROLES } from '../values/wordy.js';
import type { Choice } from './choice.js';
import { deriveColumn } from './derive.js';

/** What takes the place of a way to write a value. */
const REWRITES: [Role, RegExp, string | ((...parts: string[]) => string)][] = [
  ['bathrooms', /^(?:shared |private )?half[ -]bath.*/i, '0.5'],
  // Full baths and half ones: "2+1", "2/1", "2 full, 1 half", "2F 1H".
  [
    'bathrooms',
    /^(\d\d?) ?(?:[+/] ?([1-4])$|f\D{1,14}(\d) ?(?:h|part).*)/i,
    (_, full, added, half) => `${Number(full) + Number(added ?? half) / 2}`,
  ],
  ['bathrooms', /(?<=^\d) (?:\S+ )?y (?:1 |un )?medio.*/i, '.5'],
  // A database's mark for "not known".
  ['halfBaths', /^99$/, ''],
  ['area', /.*\((?:lot|plot|land)\)$/i, ''],
  // Québec's "pieds carrés" and "mètres carrés".
  ['area', /(?<=\d ?)pc\b.*/, 'sqft'],
  ['area', /(?<=\d ?)mc\b.*/, 'm²'],
  ['lotArea', /(?<=\d ?)pc\b.*/, 'sqft'],
  ['lotArea', /(?<=\d ?)mc\b.*/, 'm²'],
];
/** Korea's pyeong, which is Japan's tsubo and Taiwan's ping. */
const IN_PYEONG = /[ _(](?:py|pyeong|tsubo|ping)\)?$/i;

const NOT_A_PHOTO = /\.(?:pdf|docx?|xlsx?|zip|mp4|mov|webm)(?![\w.-])/i;
/** Photos as objects in JSON, as a list from PostgreSQL, as Airtable's "name.jpg (address)", or in HTML or Markdown. */
const WRAPPED_LINKS = /^\[?\s*\{|\(https?:[^()]*\)|<img |^wix:/;
/** Wix names a picture by a scheme of its own. */
const WIX_PICTURE = /wix:image:\/\/v1\/([^/]+)[^"]*/g;

function photosIn(cell: Cell): string[] {
  const linksIn = (text: string): string[] =>
    WRAPPED_LINKS.test(text)
      ? (text
          .replaceAll('\\/', '/')
          .replace(WIX_PICTURE, 'https://static.wixstatic.com/media/$1')
          .match(/https?:(?:(?!,https?:)[^\s"'()<>{}])+/g) ??
        text.match(/(?<=["'{,])[^"'{,]+\.(?:jpe?g|png|webp|avif)(?=["',}])/gi) ??
        [])
      : splitLinks(text);
  return valuesOf(cell)
    .flatMap((value) => linksIn(String(value)))
    .filter((link) => !NOT_A_PHOTO.test(link));
}

export async function respell({ table, rows, mapping, candidates, reading }: Choice): Promise<void> {
  const replaced = (source: number, pattern: RegExp, plain: (typeof REWRITES)[number][2]): Promise<number> =>
    deriveColumn(
      table,
      [source],
      (row) =>
        valueOf(row[source])
          ?.toString()
          .replace(pattern, plain as string),
      reading,
    );

  for (const [role, pattern, plain] of REWRITES) {
    const column = mapping[role]?.[0] ?? -1;
    if (sampleColumn(rows, column, 500).some((value) => pattern.test(`${value}`)))
      mapping[role] = mapping[role]!.with(0, await replaced(column, pattern, plain));
  }

  const [area = -1] = mapping.area ?? [];
  if (IN_PYEONG.test(table.columns[area]))
    mapping.area = [await replaced(area, /^[\d.]+$/, (size) => `${(Number(size) * 3.3058).toFixed(2)} m²`)];

  for (const role of WORDY_ROLES) {
    const { column, isSure } =
      candidates.find((each) => each.role === role && each.column === mapping[role]?.[0]) ?? {};
    if (column === undefined) continue;
    const plain = (value?: Value): Cell => value && withoutExtraWords(value, role, isSure!);
    if (sampleColumn(rows, column, 500).some((value) => plain(value) !== value))
      mapping[role] = mapping[role]!.with(
        0,
        await deriveColumn(table, [column], (row) => plain(valueOf(row[column])), reading),
      );
  }

  for (const [at, column] of mapping.images?.entries() ?? []) {
    const isMixed = (text: string): boolean => NOT_A_PHOTO.test(text) || WRAPPED_LINKS.test(text);
    if (rows.some((row) => isMixed(String(row[column] ?? ''))))
      mapping.images = mapping.images!.with(
        at,
        await deriveColumn(table, [column], (row) => photosIn(row[column]), reading),
      );
  }
}
