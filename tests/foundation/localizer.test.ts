import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { GableElement } from '../../src/foundation/gable-element.js';
import { Localizer } from '../../src/foundation/localizer.js';

class Counter extends GableElement {
  localizer = new Localizer(this, 'counter', { pears: { one: '{count} pear', other: '{count} pears' } });
}
customElements.define('test-counter', Counter);

async function counterIn(lang) {
  const box = await fixture(html`<div lang=${lang}><test-counter></test-counter></div>`);
  const counter = box.firstElementChild;
  return { box, counter, pears: (count) => counter.localizer.text('pears', { count }) };
}

describe('Localizer', () => {
  it('picks the plural form and formats numbers for the language around it', async () => {
    const { box, pears } = await counterIn('en');
    expect([pears(1), pears(12000)]).to.eql(['1 pear', '12,000 pears']);
    box.lang = 'nl_NL';
    await nextFrame();
    expect(pears(12000)).to.equal('12.000 pears');
  });

  it('prefers the element’s own messages', async () => {
    const { counter, pears } = await counterIn('pl');
    counter.messages = { pears: { few: '{count} gruszki', other: '{count} gruszek' } };
    expect([pears(3), pears(5)]).to.eql(['3 gruszki', '5 gruszek']);
  });

  it('falls back to English for a nonsense language', async () => {
    const { pears } = await counterIn('not a language');
    expect(pears(1000)).to.equal('1,000 pears');
  });
});
