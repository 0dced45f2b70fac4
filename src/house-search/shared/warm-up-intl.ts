import { nextTask } from '../../listings/next-task.js';

/** The first `NumberFormat` of a process loads the tables of all three, which makes a long task. */
const steps: (() => unknown)[] = [
  () => new Intl.Locale('en').maximize(),
  () => new Intl.Collator(),
  () => new Intl.NumberFormat(),
];

/** Has `Intl` load its tables a task at a time, before a control's first render would load them all. */
export function warmUpIntl(): void {
  for (const step of steps.splice(0)) void nextTask().then(step);
}
