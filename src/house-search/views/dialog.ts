// What the filter sheet and the details have in common as native dialogs.

/** Shows each rendered dialog. One that has lost its modality, by a move of its host, gets it back. */
export function showDialogs(root: ParentNode): void {
  for (const dialog of root.querySelectorAll<HTMLDialogElement>('dialog[part]:not(:modal)')) {
    dialog.removeAttribute('open');
    if (dialog.isConnected) dialog.showModal();
  }
}

/**
 * Listeners for a dialog that is open for as long as it is rendered. `dismiss` must stop the rendering: `close`
 * comes a task late, and an update before it would show the dialog again.
 */
export function dismissal(dismiss: () => void): (event: Event) => void {
  return (event) => {
    // The dialogs have no padding, so a press on the element itself is on its backdrop.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    dismiss();
  };
}
