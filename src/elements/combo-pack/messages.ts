export const english = {
  submit: 'Submit',
  missing: 'Choose an option for {label}.',
  inverted: '{min} must not be more than {max}.',
  loading: 'Loading…',
  error: 'The menus could not be loaded.',
};

export type ComboPackMessage = keyof typeof english;
