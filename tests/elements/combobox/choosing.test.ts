import { expect, nextFrame } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { focused, part, parts, record, textOf, until } from '../../support/observe.js';
import { itWithTouch } from '../../support/engine.js';
import { click, press, touch, type } from '../../support/user.js';
import { activeText, control, listed, mount, optionNamed, shownText, spoken, towns } from './support.js';

describe('select-only gable-combobox', () => {
  for (const [keys, active] of [
    [['ArrowDown'], 'Bergen'],
    [['ArrowDown', 'ArrowDown'], 'Bern'],
    [['ArrowDown', 'ArrowUp'], 'Bergen'],
    [['ArrowUp'], 'São Luís'],
    [['End', 'Home'], 'Bergen'],
    [['Enter', 'PageDown'], 'São Luís'],
    [['End', 'PageUp'], 'Bergen'],
    [['Alt+ArrowDown'], null],
    [['Space'], null],
  ] as const) {
    it(`opens at ${active} after ${keys}`, async () => {
      const combobox = await mount();
      await press(...keys);
      expect([control(combobox).ariaExpanded, activeText(combobox), combobox.value]).to.eql([
        'true',
        active,
        '',
      ]);
    });
  }

  for (const [text, active] of [
    ['l', 'Łódź'],
    ['bb', 'Bern'],
    ['sao l', 'São Luís'],
  ]) {
    it(`seeks ${active} for "${text}"`, async () => {
      const combobox = await mount();
      await type(text);
      expect(activeText(combobox)).to.equal(active);
    });
  }

  for (const [key, value] of [
    ['Enter', 'lodz'],
    ['Space', 'lodz'],
    ['Tab', 'lodz'],
    ['Alt+ArrowUp', 'lodz'],
    ['Escape', 'bern'],
  ]) {
    it(`closes with ${value} on ${key}`, async () => {
      const combobox = await mount('value="bern"');
      await press('ArrowDown', 'ArrowDown', key);
      expect([combobox.open, combobox.value]).to.eql([false, value]);
      expect(focused().localName).to.equal(key === 'Tab' ? 'button' : 'div');
    });
  }

  it('chooses by click, but not a disabled option, and not the same one twice', async () => {
    const combobox = await mount();
    const changes = record(combobox, 'change');
    await click(combobox);
    await click(optionNamed(combobox, 'Berlin'));
    expect([combobox.open, combobox.value]).to.eql([true, '']);
    await click(optionNamed(combobox, 'Bern'));
    await click(combobox);
    await click(optionNamed(combobox, 'Bern'));
    expect([combobox.open, shownText(combobox), changes.length]).to.eql([false, 'Bern', 1]);
    expect(focused()).to.equal(control(combobox));
  });

  itWithTouch('chooses by touch', async () => {
    const combobox = await mount();
    await touch.start(combobox);
    await touch.end();
    await touch.start(await until(() => optionNamed(combobox, 'Łódź')));
    await touch.end();
    await until(() => combobox.value === 'lodz');
  });

  it('closes on a second click, and on a click elsewhere', async () => {
    const combobox = await mount();
    for (const target of [combobox, [600, 400] as [number, number]]) {
      await click(combobox);
      expect(combobox.open).to.be.true;
      await click(target);
      expect(part(combobox, 'popup').matches(':popover-open')).to.be.false;
    }
  });

  it('clears by button and by key, and keeps the focus', async () => {
    const combobox = await mount('clearable value="bern" placeholder="Where?"');
    await click(part(combobox, 'clear'));
    expect([combobox.value, shownText(combobox), combobox.open]).to.eql(['', 'Where?', false]);
    combobox.value = 'bern';
    await press('Delete');
    expect(combobox.value).to.equal('');
  });

  it('treats an empty value as an "Any" choice, which `required` refuses', async () => {
    const combobox = await mount('required value="bern"', {
      options: [{ value: '', label: 'Any' }, ...towns],
    });
    expect(combobox.validity.valid).to.be.true;
    await press('Home', 'Enter', 'Enter');
    expect([combobox.value, shownText(combobox), textOf(part(combobox, 'selected'))]).to.eql([
      '',
      'Any',
      'Any',
    ]);
    expect([combobox.validity.valueMissing, control(combobox).ariaInvalid]).to.eql([true, 'true']);
  });
});

