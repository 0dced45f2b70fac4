import { expect, fixture, nextFrame, oneEvent } from '@open-wc/testing';
import '../../../src/elements/combo-pack/index.js';
import { expectAccessible } from '../../support/axe.js';
import { focused, part, parts, record, textOf } from '../../support/observe.js';
import { click, press, type } from '../../support/user.js';
import { control, listed, optionNamed, shownText } from '../combobox/support.js';

const fields = [
  {
    name: 'region',
    label: 'Region',
    required: true,
    options: [
      { value: 'n', label: 'North', data: { file: 'n.xml' } },
      { value: 's', label: 'South' },
    ],
  },
  {
    name: 'town',
    label: 'Town',
    parent: 'region',
    filterable: true,
    options: [
      { value: 'Oslo', parent: 'n' },
      { value: 'Rome', parent: 's' },
    ],
  },
  { name: 'min', label: 'Min', minOf: 'max', options: [9, 10] },
  { name: 'max', label: 'Max', options: [9, 10] },
];
const markup = (tag: string) => `
  <${tag} name="region" label="Region" required=""><option value="n" data-file="n.xml">North</option><option value="s">South</option></${tag}>
  <${tag} name="town" label="Town" parent="region" filterable=""><option data-parent="n">Oslo</option><option data-parent="s">Rome</option></${tag}>
  <${tag} name="min" label="Min" min-of="max"><option>9</option><option>10</option></${tag}>
  <${tag} name="max" label="Max"><option>9</option><option>10</option></${tag}>`;
const file = (content: BlobPart) => URL.createObjectURL(new Blob([content]));
const empty = { region: '', town: '', min: '', max: '' };

async function mount(properties, children = '') {
  const form = await fixture<HTMLFormElement>(
    `<form><gable-combo-pack label="Search" submit-label>${children}</gable-combo-pack></form>`,
  );
  form.onsubmit = () => false;
  const pack = Object.assign(form.querySelector('gable-combo-pack'), properties);
  if (pack.src) await Promise.race([oneEvent(pack, 'gable-load'), oneEvent(pack, 'gable-error')]);
  await nextFrame();
  return pack;
}

const field = (pack, name) =>
  pack.querySelector(`[name=${name}]`) ?? pack.shadowRoot.querySelector(`[name=${name}]`);
const messages = (pack) => parts(pack, 'message').map(textOf);

async function choose(pack, name, label) {
  await click(field(pack, name));
  await click(optionNamed(field(pack, name), label));
}

const sources = {
  fields: (value?) => mount({ value, fields }),
  children: (value?) => mount({ value }, markup('gable-combobox')),
  XML: (value?) => mount({ value, src: file(`<menu>${markup('field')}</menu>`) }),
  JSON: (value?) => mount({ value, src: file(JSON.stringify({ fields })) }),
};

for (const [source, create] of Object.entries(sources)) {
  describe(`gable-combo-pack from ${source}`, () => {
    it('has visible labels that focus their fields, and passes axe', async () => {
      const pack = await create();
      expect([parts(pack, 'label').map(textOf), pack.value]).to.eql([
        ['Region', 'Town', 'Min', 'Max'],
        empty,
      ]);
      await click(parts(pack, 'label')[1]);
      expect(focused().ariaLabel).to.equal('Town');
      await expectAccessible(pack);
    });

    it("narrows a child's options, and never the parent's", async () => {
      const pack = await create();
      await choose(pack, 'region', 'South');
      await click(field(pack, 'town'));
      expect(listed(field(pack, 'town'))).to.eql(['Rome']);
      await press('ArrowDown', 'Enter');
      await click(field(pack, 'region'));
      expect(listed(field(pack, 'region'))).to.eql(['North', 'South']);
    });

    it('clears a child that no longer fits, before its one change', async () => {
      const pack = await create({ region: 'n', town: 'Oslo' });
      expect(shownText(field(pack, 'town'))).to.equal('Oslo');
      const seen = [];
      pack.form.addEventListener('change', ({ target }) => seen.push(target['value']));
      await choose(pack, 'region', 'South');
      expect([seen, shownText(field(pack, 'town'))]).to.eql([[{ ...empty, region: 's' }], '']);
    });

    it('reports an inverted range, and submits only once it is mended', async () => {
      const pack = await create({ region: 'n', max: '9' });
      const events = record(pack.form, 'change', 'gable-submit', 'submit');
      await choose(pack, 'min', '10');
      expect(messages(pack)).to.eql(['Min must not be more than Max.']);
      expect(control(field(pack, 'max')).ariaInvalid).to.equal('true');
      await click(part(pack, 'submit'));
      expect([focused().ariaLabel, pack.form.checkValidity()]).to.eql(['Min', false]);
      await choose(pack, 'max', '10');
      await click(part(pack, 'submit'));
      expect([events.map((event) => event.type), messages(pack)]).to.eql([
        ['change', 'change', 'gable-submit', 'submit'],
        [],
      ]);
      expect(events[2].detail.value).to.eql({ region: 'n', town: '', min: '10', max: '10' });
      expect(events[2].detail.options.region[0].data).to.eql({ file: 'n.xml' });
      expect(`${new URLSearchParams(new FormData(pack.form) as never)}`).to.equal(
        'region=n&town=&min=10&max=10',
      );
    });

    it('points out an empty required field on Submit', async () => {
      const pack = await create();
      const submits = record(pack, 'gable-submit');
      expect(messages(pack)).to.be.empty;
      await click(part(pack, 'submit'));
      expect([messages(pack), focused().ariaLabel, submits]).to.eql([
        ['Choose an option for Region.'],
        'Region',
        [],
      ]);
    });

    it('is focused at the field at fault when its form is submitted', async () => {
      const pack = await create({ region: 'n', min: '10', max: '9' });
      pack.form.requestSubmit();
      expect(focused().ariaLabel).to.equal('Min');
    });

    it('submits on Enter in a closed text field', async () => {
      const pack = await create({ region: 'n' });
      const submits = record(pack.form, 'gable-submit', 'submit');
      pack.addEventListener('gable-submit', (event) => event.preventDefault());
      field(pack, 'town').focus();
      await type('os');
      await press('Enter', 'Enter');
      expect(submits.map(({ detail }) => detail.value.town)).to.eql(['Oslo']);
    });
  });
}

