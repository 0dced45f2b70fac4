export const english = { label: 'Scrollable content' };

export type ScrollbarMessage = keyof typeof english;
