import { expect, fixture, html } from '@open-wc/testing';
import { type GableFancyButton, registerDisablerEffect } from '../../../src/elements/fancy-button/index.js';
import { errorsOf } from '../../motion/clock.js';
import { record, until } from '../../support/observe.js';

const make = (effect, disabled = true) =>
  fixture<GableFancyButton>(
    html`<gable-fancy-button style="opacity: 0.9; filter: sepia(1)" .effect=${effect} ?disabled=${disabled}>
      Go
    </gable-fancy-button>`,
  );
const set = (button, properties) => Object.assign(button, properties).updateComplete;
const logging = (name, log) => ({
  morph: () => log.push(`morph ${name}`),
  unmorph: () => log.push(`unmorph ${name}`),
});

describe('disabler effects', () => {
  for (const [effect, property, morphed] of [
    ['fade', 'opacity', '0.5'],
    ['scale', 'transform', 'matrix(0.88, 0, 0, 0.88, 0, 0)'],
    ['blur', 'filter', 'sepia(1) blur(1.5px)'],
    ['blur, grayscale', 'filter', 'sepia(1) blur(1.5px) grayscale(1)'],
    [['grayscale', 'unknown'], 'filter', 'sepia(1) grayscale(1)'],
    ['none', 'opacity', '0.9'],
  ] as const) {
    it(`${effect} shows on the first render, and leaves exactly what was there`, async () => {
      const button = await make(effect);
      expect(getComputedStyle(button)[property]).to.equal(morphed);
      await set(button, { disabled: false });
      await until(() => button.getAnimations().length === 0);
      expect(button.getAttribute('style')).to.equal('opacity: 0.9; filter: sepia(1)');
      expect(getComputedStyle(button)).to.include({ opacity: '0.9', filter: 'sepia(1)', transform: 'none' });
    });
  }

  it('turns round in mid-flight, and back again', async () => {
    const button = await make('fade', false);
    await set(button, { disabled: true });
    const [animation] = button.getAnimations();
    animation.currentTime = 75;
    const halfway = +getComputedStyle(button).opacity;
    await set(button, { disabled: false });
    expect(+getComputedStyle(button).opacity).to.be.closeTo(halfway, 0.01);
    await set(button, { disabled: true });
    await animation.finished;
    expect(getComputedStyle(button).opacity).to.equal('0.5');
  });

  it('ends cleanly when it is undone before it has moved', async () => {
    const button = await make('fade', false);
    await set(button, { disabled: true });
    await set(button, { disabled: false });
    await until(() => button.getAnimations().length === 0);
    expect(getComputedStyle(button).opacity).to.equal('0.9');
  });

  it('undoes the old effects first, in reverse, and again on removal', async () => {
    const log = [];
    const button = await make([logging('a', log), logging('b', log)]);
    await set(button, { label: 'Other' });
    await set(button, { effect: logging('c', log) });
    button.remove();
    expect(log.join()).to.equal('morph a,morph b,unmorph b,unmorph a,morph c,unmorph c');
  });

  it('picks up a name that is registered late', async () => {
    const log = [];
    await make('late');
    registerDisablerEffect('late', logging('late', log));
    expect(log).to.deep.equal(['morph late']);
  });

  it('survives an effect that throws', async () => {
    const fail = () => expect.fail('broken');
    const button = await make([{ morph: fail, unmorph: fail }, 'fade'], false);
    const clicks = record(button, 'click');
    const errors = await errorsOf(async () => {
      await set(button, { disabled: true });
      expect(button.getAnimations()).to.have.length(1);
      await set(button, { disabled: false });
    });
    button.click();
    expect([errors, clicks.length]).to.deep.equal([['broken', 'broken'], 1]);
  });

  it('refuses a bad registration', () => {
    expect(() => registerDisablerEffect('half', { morph() {} })).to.throw('needs morph and unmorph');
    expect(() => registerDisablerEffect('two words', logging('', []))).to.throw('cannot name');
  });
});
