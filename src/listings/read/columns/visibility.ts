// Columns that keep a home from the public, though only their values show it, and one that only seems to.
import { PUBLISHED, UNPUBLISHED } from '../knowledge/words.js';
import { type Row, sampleColumn, share, valueOf } from '../table.js';
import { readAnswer } from '../values/plain.js';
import { stateWords } from '../values/states.js';
import { addColumns, type Choice, takenColumns } from './choice.js';
import { settleDraftMarks } from './draft-marks.js';
import { isForeign, matchName } from './match-name.js';
import { ATTACHMENTS } from './misnamed.js';
import { spaceOut } from './name-words.js';
import { settleSwitches } from './switches.js';

/** "Pending" in these is not under offer, but not yet shown. */
const OF_THE_SITE =
  /^(?:(?:web ?site|web|online|display|visib\w+|advert|page) ?stat\w+|approval|moderation)$/;
export const OF_REVIEW = /^(?:is.?)?(?:admin|verif|review|moderat|approv|publi|workflow|record)/i;
const REVIEWED = /^(?:(?:un)?published|draft|approved|verified|rejected)$/i;
/** A road may be private and an alarm inactive, so these need a name that is about the advert. */
const SAID_OF_MUCH =
  /^(?:priva|internal|ina[ckt]|not active|dis|de[sa]|off|susp|(?:on )?hold|incompl|rej|conce|baja)/;
const OF_THE_ADVERT = /stat|stage|estad|situa|portal|web|site|audience|moderat/;
const FIRM = /agency|brokerage|company|professional|business|dealer|agencia|agence|inmobiliaria|gewerblich/i;
const SELLER = /seller|advertiser|vendor|lister|posted|listed.?by/i;
const BY_OWNER = /^(?:private|owner|individual|particul|privat|fsbo)/i;

/** In a table from WordPress, "Status" is that of the post, where "pending" means "not published". */
function settlePostStatus({ rows, mapping, given, candidates }: Choice): void {
  const isOfPosts = (column: number): boolean => sampleColumn(rows, column).includes('publish');
  const statuses = candidates.filter(({ role }) => role === 'status').map(({ column }) => column);
  const ofPosts = statuses.filter(isOfPosts);
  if (ofPosts.length === 0 || 'visibility' in given) return;
  addColumns(mapping, 'visibility', ...ofPosts);
  const [other] = statuses.filter((column) => !isOfPosts(column));
  if (other !== undefined && !('status' in given)) mapping.status = [other];
}

/** A file may have several statuses, and any of them may take a home down. */
function settleOtherStatuses({ table, rows, mapping, given, candidates }: Choice): void {
  const taken = takenColumns(mapping);
  for (const [column, name] of table.columns.entries()) {
    const isOfSite =
      OF_THE_SITE.test(spaceOut(name).trim()) &&
      !sampleColumn(rows, column).some((value) => /sold|let|rent|sale/i.test(`${value}`));
    const isStatus = isOfSite || (!taken.has(column) && /stat(?:us|e)\W*$/i.test(name));
    if (!isStatus || isForeign(name) || ATTACHMENTS.test(name)) continue;
    const isOfReview = OF_REVIEW.test(name) || /^stat(?:us|e)$/i.test(name);
    const role =
      isOfSite || (isOfReview && sampleColumn(rows, column).some((value) => REVIEWED.test(`${value}`)))
        ? 'visibility'
        : candidates.some(
            (each) => each.column === column && each.role === 'status' && each.isSure && !name.includes('.'),
          ) && 'availability';
    if (role && !(role in given) && !('status' in given)) addColumns(mapping, role, column);
  }
}

/** Whether a column's values are all ways to be shown or not, with some of each. */
function holdsPublications(rows: Row[], column: number, name: string): boolean {
  const isKnown = (text: string): unknown => PUBLISHED.exact(text) ?? UNPUBLISHED.exact(text);
  if (!sampleColumn(rows, column, 3).map(stateWords).every(isKnown)) return false;
  const texts = sampleColumn(rows, column, 500).map(stateWords);
  const takesDown = (text: string): unknown =>
    UNPUBLISHED.exact(text) && (OF_THE_ADVERT.test(name) || !SAID_OF_MUCH.test(text));
  return share(texts, isKnown) >= 0.9 && texts.some(takesDown) && texts.some((text) => PUBLISHED.exact(text));
}

