import { expect, fixture, nextFrame } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { focused, part, parts, record, textOf, until } from '../../support/observe.js';
import { click, press, type } from '../../support/user.js';
import { activeOption, activeText, control, listed, mount, shownText, spoken, towns } from './support.js';

describe('gable-combobox options', () => {
  it('reads children, and follows their changes', async () => {
    const combobox = await mount(
      '',
      {},
      `<optgroup label="North"><option value="o" selected data-count="1200" data-map-file="o.xml">Oslo</option></optgroup>
       <optgroup label="South" disabled><option>Rome</option></optgroup>`,
    );
    expect(combobox.selectedOptions[0]).to.deep.include({ value: 'o', data: { mapFile: 'o.xml' } });
    await press('End');
    expect([listed(combobox), activeText(combobox)]).to.eql([['Oslo 1,200', 'Rome'], 'Oslo 1,200']);
    await expectAccessible(combobox);
    combobox.querySelector('option').firstChild.nodeValue = 'Christiania';
    combobox.lastElementChild.replaceWith(new Option('Bonn'));
    await nextFrame();
    expect([listed(combobox), shownText(combobox)]).to.eql([['Christiania 1,200', 'Bonn'], 'Christiania']);
  });

  it('gathers the members of a group', async () => {
    const options = ['A1', 'B1', 'A2'].map((label) => ({ value: label, label, group: label[0] }));
    const combobox = await mount('', { options });
    await press('Enter');
    expect(parts(combobox, 'option').map((o) => o.closest('[role=group]').ariaLabel + textOf(o))).to.eql([
      'AA1',
      'AA2',
      'BB1',
    ]);
    expect(parts(combobox, 'group-label').map(textOf)).to.eql(['A', 'B']);
  });

  it('keeps a value that arrives before its option, or outlives it', async () => {
    const combobox = await mount('', { value: 'lodz' });
    for (const options of [towns, []]) {
      combobox.options = options;
      await nextFrame();
      expect([combobox.value, shownText(combobox)]).to.eql(['lodz', 'Łódź']);
    }
  });

  it('keeps focus, text, list and active option when the options are replaced', async () => {
    const combobox = await mount('filterable');
    await type('ber');
    await press('ArrowDown');
    combobox.options = towns.slice(1).map((town) => ({ ...town, count: 7 }));
    await nextFrame();
    expect([shownText(combobox), listed(combobox), activeText(combobox)]).to.eql([
      'ber',
      ['Berlin 7', 'Bern 7'],
      'Bern 7',
    ]);
    expect(focused()).to.equal(control(combobox));
  });

  it('names what is wrong with bad options, and keeps the old ones', async () => {
    const combobox = await mount();
    expect(() => (combobox.options = 'a' as never)).to.throw('must be an array');
    expect(() => (combobox.options = ['a', {}] as never)).to.throw('index 1');
    expect(combobox.options).to.eql(towns);
  });

  it('shows markup as text, and takes its own messages', async () => {
    const combobox = await mount('filterable', { options: ['<b>x</b>'], messages: { empty: 'Nada' } });
    await type('x');
    expect(listed(combobox)).to.eql(['<b>x</b>']);
    await type('x');
    expect(textOf(part(combobox, 'status'))).to.equal('Nada');
  });
});