describe('gable-combo-pack', () => {
  it('keeps its comboboxes, focus, text and list when fields and value are set anew', async () => {
    const pack = await sources.fields();
    const town = field(pack, 'town');
    town.focus();
    await type('ro');
    Object.assign(pack, { fields: structuredClone(fields.slice(1)), value: { min: '9' } });
    await pack.updateComplete;
    expect([shownText(town), listed(town), shownText(field(pack, 'min'))]).to.eql(['ro', ['Rome'], '9']);
    expect(focused()).to.equal(control(field(pack, 'town')));
  });

  it('shows the value that a change listener puts back', async () => {
    const pack = await sources.fields({ region: 'n' });
    pack.addEventListener('change', () => (pack.value = { region: 'n' }));
    await choose(pack, 'region', 'South');
    expect(shownText(field(pack, 'region'))).to.equal('North');
  });

  it('gives an array for a multiple field', async () => {
    const pack = await mount({ fields: [{ ...fields[0], multiple: true }], value: { region: 'n' } });
    await choose(pack, 'region', 'South');
    expect(pack.value).to.eql({ region: ['n', 's'] });
  });

  it('fits two fields a row in 288 pixels', async () => {
    const pack = await sources.fields();
    pack.style.width = '288px';
    const [a, b, c, d] = parts(pack, 'field').map((element) => element.offsetTop);
    expect([a === b, b < c, c === d, pack.scrollWidth]).to.eql([true, true, true, 288]);
  });

  it('shows a whole price beside the clear button of a narrow field', async () => {
    const pack = await mount({ fields: [{ name: 'max', clearable: true }], value: { max: '$1,250,000' } });
    pack.style.width = '138px';
    const { scrollWidth, clientWidth } = control(field(pack, 'max'));
    expect(scrollWidth).to.equal(clientWidth);
  });

  it('follows its children, and gives back one that leaves', async () => {
    const pack = await sources.children();
    const max = field(pack, 'max');
    max.value = '10';
    await nextFrame();
    expect(new FormData(pack.form).getAll('max')).to.eql(['10']);
    pack.after(max);
    await nextFrame();
    expect(pack.value).to.not.have.property('max');
    expect(max.form).to.equal(pack.form);
  });

  it('honours the encoding and the defaults of an XML file', async () => {
    const xml =
      '<?xml version="1.0" encoding="ISO-8859-1"?><menu><field name="a"><option selected="false">Faro</option><option selected="true">Évora</option></field></menu>';
    const pack = await mount({ src: file(Uint8Array.from(xml, (letter) => letter.charCodeAt(0))) });
    expect(pack.value).to.eql({ a: 'Évora' });
  });

  it('keeps only the latest file', async () => {
    const pack = await sources.JSON();
    const loads = record(pack, 'gable-load', 'gable-error');
    pack.src = file('[{"name": "old"}]');
    await pack.updateComplete;
    pack.src = file('[{"name": "new"}]');
    await oneEvent(pack, 'gable-load');
    expect([pack.value, loads.length]).to.eql([{ new: '' }, 1]);
  });

  for (const [content, cause] of [
    ['<menu><field>', 'well-formed XML'],
    ['<menu/>', 'no fields'],
    ['[{"label": "A"}]', 'has no name'],
    ['[{"name": "a", "parent": "b"}]', 'refers to "b"'],
    ['[{', 'JSON'],
    [undefined, 'HTTP 404'],
  ]) {
    it(`says "${cause}" for a bad file, and keeps its fields`, async () => {
      const pack = await sources.JSON({ region: 'n' });
      pack.src = content ? file(content) : '/no-such-menu.xml';
      const { detail } = await oneEvent(pack, 'gable-error');
      await nextFrame();
      expect(detail.error.message).to.include(cause).and.include(pack.src);
      expect([messages(pack), pack.value]).to.eql([
        ['The menus could not be loaded.'],
        { ...empty, region: 'n' },
      ]);
    });
  }
});
