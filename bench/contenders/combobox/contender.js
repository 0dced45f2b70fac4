import { nextFrame, settle } from '../settle.js';

const words = ['Alder', 'Beacon', 'Ferry', 'Kiln', 'Meadow', 'Quarry', 'Rowan'];

/** A new combobox is given its options, opened, and then filtered. Its rows are read at once after each step. */
export const contender =
  ({ create, open, inputOf, rowsOf }) =>
  ({ count }) => {
    const options = Array.from({ length: count }, (_, index) => ({
      value: `${index}`,
      label: `${words[index % words.length]} Street ${index}`,
    }));
    let box;
    const firstRows = async () => {
      await settle([box]);
      return rowsOf(box)
        .slice(0, 5)
        .map((row) => row.textContent.trim());
    };
    return {
      async before() {
        document.body.replaceChildren((box = create()));
        await nextFrame();
        inputOf(box).focus();
      },
      async run(turn) {
        open(box, options);
        const opened = await firstRows();
        inputOf(box).value = words[turn % words.length].slice(0, 4).toLowerCase();
        inputOf(box).dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
        const filtered = await firstRows();
        if (!filtered.length) throw new Error('The list shows no rows.');
        return { opened, filtered };
      },
    };
  };
