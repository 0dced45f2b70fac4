// What every form control promises. A new control joins by adding a row.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/elements/combo-pack/index.js';
import '../../src/elements/slider/index.js';
import { expectAccessible } from '../support/axe.js';
import { focused, record } from '../support/observe.js';
import { click, press } from '../support/user.js';

const options = '<option>a</option><option>b</option><option>c</option>';
const pickNext = ['ArrowDown', 'ArrowDown', 'Enter'];

/** `keys` take a control from `initial` to `edited`; `set` gives `assigned`. Each is a query string. */
const controls = [
  {
    title: 'slider',
    tag: 'gable-slider',
    attributes: 'value="20"',
    keys: ['ArrowUp'],
    set: { value: 70 },
    entries: { initial: 'x=20', edited: 'x=21', assigned: 'x=70' },
  },
  {
    title: 'range slider',
    tag: 'gable-slider',
    attributes: 'range start="20" end="80"',
    keys: ['ArrowUp'],
    set: { start: 85, end: 90 },
    entries: { initial: 'x=20&x=80', edited: 'x=21&x=80', assigned: 'x=85&x=90' },
  },
  {
    title: 'select-only combobox',
    tag: 'gable-combobox',
    attributes: 'value="a"',
    children: options,
    keys: pickNext,
    set: { value: 'c' },
    entries: { initial: 'x=a', edited: 'x=b', assigned: 'x=c' },
  },
  {
    title: 'multiple filterable combobox',
    tag: 'gable-combobox',
    attributes: 'multiple filterable',
    children: options.replace('<option>', '<option selected>'),
    keys: [...pickNext, 'Escape'],
    set: { values: ['c', 'b'] },
    entries: { initial: 'x=a', edited: 'x=a&x=b', assigned: 'x=c&x=b' },
  },
  {
    title: 'combo pack of children',
    tag: 'gable-combo-pack',
    children: `<gable-combobox name="one" label="One" value="a">${options}</gable-combobox>`,
    keys: pickNext,
    set: { value: { one: 'c' } },
    entries: { initial: 'x[one]=a', edited: 'x[one]=b', assigned: 'x[one]=c' },
  },
  {
    title: 'combo pack of fields',
    tag: 'gable-combo-pack',
    attributes: `value='{"one":"a"}'`,
    properties: { fields: [{ name: 'one', label: 'One', options: ['a', 'b', 'c'] }] },
    keys: pickNext,
    set: { value: { one: 'c' } },
    entries: { initial: 'x[one]=a', edited: 'x[one]=b', assigned: 'x[one]=c' },
  },
];

for (const { title, tag, attributes = '', children = '', properties, keys, set, entries } of controls) {
  describe(`form contract: ${title}`, () => {
    const markup = `<${tag} id="control" name="x" ${attributes}>${children}</${tag}>`;
    let form: HTMLFormElement, control;
    const sent = () => [...new FormData(form)].map((entry) => entry.join('=')).join('&');
    const named = (name: string) => control.shadowRoot.querySelector(`[aria-label="${name}"]`);
    const edit = () => (control.focus(), press(...keys));

    async function mount(content = `<label for="control">Choice</label>${markup}`) {
      form = await fixture(`<form><fieldset>${content}</fieldset><button>Send</button></form>`);
      form.addEventListener('submit', (event) => event.preventDefault());
      control = Object.assign(form.querySelector('#control'), properties);
      await nextFrame();
    }
    beforeEach(() => mount());

    it('submits its value under its name', async () => {
      expect(control.form).to.equal(form);
      expect(sent()).to.equal(entries.initial);
      await edit();
      expect(sent()).to.equal(entries.edited);
      control.name = 'y';
      expect(sent()).to.equal(entries.edited.replaceAll('x', 'y'));
    });

    it('gives the form a set value at once, and fires nothing', async () => {
      const events = record(form, 'input', 'change');
      Object.assign(control, set);
      expect(sent()).to.equal(entries.assigned);
      await nextFrame();
      expect([sent(), events]).to.eql([entries.assigned, []]);
    });

    it('fires input, then change, once each and after the value has settled', async () => {
      const seen = [];
      for (const type of ['input', 'change']) {
        form.addEventListener(type, (event) =>
          seen.push([type, event.target === control, event.composed, sent()]),
        );
      }
      await edit();
      expect(seen).to.eql([
        ['input', true, true, entries.edited],
        ['change', true, false, entries.edited],
      ]);
    });

    it('resets to its markup, silently', async () => {
      await edit();
      const events = record(form, 'input', 'change');
      form.reset();
      expect(sent()).to.equal(entries.initial);
      await nextFrame();
      expect([sent(), events]).to.eql([entries.initial, []]);
    });

    it('restores the state that it saved', async () => {
      let saved;
      const { internals } = control;
      internals.setFormValue = (value, state) => {
        saved = state;
        ElementInternals.prototype.setFormValue.call(internals, value, state);
      };
      await edit();
      await mount();
      control.formStateRestoreCallback(saved, 'restore');
      await nextFrame();
      expect(sent()).to.equal(entries.edited);
    });

    it('blocks the form while it has a custom error, and takes the focus', async () => {
      const submits = record(form, 'submit');
      control.setCustomValidity('Not this one.');
      expect([control.validity.customError, control.validationMessage]).to.eql([true, 'Not this one.']);
      expect(control.matches(':state(user-invalid)')).to.be.false;
      await click(form.querySelector('button'));
      expect(submits).to.be.empty;
      expect(control.matches(':focus-within:invalid:state(user-invalid)')).to.be.true;
      control.setCustomValidity('');
      form.requestSubmit();
      expect(submits).to.have.length(1);
    });

    for (const switchOff of ['fieldset', '#control']) {
      it(`is off while ${switchOff} is disabled`, async () => {
        const element = form.querySelector<HTMLFieldSetElement>(switchOff);
        element.disabled = true;
        expect([sent(), control.willValidate]).to.eql(['', false]);
        await nextFrame();
        await click(control);
        await edit();
        expect(control.matches(':focus-within')).to.be.false;
        element.disabled = false;
        await nextFrame();
        expect(sent()).to.equal(entries.initial);
        await edit();
        expect(sent()).to.equal(entries.edited);
      });
    }

    it('is named and focused by its label', async () => {
      expect(named('Choice')).to.exist;
      await click(control.labels[0]);
      expect(focused().role).to.be.oneOf(['slider', 'combobox']);
      await expectAccessible(form);
    });

    it('is named by a label around it, or by its own', async () => {
      await mount(`<label>Around ${markup}</label>`);
      expect(named('Around')).to.exist;
      control.label = 'Own';
      await control.updateComplete;
      expect(named('Own')).to.exist;
    });

    it('keeps its value and works after it is detached and attached', async () => {
      control.remove();
      expect(sent()).to.equal('');
      await nextFrame();
      form.append(control);
      await nextFrame();
      expect(sent()).to.equal(entries.initial);
      const changes = record(form, 'change');
      await edit();
      expect([sent(), changes.length]).to.eql([entries.edited, 1]);
    });

    it('takes properties that were set before it was upgraded', async () => {
      const inert = document.implementation.createHTMLDocument();
      inert.body.innerHTML = markup;
      control.replaceWith(Object.assign(inert.body.firstChild, set, properties));
      await nextFrame();
      expect(sent()).to.equal(entries.assigned);
    });
  });
}
