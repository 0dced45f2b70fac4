import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import { fade, ticker, ViewStates } from '../../src/motion/index.js';
import { driveClock } from './clock.js';

const page = () =>
  fixture<HTMLElement>(
    '<div><h2 style="margin-top: 1px;">Log <b>in</b></h2><input id="name"><a href="#">Help</a><button>Go</button></div>',
  );
const make = (tag) => () => document.createElement(tag);

describe('ViewStates', () => {
  driveClock(beforeEach, afterEach);

  it('applies overrides in order, on top of the state that it is based on', async () => {
    const root = await page();
    const states = new ViewStates(root, {
      register: {
        overrides: [
          { type: 'add', target: '#name', position: 'after', child: make('select') },
          { type: 'attribute', target: 'select', name: 'title', value: 'first' },
          { type: 'remove', target: 'a' },
        ],
      },
      company: {
        basedOn: 'register',
        overrides: [{ type: 'property', target: 'select', name: 'title', value: 'second' }],
      },
    });
    states.goTo('company');
    expect([...root.children].map((child) => child.localName).join()).to.equal('h2,input,select,button');
    expect(root.querySelector('select').title).to.equal('second');
    states.goTo('register');
    expect(root.querySelector('select').title).to.equal('first');
  });

  it('comes back to exactly the base, after any overrides and any route', async () => {
    const root = await page();
    const [heading, input, link, button] = root.children;
    const [markup, nodes] = [root.outerHTML, [...root.querySelectorAll('*')]];
    const override = fc.constantFrom(
      { type: 'remove', target: link },
      { type: 'remove', target: input },
      { type: 'add', position: 'prepend', child: button },
      { type: 'add', target: heading, position: 'after', child: make('hr') },
      { type: 'property', target: heading, name: 'textContent', value: 'Register' },
      { type: 'property', target: input, name: 'placeholder', value: 'Name' },
      { type: 'property', target: input, name: 'maxLength', value: 5 },
      { type: 'attribute', target: link, name: 'href', value: null },
      { type: 'attribute', target: input, name: 'placeholder', value: 'You' },
      { type: 'style', target: heading, name: 'margin', value: '9px' },
      { type: 'style', target: button, name: 'backgroundColor', value: 'red' },
    );
    const overrides = fc.array(override, { maxLength: 6 });
    const route = fc.array(fc.constantFrom('', 'a', 'b', 'c'));
    const returns = fc.property(overrides, overrides, overrides, route, (a, b, c, names) => {
      const states = new ViewStates(root, {
        a: { overrides: a },
        b: { basedOn: 'a', overrides: b },
        c: { overrides: c },
      });
      for (const name of [...names, '']) states.goTo(name);
      expect(root.outerHTML).to.equal(markup);
      expect([...root.querySelectorAll('*')].every((node, i) => node === nodes[i])).to.be.true;
    });
    fc.assert(returns, { seed: 5, numRuns: 300 });
  });

  it('has a handler, and a custom override, only while in the state', async () => {
    const root = await page();
    const log = [];
    const overrides = [
      { type: 'handler', target: 'button', name: 'click', value: () => log.push('click') },
      { type: 'custom', apply: () => (log.push('on'), () => log.push('off')) },
    ];
    const states = new ViewStates(root, { armed: { overrides } });
    for (const name of ['', 'armed', '']) {
      states.goTo(name);
      root.querySelector('button').click();
    }
    expect(log.join()).to.equal('on,click,off');
  });

  it('creates children up front, on first use or on request, and only once', async () => {
    const root = await page();
    const made = [];
    const overrides = ['up-front', 'first-use', 'on-request'].map((create) => ({
      type: 'add',
      create,
      child: () => (made.push(create), document.createElement('hr')),
    }));
    const states = new ViewStates(root, { more: { overrides } });
    expect(made.join()).to.equal('up-front');
    for (const name of ['more', '', 'more']) states.goTo(name);
    expect([made.join(), root.querySelectorAll('hr').length]).to.deep.equal(['up-front,first-use', 2]);
    expect(states.createChildren('more').length).to.equal(3);
    expect([made.length, root.querySelectorAll('hr').length]).to.deep.equal([3, 3]);
  });

  it('fires events in order, queues a change that a listener asks for, and can be stopped', async () => {
    const root = await page();
    const states = new ViewStates(root, { a: {}, b: { basedOn: 'a' }, c: { basedOn: 'a' } });
    const log = [];
    for (const type of ['changing', 'exit', 'enter', 'change']) {
      root.addEventListener(`gable-state-${type}`, ({ detail }) =>
        log.push(`${type} ${detail.state ?? detail.to}`),
      );
    }
    root.addEventListener('gable-state-enter', () => states.goTo('c'), { once: true });
    states.goTo('b');
    expect(log.join()).to.equal('changing b,enter a,enter b,change b,changing c,exit b,enter c,change c');
    root.addEventListener('gable-state-changing', (event) => event.preventDefault());
    states.goTo('');
    expect(states.current).to.equal('c');
  });

  it('plays the matching transition on what appeared, which is usable at once', async () => {
    const root = await page();
    const effect = fade({ duration: 100, ease: 'linear' });
    const states = new ViewStates(root, { more: { overrides: [{ type: 'add', child: make('textarea') }] } }, [
      { from: 'other', effect: fade({ from: 0.9 }) },
      { from: '', to: 'more', effect },
    ]);
    states.goTo('more');
    const field = root.querySelector('textarea');
    field.focus();
    ticker.advance(25);
    expect([getComputedStyle(field).opacity, document.activeElement.localName]).to.eql(['0.25', 'textarea']);
    states.goTo('');
    expect([field.getAnimations().length, ticker.idle]).to.deep.equal([0, true]);
  });

  it('moves the focus to what appeared, else to the root, when its element goes', async () => {
    const root = await page();
    const states = new ViewStates(root, {
      swap: {
        overrides: [
          { type: 'remove', target: 'a' },
          { type: 'add', child: make('select') },
        ],
      },
      bare: { overrides: [{ type: 'property', name: 'textContent', value: 'Done' }] },
    });
    root.querySelector('a').focus();
    states.goTo('swap');
    expect(document.activeElement.localName).to.equal('select');
    states.goTo('bare');
    expect(document.activeElement === root).to.be.true;
  });

  it('stays in the old state when an override fails', async () => {
    const root = await page();
    const states = new ViewStates(root, {
      good: { overrides: [{ type: 'remove', target: 'a' }] },
      bad: {
        overrides: [
          { type: 'remove', target: 'h2' },
          { type: 'remove', target: '#nope' },
        ],
      },
    });
    states.goTo('good');
    const markup = root.outerHTML;
    expect(() => states.goTo('bad')).to.throw('Cannot enter state "bad": No element matches "#nope".');
    expect([states.current, root.outerHTML]).to.deep.equal(['good', markup]);
  });

  it('names an unknown state, and an unknown or circular base', async () => {
    const root = await page();
    expect(() => new ViewStates(root, {}).goTo('toString')).to.throw('Unknown state "toString"');
    expect(() => new ViewStates(root, { a: { basedOn: 'z' } })).to.throw('"a" is based on unknown state "z"');
    expect(() => new ViewStates(root, { a: { basedOn: 'b' }, b: { basedOn: 'a' } })).to.throw('a → b → a');
  });
});
