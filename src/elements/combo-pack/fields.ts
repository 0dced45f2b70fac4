// The rules between the fields of a pack. No DOM.
import { toNumber } from '../../foundation/attributes.js';
import { isOffered, toOptions, toValues, type ComboboxOption } from '../combobox/options.js';

export interface ComboPackField {
  /** The field's key in the pack's value. */
  name: string;
  label: string;
  options: ComboboxOption[];
  placeholder?: string;
  filterable?: boolean;
  clearable?: boolean;
  allowCustom?: boolean;
  multiple?: boolean;
  required?: boolean;
  disabled?: boolean;
  /** The value until the pack is given another. */
  value?: string | string[];
  /** The name of the field on whose value the options depend. */
  parent?: string;
  /** The name of the field that this one must not exceed. */
  minOf?: string;
}

/** A string for each field, or an array of them for a `multiple` field. */
export type ComboPackValue = Record<string, string | string[]>;

/** The values of each field, by name. */
export type Choices = Map<string, string[]>;

/** Checks a list of fields from outside. */
export function toFields(list: unknown): ComboPackField[] {
  if (!Array.isArray(list)) throw new TypeError(`Fields must be an array, not ${typeof list}.`);
  const names = new Set<string>();
  return list.map((field: ComboPackField, index) => {
    if (!field?.name) throw new TypeError(`The field at index ${index} has no name.`);
    if (names.has(field.name)) throw new TypeError(`Two fields are named "${field.name}".`);
    names.add(field.name);
    return { ...field, label: field.label ?? field.name, options: toOptions(field.options ?? []) };
  });
}

/**
 * The choices without those that their parent rules out, down every chain of linked fields.
 * Where the options do not say, a value stays, unless the user has just changed its parent, `edited`.
 */
export function fitting(fields: ComboPackField[], choices: Choices, edited?: string): Choices {
  const result = new Map(choices);
  const narrow = (field: ComboPackField, parentWasCleared: boolean): void => {
    const values = result.get(field.name) ?? [];
    const parentValues = result.get(field.parent!) ?? [];
    const kept = values.filter((value) => {
      if (!parentValues.length) return !parentWasCleared;
      const known = field.options.filter((option) => option.value === value);
      if (!known.length || !field.options.some(({ parent }) => parent)) return field.parent !== edited;
      return known.some((option) => isOffered(option, parentValues));
    });
    if (kept.length === values.length) return;
    result.set(field.name, kept);
    for (const child of fields) if (child.parent === field.name) narrow(child, true);
  };
  for (const field of fields) if (field.parent) narrow(field, false);
  return result;
}

export function toValue(fields: ComboPackField[], choices: Choices): ComboPackValue {
  return Object.fromEntries(
    fields.map(({ name, multiple }) => {
      const values = toValues(choices.get(name));
      return [name, multiple ? values : (values[0] ?? '')];
    }),
  );
}

/** The option of each of a field's values. A value without one is its own label. */
export function chosenOptions({ name, parent, options }: ComboPackField, choices: Choices): ComboboxOption[] {
  const offered = options.filter((option) => isOffered(option, choices.get(parent!) ?? []));
  return choices.get(name)!.map((value) => offered.find((o) => o.value === value) ?? { value, label: value });
}

/** Whether a minimum exceeds its maximum: as numbers, or else by their order in the minimum's list. */
export function isInverted(field: ComboPackField, choices: Choices): boolean {
  const pair = [field.name, field.minOf!].map((name) => choices.get(name)?.[0]);
  const [min, max] = pair.map(toNumber);
  if (min !== undefined && max !== undefined) return min > max;
  const [first, second] = pair.map((value) => field.options.findIndex((option) => option.value === value));
  return second >= 0 && first > second;
}
