export const english = {
  minimum: 'Minimum',
  maximum: 'Maximum',
  thumb: '{label}: {end}',
  span: '{start} – {end}',
};

export type SliderMessage = keyof typeof english;
