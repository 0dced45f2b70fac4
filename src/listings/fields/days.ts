const millisecondsPerDay = 86_400_000;

/** The days since 1970 of a text that starts as `2026-03-09` does, or `NaN`. */
export function dayNumber(day: string): number {
  return Date.parse(day.slice(0, 10)) / millisecondsPerDay;
}

/** The end of a range as a number: a day is its `dayNumber`. */
export function endNumber(end: number | string | undefined): number | undefined {
  return end == null ? undefined : isDay(end) ? dayNumber(end) : +end;
}

/** The `dayNumber` of the date where the user is. */
export function today(): number {
  const now = new Date();
  return dayNumber(new Date(+now - now.getTimezoneOffset() * 60_000).toISOString());
}

export function dayText(number: number): string {
  return new Date(number * millisecondsPerDay).toISOString().slice(0, 10);
}

/** Whether a value is a day of the calendar, written as `2026-03-09`. */
export function isDay(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(value)) return false;
  // Only the last days of a month can be missing from it.
  return value.slice(8) <= '28' || new Date(value).getUTCDate() === +value.slice(8);
}
