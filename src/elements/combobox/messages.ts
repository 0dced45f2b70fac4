export const english = {
  clear: 'Clear',
  remove: 'Remove {label}',
  removed: '{label} removed',
  custom: 'Use “{text}”',
  loading: 'Loading…',
  empty: 'No matches',
  error: 'The options could not be loaded.',
  results: { one: '{count} option', other: '{count} options' },
  required: 'Choose an option.',
};

export type ComboboxMessage = keyof typeof english;