describe('filterable gable-combobox', () => {
  for (const [text, labels] of [
    ['LODZ', ['Łódź']],
    ['paulo sao', ['São Paulo']],
    ['er', ['Bergen', 'Berlin', 'Bern']],
    ['.*', []],
  ] as const) {
    it(`lists ${labels.length} for "${text}", and fires nothing`, async () => {
      const combobox = await mount('filterable');
      const events = record(combobox, 'input', 'change');
      await type(text);
      expect([listed(combobox), events]).to.eql([labels, []]);
      expect(spoken(combobox)).to.equal(['No matches', '1 option', '', '3 options'][labels.length]);
      await expectAccessible(combobox);
    });
  }

  it('prefers an option that starts with the text', async () => {
    const combobox = await mount('filterable', { options: ['New York', 'York Town'] });
    await type('york');
    await press('Enter');
    expect([combobox.value, shownText(combobox)]).to.eql(['York Town', 'York Town']);
  });

  for (const [attributes, text, value, shown] of [
    ['filterable', 'xyz', 'bern', 'Bern'],
    ['filterable', 'sao paulo', 'sao', 'São Paulo'],
    ['filterable', '', '', ''],
    ['allow-custom', ' Oslo ', 'Oslo', 'Oslo'],
    ['allow-custom', 'berlin', 'bern', 'Bern'],
  ]) {
    it(`${attributes} settles "${text}" as "${value}" on leaving`, async () => {
      const combobox = await mount(`${attributes} value="bern"`);
      await click(control(combobox));
      await press('Backspace');
      await type(text);
      await click([600, 400]);
      expect([combobox.value, shownText(combobox)]).to.eql([value, shown]);
    });
  }

  it('offers the typed text first with allow-custom', async () => {
    const combobox = await mount('allow-custom');
    await type('Berg');
    expect(listed(combobox)).to.eql(['Use “Berg”', 'Bergen']);
    await press('Enter');
    expect([combobox.value, shownText(combobox)]).to.eql(['Berg', 'Berg']);
  });

  it('drops typed text on Escape', async () => {
    const combobox = await mount('allow-custom value="bern"');
    await type('x');
    await press('Escape');
    expect([combobox.value, shownText(combobox)]).to.eql(['bern', 'Bern']);
  });

  it('submits its form on Enter, but not with the Enter that chooses', async () => {
    const combobox = await mount('filterable');
    const form = combobox.parentElement.appendChild(document.createElement('form'));
    form.append(combobox);
    form.onsubmit = () => false;
    const submits = record(form, 'submit');
    combobox.focus();
    await press('ArrowDown', 'Enter');
    expect(submits).to.be.empty;
    await press('Enter');
    expect(submits).to.have.length(1);
  });

  // No driver can work an input method, so these events are made by hand.
  for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
    it(`leaves a composition alone, ${JSON.stringify(init)}`, async () => {
      const combobox = await mount('filterable', { options: ['서울', '부산'] });
      const input = control(combobox);
      input.value = '서우';
      input.setSelectionRange(1, 2);
      input.dispatchEvent(new InputEvent('input', { isComposing: true }));
      await nextFrame();
      for (const key of ['Enter', 'Escape']) {
        input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, ...init }));
      }
      await nextFrame();
      expect([combobox.value, input.value, input.selectionStart, listed(combobox)]).to.eql([
        '',
        '서우',
        1,
        ['서울'],
      ]);
      expect(focused()).to.equal(input);
    });
  }
});

describe('multiple gable-combobox', () => {
  const chips = (combobox) => parts(combobox, 'chip').map(textOf);
  const three = { options: towns, values: ['bergen', 'bern', 'lodz'] };

  it('toggles options with the list open', async () => {
    const combobox = await mount('multiple');
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Space');
    expect([combobox.open, chips(combobox)]).to.eql([true, ['Bergen', 'Bern']]);
    await expectAccessible(combobox);
    await click(optionNamed(combobox, 'Bergen'));
    await press('End', 'Tab');
    expect(combobox.values).to.eql(['bern']);
  });

  it('adds typed values once each', async () => {
    const combobox = await mount('multiple allow-custom');
    for (const text of ['lodz', 'Oslo', 'lodz']) {
      await type(text);
      await press('Enter');
    }
    expect([combobox.values, shownText(combobox)]).to.eql([['lodz', 'Oslo'], '']);
  });

  it('removes a chip by click, says so, and keeps the focus', async () => {
    const combobox = await mount('multiple', three);
    await click(parts(combobox, 'remove')[1]);
    expect([chips(combobox), spoken(combobox), combobox.open]).to.eql([
      ['Bergen', 'Łódź'],
      'Bern removed',
      false,
    ]);
    expect(focused()).to.equal(control(combobox));
  });

  it('removes one chip for each key', async () => {
    const combobox = await mount('multiple filterable', three);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight');
    expect(focused().ariaLabel).to.equal('Remove Bern');
    await press('Delete');
    expect(combobox.values).to.eql(['bergen', 'lodz']);
    await type('x');
    await press('Backspace', 'Backspace');
    expect(combobox.values).to.eql(['bergen']);
  });
});
