import { create } from 'storybook/theming/create';

/** The look of Storybook's own frame and pages. */
export const look = create({
  base: 'light',
  brandTitle: 'Gable',
  colorPrimary: '#0b6b5d',
  colorSecondary: '#0b6b5d',
  barSelectedColor: '#0b6b5d',
  barHoverColor: '#0b6b5d',
  appBg: '#f6f8f7',
  fontBase: 'Inter, system-ui, sans-serif',
});