describe('gable-combobox provider', () => {
  async function remote(debounce = 0) {
    const calls = [];
    const provider = (text, { signal }) =>
      new Promise((resolve, reject) => calls.push({ text, signal, resolve, reject }));
    const combobox = await mount('', { provider, debounce });
    const asked = (text) => until(() => calls.find((call) => call.text === text && !call.signal.aborted));
    return { combobox, calls, asked };
  }

  it('aborts the old request, ignores its answer, and never touches the text', async () => {
    const { combobox, asked } = await remote();
    await type('b');
    const first = await asked('b');
    await type('e');
    const second = await asked('be');
    expect([first.signal.aborted, spoken(combobox)]).to.eql([true, 'Loading…']);
    second.resolve([{ value: '1', label: 'Bern' }]);
    first.resolve(['Stale']);
    await nextFrame();
    expect([listed(combobox), shownText(combobox)]).to.eql([['Bern'], 'be']);
    await press('Enter');
    expect([combobox.value, shownText(combobox)]).to.eql(['1', 'Bern']);
  });

  it('waits out the debounce, and answers a filter that was changed and undone', async () => {
    const { combobox, calls, asked } = await remote();
    await type('b');
    (await asked('b')).resolve(['Bern']);
    combobox.debounce = 1e6;
    await type('xy');
    await press('Enter', 'Backspace');
    expect([combobox.value, combobox.open]).to.eql(['', true]);
    combobox.debounce = 0;
    await press('Backspace');
    await until(() => calls.length === 2);
    calls[1].resolve(['Bern']);
    await nextFrame();
    expect([calls.map(({ text }) => text), activeText(combobox)]).to.eql([['b', 'b'], 'Bern']);
  });

  it('shows the error and empty states, and recovers', async () => {
    const { combobox, asked } = await remote();
    const errors = record(combobox, 'gable-error');
    await press('ArrowDown');
    (await asked('')).reject(new Error('Down'));
    await nextFrame();
    expect([spoken(combobox), errors[0].detail.error.message]).to.eql([
      'The options could not be loaded.',
      'Down',
    ]);
    await type('z');
    (await asked('z')).resolve([]);
    await nextFrame();
    expect(textOf(part(combobox, 'status'))).to.equal('No matches');
  });

  it('uses a new provider from the next question, so that a template may make one on each render', async () => {
    const { combobox, asked } = await remote();
    await type('b');
    const old = await asked('b');
    combobox.provider = () => [{ value: 'new', label: 'New' }];
    await nextFrame();
    old.resolve(['Old']);
    await until(() => listed(combobox)[0] === 'Old');
    await type('e');
    await until(() => listed(combobox)[0] === 'New');
  });

  it('aborts when it is removed', async () => {
    const { combobox, asked } = await remote();
    await type('b');
    const { signal } = await asked('b');
    combobox.remove();
    expect([signal.aborted, combobox.open]).to.eql([true, false]);
  });
});

describe('gable-combobox list', () => {
  const many = Array.from({ length: 50_000 }, (_, i) => ({
    value: `${i}`,
    label: `Plot ${i}`,
    group: `Block ${Math.floor(i / 1000)}`,
  }));

  function isShowing(combobox, option) {
    const { x, top, bottom } = option.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) =>
      option.contains(combobox.shadowRoot.elementFromPoint(x + 20, y)),
    );
  }

  it('renders only the rows in view of 50,000, with their position and count', async () => {
    const combobox = await mount('value="31234"', { options: many });
    for (const [key, position] of [
      ['Enter', 31_235],
      ['End', 50_000],
      ['PageUp', 49_990],
      ['Home', 1],
    ] as const) {
      await press(key);
      const option = activeOption(combobox);
      expect([option.ariaPosInSet, option.ariaSetSize]).to.eql([`${position}`, '50000']);
      expect(isShowing(combobox, option), key).to.be.true;
      expect(listed(combobox).length).to.be.below(40);
    }
    await expectAccessible(combobox);
  });

  it('draws every row in view after a fling, and keeps the active one', async () => {
    const combobox = await mount('', { options: many });
    await press('ArrowDown');
    const listbox = part(combobox, 'listbox');
    for (const scrollTop of [1e7, 777_777, 0, 900_000]) {
      listbox.scrollTop = scrollTop;
      await nextFrame();
      const { x, top, bottom } = listbox.getBoundingClientRect();
      for (let y = top + 5; y < bottom - 2; y += 18) {
        expect(combobox.shadowRoot.elementFromPoint(x + 30, y).closest('.row'), `${scrollTop}`).to.exist;
      }
      expect(activeText(combobox)).to.equal('Plot 0');
    }
  });

  it('shows the matches after filtering from far down', async () => {
    const combobox = await mount('filterable', { options: many });
    await press('ArrowUp');
    await type('499');
    expect(isShowing(combobox, activeOption(combobox))).to.be.true;
    expect(activeText(combobox)).to.equal('Plot 499');
  });

  it('escapes a small dialog, which Escape leaves open', async () => {
    const combobox = await mount();
    const dialog = await fixture<HTMLDialogElement>(
      '<dialog style="overflow: hidden; rotate: 0deg"></dialog>',
    );
    dialog.append(combobox);
    dialog.showModal();
    await click(combobox);
    expect(isShowing(combobox, parts(combobox, 'option').at(-1))).to.be.true;
    await press('Escape');
    expect([combobox.open, dialog.open]).to.eql([false, true]);
  });

  it('flips above a field at the bottom, and follows it', async () => {
    const combobox = await mount('style="position: fixed; bottom: 10px"');
    await click(combobox);
    const gap = () =>
      combobox.getBoundingClientRect().top - part(combobox, 'popup').getBoundingClientRect().bottom;
    expect(gap()).to.be.closeTo(4, 1);
    combobox.style.bottom = '90px';
    await until(() => Math.abs(gap() - 4) < 1);
  });
});
