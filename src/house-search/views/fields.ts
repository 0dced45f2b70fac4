// The fields of the filters, made from the data, and the change to the query that each value means.
import type { ComboPackField, ComboPackValue } from '../../elements/combo-pack/index.js';
import type { ComboboxOption } from '../../elements/combobox/index.js';
import { toNumber } from '../../foundation/attributes.js';
import { fold } from '../../listings/fold.js';
import { isWithin } from '../../listings/query.js';
import type { FacetCount, Query } from '../../listings/source.js';
import type { HouseSearchMessage } from '../messages.js';
import { readBedrooms, readList, writeBedrooms, writeList } from '../query-text.js';
import type { Session } from '../session.js';
import { roundSteps, yearSteps } from '../steps.js';

export interface Field extends ComboPackField {
  value: string;
  meaning(value: string): Query;
}

/** What a source without facets is assumed to charge. */
const usualPrices = { sale: { min: 50_000, max: 3_000_000 }, rent: { min: 300, max: 8000 } };
const longList = 12;

/** The change that the visitor made to one of these fields. */
export function changeIn(fields: Field[], values: ComboPackValue): Query {
  return Object.assign(
    {},
    ...fields.map((field) => values[field.name] !== field.value && field.meaning(`${values[field.name]}`)),
  );
}

/** Region, town, price and bedrooms. */
export function mainFields(session: Session): Field[] {
  const { overview } = session.searcher;
  const ranges = overview?.facets?.ranges;
  const prices = ranges ? ranges.price : usualPrices[session.offer];
  const places = [...nameField(session, 'region', 'allRegions'), ...nameField(session, 'city', 'allCities')];
  const range = rangeFields(session, 'minPrice', 'maxPrice', prices && roundSteps(prices), (price) =>
    session.words.money(price),
  );
  const bedrooms = bedroomsField(session);
  // The sheet has two columns, and the prices belong on one row.
  return session.layout.narrow && places.length === 1
    ? [...places, ...bedrooms, ...range]
    : [...places, ...range, ...bedrooms];
}

/** What lies under "More filters". */
export function moreFields(session: Session): Field[] {
  const { words, searcher } = session;
  const { area, yearBuilt } = searcher.overview?.facets?.ranges ?? {};
  return [
    ...bathroomsField(session),
    ...nameField(session, 'type', 'any'),
    ...rangeFields(session, 'minArea', 'maxArea', area && roundSteps(area), (value) => words.area(value)),
    ...rangeFields(session, 'minYear', 'maxYear', yearBuilt && yearSteps(yearBuilt), (year) =>
      words.year(year),
    ),
  ];
}

/** Counts are shown only where they answer the query as it stands. */
function hasCounts({ host, data }: Session): boolean {
  return !(host.manual && data.isRemote);
}

function nameField(session: Session, name: 'region' | 'city' | 'type', all: HouseSearchMessage): Field[] {
  const { host, data, searcher, words } = session;
  const everything = searcher.overview?.facets?.[name];
  const files = name === 'region' ? data.regions : [];
  const chosen = host.query[name];
  // Without facets a town can still be typed.
  const typed = name === 'city' && !everything && !data.regions.length;
  if (!files.length && !typed && (everything?.length ?? 0) < 2 && !(name === 'city' && data.regions.length))
    return [];

  const counts = searcher.facets?.[name] ?? [];
  const byKey = new Map<string, ComboboxOption>();
  const add = (value: string, count?: number): void => {
    const key = fold(value);
    const label = byKey.get(key)?.label ?? value;
    byKey.set(key, { value: writeList([label])!, label, count: hasCounts(session) ? count : undefined });
  };
  for (const file of files) add(file);
  // Towns narrow to the region. The short lists keep every option, so that they do not jump about.
  if (name !== 'city') for (const { value } of everything ?? []) add(value, 0);
  for (const { value, count } of counts) add(value, count);

  const options = [...byKey.values()];
  const { compare } = new Intl.Collator(words.locale);
  if (!files.length) options.sort((a, b) => compare(a.label, b.label));
  const match = chosen?.length === 1 ? byKey.get(fold(chosen[0])) : undefined;
  const value = match?.value ?? writeList(chosen) ?? '';
  if (chosen && !match)
    options.unshift({
      value,
      label: chosen.join(', '),
      count: chosen.length === 1 && everything ? 0 : undefined,
    });

  const filterable = typed || (everything?.length ?? 0) > longList;
  return [
    {
      name,
      label: words.text(name),
      placeholder: words.text(all),
      options: filterable ? options : [{ value: '', label: words.text(all) }, ...options],
      filterable,
      clearable: filterable,
      allowCustom: typed,
      value,
      // A town lies in one region, so another region starts afresh.
      meaning: (text) => ({ [name]: readList(text), ...(name === 'region' && text && { city: undefined }) }),
    },
  ];
}

