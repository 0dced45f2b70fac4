import { builtInProperty } from './built-in.js';

/** A number, or a CSS colour. */
export type Value = number | string;

/** A property that is read and written through functions. */
export interface SpecialProperty<Target = never> {
  get(target: Target, ...parameters: never[]): Value;
  set(target: Target, value: never, ...parameters: never[]): void;
  /** Passed on to `get` and `set`, followed by any that the name carries, as in `'name:first:second'`. */
  parameters?: unknown[];
}

/** A property that stands for several others. */
export interface Splitter<Target = never> {
  split(value: never, target: Target): Record<string, unknown>;
}

export interface Accessor {
  get(): Value;
  set(value: Value): void;
}

const registry = new Map<string, SpecialProperty | Splitter>();

/** Teaches `tween` a property name, for every target. */
export function registerProperty<Target>(
  name: string,
  property: SpecialProperty<Target> | Splitter<Target>,
): void {
  const { get, set, split } = (property ?? {}) as Partial<SpecialProperty & Splitter>;
  if (typeof split !== 'function' && (typeof get !== 'function' || typeof set !== 'function')) {
    throw new TypeError(`The property "${name}" needs get and set functions, or a split function.`);
  }
  registry.set(name, property);
}

/** A name with its value, and the name that it was split from. */
export type Part = [name: string, value: Value, group: string];

/** The values, with each splitter replaced by its parts. */
export function split(target: object, values: object = {}, group?: string): Part[] {
  return Object.entries(values).flatMap(([name, value]): Part[] => {
    const property = registry.get(name);
    // A plain field wins over a splitter, so that `{ blur: 4 }` still works on a settings object.
    return property && 'split' in property && typeof target[name as never] !== 'number'
      ? split(target, property.split(value as never, target as never), group ?? name)
      : [[name, value, group ?? name]];
  });
}

/** How to reach a property. Nothing for a plain field. */
export function accessorOf(target: object, name: string): Accessor | undefined {
  const [base, ...named] = name.split(':');
  const property = registry.get(base);
  if (!property || 'split' in property) return builtInProperty(target as HTMLElement, name);
  const parameters = [...(property.parameters ?? []), ...named] as never[];
  return {
    get: () => property.get(target as never, ...parameters),
    set: (value) => property.set(target as never, value as never, ...parameters),
  };
}
