import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import '../../../src/elements/fancy-button/index.js';
import { expectAccessible } from '../../support/axe.js';
import { focused, part, record, until } from '../../support/observe.js';
import { click, press } from '../../support/user.js';

async function formWith(content) {
  const form = await fixture<HTMLFormElement>(html`<form>${content}</form>`);
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(form, event.submitter)));
  });
  const button = form.querySelector('gable-fancy-button');
  await button.updateComplete;
  return { form, button, sent };
}

const submit = html`<gable-fancy-button type="submit" name="do" value="save">Save</gable-fancy-button>`;

describe('gable-fancy-button', () => {
  it('clicks by pointer, Enter, Space, label and code', async () => {
    const { form, button } = await formWith(
      html`<label for="go">Start</label><gable-fancy-button id="go">Go</gable-fancy-button>`,
    );
    const clicks = record(button, 'click');
    await click(button);
    button.focus();
    await press('Enter', 'Space');
    button.click();
    await click(form.querySelector('label'));
    expect(clicks.length).to.equal(5);
    expect(part(button, 'button').getAttribute('aria-label')).to.equal('Start');
  });

  for (const name of ['disabled', 'busy', 'invisible']) {
    it(`blocks the moment it is ${name}, and works the moment it is not`, async () => {
      const { form, button, sent } = await formWith(submit);
      const clicks = [record(button, 'click'), record(form, 'click')];
      button.focus();
      button[name] = true;
      button.click();
      await press('Enter', 'Space');
      await click(button);
      expect([clicks.flat().length, sent]).to.deep.equal([0, []]);
      button[name] = false;
      button.click();
      expect(sent).to.have.length(1);
    });
  }

  it('submits with its name and value, and leaves nothing in the form', async () => {
    const { form, button, sent } = await formWith(html`<input name="append" value="a" />${submit}`);
    await click(button);
    expect(sent).to.deep.equal([{ append: 'a', do: 'save' }]);
    expect([...new FormData(form).keys()]).to.deep.equal(['append']);
    expect(form.children.length).to.equal(2);
  });

  it('validates first, unless it has formnovalidate', async () => {
    const { button, sent } = await formWith(html`<input required />${submit}`);
    button.click();
    expect(sent).to.have.length(0);
    button.setAttribute('formnovalidate', '');
    button.click();
    expect(sent).to.have.length(1);
  });

  it('completes the submit that makes it busy, and blocks later ones', async () => {
    const { form, button, sent } = await formWith(html`<input />${submit}`);
    button.addEventListener('click', () => (button.busy = true));
    await click(button);
    await click(button);
    form.querySelector('input').focus();
    await press('Enter');
    expect(sent).to.deep.equal([{ do: 'save' }]);
  });

  it('does not submit a prevented click, but does a stopped one', async () => {
    const { form, button, sent } = await formWith(submit);
    form.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(button);
    expect(sent).to.have.length(0);
    button.addEventListener('click', (event) => event.stopPropagation());
    await click(button);
    await until(() => sent.length === 1);
  });

  it('is the default button for Enter in a field, also after a move', async () => {
    const { form, button, sent } = await formWith(html`<input /><input /><textarea></textarea>${submit}`);
    form.prepend(button);
    form.querySelector('textarea').focus();
    await press('Enter');
    form.querySelector('input').focus();
    await press('Enter');
    expect(sent).to.deep.equal([{ do: 'save' }]);
  });

  it('resets, and does nothing to a form by default or with a nonsense type', async () => {
    const { form, button, sent } = await formWith(
      html`<input value="a" /><gable-fancy-button type="odd">Go</gable-fancy-button>`,
    );
    const input = form.querySelector('input');
    input.value = 'b';
    await click(button);
    expect([input.value, sent]).to.deep.equal(['b', []]);
    button.type = 'reset';
    await click(button);
    expect(input.value).to.equal('a');
  });

  it('is disabled by a fieldset', async () => {
    const { form, button, sent } = await formWith(html`<fieldset disabled>${submit}</fieldset>`);
    await click(button);
    expect([sent.length, button.levels.enabled, button.disabled]).to.deep.equal([0, 0, false]);
    form.querySelector('fieldset').disabled = false;
    await click(button);
    expect(sent).to.have.length(1);
  });

  it('follows its link unless disabled', async () => {
    const { button } = await formWith(
      html`<gable-fancy-button href="#there" disabled>Go</gable-fancy-button>`,
    );
    await click(button);
    expect(location.hash).to.equal('');
    button.disabled = false;
    button.focus();
    await press('Enter');
    await until(() => location.hash === '#there');
    history.replaceState(null, '', location.pathname + location.search);
  });

  it('leaves the tab order when disabled, unless focusable', async () => {
    const { form } = await formWith(
      html`<input />
        <gable-fancy-button disabled>A</gable-fancy-button>
        <gable-fancy-button disabled href="#b">B</gable-fancy-button>
        <gable-fancy-button invisible>C</gable-fancy-button>
        <gable-fancy-button disabled focusable>D</gable-fancy-button>`,
    );
    form.querySelector('input').focus();
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('D');
    expect(focused().getAttribute('aria-disabled')).to.equal('true');
  });

  it('keeps the focus when it is disabled, until the user moves on', async () => {
    const { button } = await formWith(html`<input id="a" />${submit}<input id="b" />`);
    button.focus();
    button.disabled = true;
    await nextFrame();
    await nextFrame();
    expect(focused().localName).to.equal('button');
    await press('Tab');
    expect(focused().id).to.equal('b');
    await press('Shift+Tab');
    expect(focused().id).to.equal('a');
  });

  it('keeps its size while busy, with icons on either side', async () => {
    const { button } = await formWith(
      html`<gable-fancy-button><i slot="end">b</i>Go<i slot="start">a</i></gable-fancy-button>`,
    );
    const [end, start] = button.children as HTMLCollectionOf<HTMLElement>;
    expect(start.offsetLeft).to.be.below(end.offsetLeft);
    const width = button.offsetWidth;
    button.busy = true;
    await button.updateComplete;
    expect(button.offsetWidth).to.equal(width);
    expect(part(button, 'button').getAttribute('aria-busy')).to.equal('true');
  });

  it('takes properties that were set before its upgrade', async () => {
    const holder = await fixture(html`<div></div>`);
    const button = document.implementation.createHTMLDocument().createElement('gable-fancy-button');
    holder.append(Object.assign(button, { disabled: true, levels: { hover: 0.5 } }));
    await button.updateComplete;
    expect(button.matches(':disabled')).to.be.true;
    expect(button.levels).to.include({ enabled: 0, hover: 0.5 });
  });

  it('is accessible in every variant and state', async () => {
    const { form } = await formWith(
      html`${['', 'primary', 'glow', 'blur', 'bevel'].map(
          (variant) => html`<gable-fancy-button variant=${variant}>Go</gable-fancy-button>`,
        )}
        <gable-fancy-button label="Close"></gable-fancy-button>
        <gable-fancy-button busy>Go</gable-fancy-button>
        <gable-fancy-button disabled href="#a">Go</gable-fancy-button>`,
    );
    await expectAccessible(form);
  });
});