/** Whatever its name, a column of "published" and "draft" says which homes are shown, and so may one called "Listed". */
function settleByAnswers({ table, rows, mapping, given }: Choice): void {
  // A "State" may have been taken for the region.
  const taken = takenColumns({ ...mapping, region: [] });
  for (const [column, name] of table.columns.entries()) {
    if (taken.has(column) || !/^(?:(?:data|attributes|fields|listing|property|flags)\.)?[^.]*$/.test(name))
      continue;
    const count = (answer: string): number =>
      share(sampleColumn(rows, column, 500), (value) => readAnswer(value) === answer);
    // Few homes are listed buildings, and most are listed for sale.
    if (/(?:^|\.)(?:is.?)?listed\W*$/i.test(name) && count('yes') > count('no')) {
      if (!('showListing' in given)) addColumns(mapping, 'showListing', column);
    } else if (
      !('visibility' in given) &&
      holdsPublications(rows, column, spaceOut(name)) &&
      !/add?res|price|map|phone/i.test(name) &&
      !isForeign(name)
    ) {
      addColumns(mapping, 'visibility', column);
      if (mapping.region?.[0] === column) delete mapping.region;
    }
  }
}

/** A "status" of true and false switches a home on and off. Numbers could be any codes. */
function settleBooleanStatus({ table, rows, mapping }: Choice): void {
  const column = table.columns.findIndex((name) => /^status$/i.test(name));
  const values = column < 0 ? [] : sampleColumn(rows, column);
  if (values.length === 0 || !values.every((value) => /^(?:true|false)$/i.test(`${value}`))) return;
  addColumns(mapping, 'showListing', column);
  if (mapping.status?.[0] === column) mapping.status = [];
}

/** The column that a bare "Private" goes with, where it plainly tells of the seller or of a garden. */
function subjectOfPrivate({ table, rows }: Choice, column: number): string | undefined {
  const answerIn = (row: Row, at: number): string | undefined => readAnswer(valueOf(row[at]) ?? '');
  const lacks = (at: number) => (row: Row) => valueOf(row[at]) === undefined || answerIn(row, at) === 'no';
  const ticked = rows.filter((row) => answerIn(row, column) === 'yes');
  const others = rows.filter((row) => answerIn(row, column) !== 'yes');
  // One home proves nothing.
  if (ticked.length < 2 || others.length === 0) return undefined;
  const isExactlyTicked = (test: (row: Row) => boolean): boolean => ticked.every(test) && !others.some(test);

  return table.columns.find((name, at) => {
    if (FIRM.test(name) && isExactlyTicked(lacks(at))) return true;
    if (SELLER.test(name)) return isExactlyTicked((row) => BY_OWNER.test(`${row[at]}`));
    // A question about the garden is answered only for the homes that have one.
    const isFeature = at === column - 1 && matchName(name).some(({ role }) => role === 'amenity');
    return (
      isFeature &&
      rows.some(lacks(at)) &&
      rows.some((row) => answerIn(row, column) === 'no') &&
      rows.every((row) => lacks(at)(row) === (answerIn(row, column) === undefined))
    );
  });
}

function settlePrivate(choice: Choice): void {
  const { table, mapping, reading } = choice;
  const at = mapping.hideListing?.find((each) => /^private\W*$/i.test(table.columns[each]));
  const subject = at !== undefined && subjectOfPrivate(choice, at);
  if (!subject) return;
  mapping.hideListing = mapping.hideListing!.filter((each) => each !== at);
  const column = table.columns[at];
  const message = `"${column}" goes with "${subject}", so it hides no home. To make it do so, call it "Hidden".`;
  reading.report('assumed-column', message, { column });
}

export async function settleVisibility(choice: Choice): Promise<void> {
  settlePostStatus(choice);
  settleBooleanStatus(choice);
  settleOtherStatuses(choice);
  settleByAnswers(choice);
  settlePrivate(choice);
  await settleSwitches(choice);
  await settleDraftMarks(choice);
}