type Bound = 'minPrice' | 'maxPrice' | 'minArea' | 'maxArea' | 'minYear' | 'maxYear';

function rangeFields(
  session: Session,
  min: Bound,
  max: Bound,
  steps: number[] | undefined,
  word: (value: number) => string,
): Field[] {
  if (!steps) return [];
  return [min, max].map((name) => {
    const chosen = session.host.query[name];
    const values = [...new Set([...steps, chosen ?? steps[0]])].sort((a, b) => a - b);
    const open = session.words.text(name === min ? 'noMinimum' : 'noMaximum');
    return {
      name,
      label: session.words.text(name),
      options: [
        { value: '', label: open },
        ...values.map((value) => ({ value: `${value}`, label: word(value) })),
      ],
      minOf: name === min ? max : undefined,
      value: `${chosen ?? ''}`,
      meaning: (text) => ({ [name]: toNumber(text) }),
    };
  });
}

function roomOptions(
  session: Session,
  choices: (string | undefined)[],
  label: (choice: string) => string,
  counts?: FacetCount<number>[],
): ComboboxOption[] {
  const options = [...new Set(choices)].flatMap((value) => {
    if (!value) return [];
    const { minBedrooms: min, maxBedrooms: max } = readBedrooms(value);
    const count = counts?.reduce(
      (sum, rooms) => sum + (isWithin(rooms.value, min, max) ? rooms.count : 0),
      0,
    );
    return { value, label: label(value), count: hasCounts(session) ? count : undefined };
  });
  return [{ value: '', label: session.words.text('any') }, ...options];
}

function bedroomsField(session: Session): Field[] {
  const { host, searcher, words } = session;
  const everything = searcher.overview?.facets?.bedrooms;
  if (everything?.length === 0) return [];
  const value = writeBedrooms(host.query) ?? '';
  const studio = everything?.some((rooms) => rooms.value === 0) ? '0' : undefined;
  const label = (choice: string): string => {
    const { minBedrooms: min, maxBedrooms: max } = readBedrooms(choice);
    if (choice === '5+') return words.text('moreThan', { value: 4 });
    return choice === '0' ? words.text('studio') : words.range(min, max);
  };
  const options = roomOptions(
    session,
    [studio, '1', '2', '3', '4', '5+', value],
    label,
    searcher.facets?.bedrooms,
  );
  return [{ name: 'bedrooms', label: words.text('bedrooms'), options, value, meaning: readBedrooms }];
}

function bathroomsField(session: Session): Field[] {
  const { host, searcher, words } = session;
  if (searcher.overview?.facets?.bathrooms?.length === 0) return [];
  const value = host.bathrooms === undefined ? '' : `${host.bathrooms}+`;
  const label = (choice: string): string => words.range(parseFloat(choice), undefined);
  const options = roomOptions(session, ['1+', '2+', '3+', '4+', value], label, searcher.facets?.bathrooms);
  const meaning = (text: string): Query => ({ minBathrooms: readBedrooms(text).minBedrooms });
  return [{ name: 'bathrooms', label: words.text('bathrooms'), options, value, meaning }];
}
