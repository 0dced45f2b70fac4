// What a visitor can pick in a field, whatever the control.
import { endsOf } from '../../../listings/fields/access.js';
import { dayText, today } from '../../../listings/fields/days.js';
import { fold } from '../../../listings/fold.js';
import { isWithin } from '../../../listings/query.js';
import type { FieldFilter, RangeFilter } from '../../../listings/source.js';
import { isAlike } from '../../../search/alike.js';
import { filterValueText, valueText } from '../../shared/field-wording.js';
import type { Wording } from '../../shared/wording.js';
import { isStandard, isTally, type FilterData } from './filter-data.js';

export interface Choice {
  label: string;
  /** The filter of this choice alone. */
  filter: FieldFilter;
  count?: number;
  isChosen: boolean;
}

const mostRooms = 4;
const recentDays = [1, 3, 7, 14, 30, 90];

/** Names such as towns or features. Two spellings of one name are one choice. */
function nameChoices(words: Wording, data: FilterData): Choice[] {
  const { field, counts = [], allCounts, showsCounts } = data;
  const chosen = Array.isArray(data.filter) ? data.filter : [];
  const files = isStandard(field, 'region') ? data.regionFiles : [];
  const byKey = new Map<string, { name: string; count?: number }>();
  const add = (value: unknown, count?: number): void => {
    const key = fold(`${value}`);
    byKey.set(key, { name: byKey.get(key)?.name ?? `${value}`, count });
  };
  for (const name of files) add(name);
  if (!allCounts) for (const code of field.choices ?? []) add(code);
  // A place narrows to the one around it. Other lists keep every choice, so that they do not jump about.
  if (!field.within) for (const { value } of allCounts ?? []) add(value, 0);
  for (const { value, count } of counts) add(value, count);
  // One that no home has stays, so that it can be removed.
  for (const name of chosen) if (!byKey.has(fold(name))) add(name, allCounts && 0);

  const chosenKeys = chosen.map(fold);
  const choices = [...byKey].map(([key, { name, count }]) => ({
    label: valueText(words, field, name),
    filter: [name],
    count: showsCounts ? count : undefined,
    isChosen: chosenKeys.includes(key),
  }));
  const rank = ({ filter: [code] }: { filter: string[] }): number => field.choices?.indexOf(code) ?? 0;
  return files.length
    ? choices
    : choices.sort((a, b) => rank(a) - rank(b) || words.compare(a.label, b.label));
}

function flagChoices(words: Wording, { field, filter, counts, showsCounts }: FilterData): Choice[] {
  return [true, false].map((flag) => ({
    label: valueText(words, field, flag),
    filter: flag,
    count: showsCounts && counts ? (counts.find(({ value }) => value === flag)?.count ?? 0) : undefined,
    isChosen: filter === flag,
  }));
}

/** These ranges, and the active one if it is another. */
function rangeChoices(
  { filter: active, counts, showsCounts }: FilterData,
  ranges: RangeFilter[],
  label: (range: RangeFilter) => string,
): Choice[] {
  const isOffered = !active || ranges.some((range) => isAlike(range, active));
  return [...ranges, ...(isOffered ? [] : [active as RangeFilter])].map((filter) => {
    const { min, max } = filter as { min?: number; max?: number };
    const within = counts?.filter(({ value }) => isWithin(value as number, min, max));
    const count = showsCounts ? within?.reduce((sum, each) => sum + each.count, 0) : undefined;
    return { label: label(filter), filter, count, isChosen: isAlike(filter, active) };
  });
}

function tallyChoices(words: Wording, data: FilterData): Choice[] {
  const { field, allCounts } = data;
  const numbers = Array.from({ length: mostRooms }, (_, index) => index + 1);
  const text = (range: RangeFilter): string => filterValueText(words, field, range);
  if (!endsOf(field).includes('max')) {
    const atLeast = numbers.map((min) => ({ min }));
    return rangeChoices(data, atLeast, text);
  }
  if (allCounts?.some(({ value }) => value === 0)) numbers.unshift(0);
  const more = { min: mostRooms + 1 };
  return rangeChoices(data, [...numbers.map((each) => ({ min: each, max: each })), more], (range) =>
    range === more ? words.text('moreThan', { value: mostRooms }) : text(range),
  );
}

function recentChoices(words: Wording, data: FilterData): Choice[] {
  const ranges = recentDays.map((days) => ({ min: dayText(today() - days) }));
  return rangeChoices(data, ranges, (range) => {
    const count = recentDays[ranges.findIndex((each) => each === range)];
    if (!count) return filterValueText(words, data.field, range);
    return words.text(count === 1 ? 'sinceYesterday' : 'lastDays', { count });
  });
}

export function choicesOf(words: Wording, data: FilterData): Choice[] {
  const { field } = data;
  if (field.kind === 'flag') return flagChoices(words, data);
  if (field.kind === 'date') return recentChoices(words, data);
  return isTally(field) ? tallyChoices(words, data) : nameChoices(words, data);
}

/** The filter after a choice among several is ticked or cleared. Yes and no together filter nothing. */
export function toggled(choices: Choice[], choice: Choice): FieldFilter | undefined {
  const chosen = choices.filter((each) => each.isChosen !== (each === choice));
  if (Array.isArray(choice.filter)) return chosen.flatMap(({ filter }) => filter as string[]);
  return chosen.length === 1 ? chosen[0].filter : undefined;
}

/** What it is called when nothing is chosen. */
export function anyText(words: Wording, { field }: FilterData): string {
  if (field.kind === 'date') return words.text('anyTime');
  const places = { region: 'allRegions', city: 'allCities', district: 'allDistricts' } as const;
  return words.text((!field.isOwn && places[field.name as keyof typeof places]) || 'any');
}
