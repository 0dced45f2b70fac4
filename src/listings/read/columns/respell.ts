// Values that are put in a plainer form, in a column of their own. The core reading, and so each id, stays as it was.
import { decodeEntities } from '../../sanitize.js';
import type { Role } from '../knowledge/roles.js';
import { NUMBER_WORDS } from '../knowledge/words.js';
import { type Cell, type Row, sampleColumn, type Value, valueOf, valuesOf } from '../table.js';
import { splitLinks } from '../values/links.js';
import { withoutExtraWords, WORDY_ROLES } from '../values/wordy.js';
import { type Choice, replaceColumn } from './choice.js';
import { deriveColumn } from './derive.js';

/** Further ways to write "no value". Among the blanks of `table.ts`, they would change ids. */
const NOT_STATED =
  /^(?:(?:\S+ )?(?:not?|n[aã]o|non|nicht|sin|sem) (?:disclos|availab|especific|inform|encontr|dispon|indic|defin|rense|precis|précis|angeg|found|provid|stated|given|listed|dato|data|specif)\S*|inexistente|desconocid[oa]|indefinid[oa]|belirtilmemiş|не указано?)$/i;
const PLACES: Role[] = ['address', 'street', 'streetNumber', 'city', 'district', 'region', 'postcode'];
/** Text that came out of a web page may still have these. */
const ENTITY = /&#?\w{2,7};/g;

/** A way to write a value, and what takes its place. */
type Rewrite = [Role, RegExp, string | ((...parts: string[]) => string)];

const TEXT_REWRITES: Rewrite[] = [
  ...[...PLACES, 'type' as const].map((role): Rewrite => [role, NOT_STATED, '']),
  ...[...PLACES, 'title' as const].map((role): Rewrite => [role, ENTITY, decodeEntities]),
  ['city', /^\p{Extended_Pictographic}\ufe0f? ?|[ ,]+$/gu, ''],
  // A spreadsheet's mark for text.
  ['postcode', /^'/, ''],
  ['address', /^[ ,]+|[ ,]+$/g, ''],
];

const NUMBER_REWRITES: Rewrite[] = [
  ['price', ENTITY, decodeEntities],
  ['rent', ENTITY, decodeEntities],
  ['bathrooms', /^(?:shared |private )?half[ -]bath.*/i, '0.5'],
  // Full baths and half ones: "2+1", "2/1", "2 full, 1 half", "2F 1H".
  [
    'bathrooms',
    /^(\d\d?) ?(?:[+/] ?([1-4])$|f\D{1,14}(\d) ?(?:h|part).*)/i,
    (_, full, added, half) => `${Number(full) + Number(added ?? half) / 2}`,
  ],
  ['bathrooms', /(?<=^\d) (?:\S+ )?y (?:1 |un )?medio.*/i, '.5'],
  [
    'bathrooms',
    /^(one|two|three|four|five) ?point ?five.*/i,
    (_, whole) => `${NUMBER_WORDS.indexOf(whole.toLowerCase()) + 0.5}`,
  ],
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

const NOT_A_PHOTO =
  /\.(?:pdf|docx?|xlsx?|zip|mp4|mov|webm)(?![\w.-])|\/\/(?:www\.|my\.)?(?:youtu\.?be|vimeo|matterport)\b/i;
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

async function rewrite({ table, rows, mapping, reading }: Choice, rewrites: Rewrite[]): Promise<void> {
  for (const [role, pattern, plain] of rewrites) {
    const [source = -1] = mapping[role] ?? [];
    const matches = (value?: Value): boolean => value !== undefined && `${value}`.search(pattern) >= 0;
    if (!sampleColumn(rows, source, 500).some(matches)) continue;
    const rewritten = (row: Row): Cell => {
      const value = valueOf(row[source]);
      return matches(value) ? `${value}`.replace(pattern, plain as string) : value;
    };
    const column = await deriveColumn(table, [source], rewritten, reading);
    // Parts of a place that share a column go on sharing one.
    replaceColumn(mapping, PLACES.includes(role) ? PLACES : [role], source, column);
  }
}

/** Comes last, since the steps that look for a town need the columns as they are named. */
export function respellTexts(choice: Choice): Promise<void> {
  return rewrite(choice, TEXT_REWRITES);
}

export async function respell(choice: Choice): Promise<void> {
  const { table, rows, mapping, candidates, reading } = choice;
  await rewrite(choice, NUMBER_REWRITES);
  if (IN_PYEONG.test(table.columns[mapping.area?.[0] ?? -1]))
    await rewrite(choice, [['area', /^[\d.]+$/, (size) => `${(Number(size) * 3.3058).toFixed(2)} m²`]]);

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
