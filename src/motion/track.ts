import { accessorOf, type Accessor, type Part, type Value } from './properties/registry.js';

function bezier(points: number[], t: number): number {
  for (let count = points.length - 1; count; count--) {
    for (let i = 0; i < count; i++) points[i] += (points[i + 1] - points[i]) * t;
  }
  return points[0];
}

/** One property on its way from a start value to an end value. */
export class Track {
  readonly name: string;
  start: Value;
  end: Value;
  /** Bézier control points between the start and the end. */
  controls?: number[];
  round?: boolean;

  private readonly group: string;
  private readonly accessor?: Accessor;
  /** Where the end last changed, and how far the value then was from its new course. */
  private pivot = 0;
  private offset = 0;

  constructor(
    private readonly target: object,
    [name, end, group]: Part,
  ) {
    this.name = name;
    this.group = group;
    this.accessor = accessorOf(target, name);
    this.end = end;
    this.start = this.read();
    this.check(end);
    this.check(this.start, 'its current value ');
  }

  /** Whether this is the named property, or a part of it. */
  is(name: string): boolean {
    return name === this.name || name === this.group;
  }

  check(value: Value, role = ''): Value {
    const isColor = typeof this.end === 'string' && globalThis.CSS?.supports('color', this.end);
    if (isColor ? CSS.supports('color', `${value}`) : Number.isFinite(value)) return value;
    const hint = /^(blur|glow|drop|bevel|fe[A-Z])|Matrix/.test(this.name) ? ' Call registerFilters()?' : '';
    throw new TypeError(
      `Cannot tween "${this.name}": ${role}${value} is not a ${isColor ? 'colour' : 'number'}.${hint}`,
    );
  }

  read(): Value {
    return this.accessor ? this.accessor.get() : (this.target as Record<string, Value>)[this.name];
  }

  /** Forgets any change of course, and starts from this value. */
  begin(start = this.read()): void {
    this.start = start;
    this.pivot = this.offset = 0;
  }

  /** Heads for a new end without a jump: the gap to the new course closes over the time that is left. */
  aim(end: Value, progress: number, eased: number): void {
    this.end = end;
    if (progress % 1 === 0) return;
    const current = this.read();
    this.pivot = progress;
    if (typeof current === 'string') this.start = current;
    else this.offset = current - this.onCourse(eased);
  }

  draw(progress: number, eased: number): void {
    const value = progress === 1 ? this.end : progress === 0 ? this.start : this.between(progress, eased);
    if (this.accessor) this.accessor.set(value);
    else (this.target as Record<string, Value>)[this.name] = value;
  }

  private onCourse(eased: number): number {
    const start = this.start as number;
    const end = this.end as number;
    return this.controls ? bezier([start, ...this.controls, end], eased) : start + (end - start) * eased;
  }

  private between(progress: number, eased: number): Value {
    const { pivot } = this;
    if (typeof this.end === 'string') {
      const share = pivot ? (progress - pivot) / (1 - pivot) : eased;
      return `color-mix(in srgb,${this.start},${this.end} ${Math.max(0, Math.min(share, 1)) * 100}%)`;
    }
    let value = this.onCourse(eased);
    if (pivot) value += this.offset * Math.min(progress / pivot, (1 - progress) / (1 - pivot));
    return this.round ? Math.round(value) : value;
  }
}
