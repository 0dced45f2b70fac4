import { expect, fixture, html } from '@open-wc/testing';
import type { GableViewStates } from '../../../src/elements/view-states/index.js';
import '../../../src/elements/view-states/index.js';
import { ticker } from '../../../src/motion/index.js';
import { driveClock, errorsOf } from '../../motion/clock.js';
import { expectAccessible } from '../../support/axe.js';
import { record, until } from '../../support/observe.js';
import { type } from '../../support/user.js';

const make = (attributes = '') =>
  fixture<GableViewStates>(`
    <gable-view-states transition="fade" ${attributes}>
      <form><h2>Log in</h2><input aria-label="Name" required><a href="#">Help</a></form>
      <template data-state="register">
        <set-property target="h2" name="textContent" value="Register"></set-property>
        <add-child target="input" position="after"><input id="again" aria-label="Again"></add-child>
        <remove-child target="a"></remove-child>
      </template>
      <template data-state="guest" data-based-on="register">
        <remove-attribute target="input" name="required"></remove-attribute>
        <set-attribute target="#again" name="readonly"></set-attribute>
        <set-property target="#again" name="spellcheck" json="false"></set-property>
        <set-style target="h2" name="color" value="green"></set-style>
      </template>
    </gable-view-states>`);
const set = (element, properties) => Object.assign(element, properties).updateComplete;
const heading = (element) => element.querySelector('h2').textContent;

describe('gable-view-states', () => {
  driveClock(beforeEach, afterEach);

  it('starts in its current state, read from HTML, with no transition', async () => {
    const element = await make('current="guest"');
    const [name, again] = element.querySelectorAll('input');
    expect([heading(element), name.required, again.readOnly, again.spellcheck]).to.eql([
      'Register',
      false,
      true,
      false,
    ]);
    expect([element.querySelector('h2').style.color, ticker.idle]).to.deep.equal(['green', true]);
    await expectAccessible(element);
  });

  it('goes there and back, and keeps what was typed', async () => {
    const element = await make();
    const markup = element.innerHTML;
    const changes = record(element, 'gable-state-change');
    await set(element, { current: 'register' });
    const again = element.querySelector<HTMLInputElement>('#again');
    expect([getComputedStyle(again).opacity, element.getAttribute('current')]).to.eql(['0', 'register']);
    again.focus();
    await type('abc');
    element.removeAttribute('current');
    await element.updateComplete;
    ticker.advance(1000);
    expect(element.innerHTML).to.equal(markup);
    element.goTo('register');
    expect(element.querySelector<HTMLInputElement>('#again').value).to.equal('abc');
    expect(changes.map(({ detail }) => `${detail.from}>${detail.to}`)).to.eql([
      '>register',
      'register>',
      '>register',
    ]);
  });

  it('puts current back when the change is cancelled', async () => {
    const element = await make();
    element.addEventListener('gable-state-changing', (event) => event.preventDefault());
    await set(element, { current: 'register' });
    expect([element.current, heading(element)]).to.deep.equal(['', 'Log in']);
  });

  it('follows a listener that sets current', async () => {
    const element = await make();
    element.addEventListener('gable-state-change', () => (element.current = 'guest'), { once: true });
    await set(element, { current: 'register' });
    expect([element.current, element.querySelector('input').required]).to.deep.equal(['guest', false]);
  });

  it('logs an unknown current and stays in the base, while goTo throws', async () => {
    let element;
    expect(await errorsOf(async () => (element = await make('current="odd"')))).to.eql([
      'Unknown state "odd".',
    ]);
    expect([element.current, heading(element)]).to.deep.equal(['', 'Log in']);
    expect(() => element.goTo('odd')).to.throw('Unknown state');
  });

  it('takes states after current, as a property or as a template, and undoes the old ones', async () => {
    const element = await fixture<GableViewStates>(html`<gable-view-states current="a"></gable-view-states>`);
    const template = document.createElement('template');
    template.dataset.state = 'a';
    template.innerHTML = '<set-attribute name="title" value="markup"></set-attribute>';
    element.append(template);
    await until(() => element.title === 'markup');
    await set(element, { states: { a: { overrides: [{ type: 'attribute', name: 'lang', value: 'fr' }] } } });
    expect([element.title, element.lang]).to.deep.equal(['', 'fr']);
    const errors = await errorsOf(() => set(element, { states: { a: { basedOn: 'a' } } }));
    expect([errors.join(), element.lang]).to.eql([
      'States are based on each other in a circle: a → a.',
      'fr',
    ]);
  });

  it('stops its transition when removed, and works after a move', async () => {
    const element = await make();
    const parent = element.parentElement;
    await set(element, { current: 'register' });
    element.remove();
    expect(ticker.idle).to.be.true;
    parent.append(element);
    await set(element, { current: '' });
    expect(heading(element)).to.equal('Log in');
  });
});
