export const english = {
  label: 'Context menu',
  copyLink: 'Copy link',
  print: 'Print',
  back: 'Back',
  forward: 'Forward',
  reload: 'Reload',
  fullScreen: 'Full screen',
  exitFullScreen: 'Exit full screen',
};

export type ContextMenuMessage = keyof typeof english;
