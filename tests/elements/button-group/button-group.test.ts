import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import '../../../src/elements/button-group/index.js';
import '../../../src/elements/fancy-button/index.js';
import { expectAccessible } from '../../support/axe.js';
import { part, record, until } from '../../support/observe.js';
import { click, press } from '../../support/user.js';

async function make(effect?) {
  const form = await fixture<HTMLFormElement>(
    html`<form>
      <gable-button-group name="view" value="list" label="View" .effect=${effect}>
        <gable-fancy-button value="list">List</gable-fancy-button>
        <button type="button" value="grid">Grid</button>
        <a href="#saved" value="saved" @click=${(event) => event.preventDefault()}>Saved</a>
      </gable-button-group>
    </form>`,
  );
  const group = form.querySelector('gable-button-group');
  await group.updateComplete;
  const [list, grid, saved] = group.children as HTMLCollectionOf<HTMLButtonElement>;
  return { form, group, list, grid, saved, changes: record(group, 'change') };
}

const current = (group) => [...group.querySelectorAll('[aria-current]')].map((item) => item.textContent);

describe('gable-button-group', () => {
  it('marks and morphs the current child from the first render', async () => {
    const { form, list } = await make();
    await nextFrame();
    expect(part(list, 'button').getAttribute('aria-current')).to.equal('true');
    expect(getComputedStyle(list).opacity).to.equal('0.5');
    await expectAccessible(form);
  });

  it('runs the handler of each kind of child before change, once, and keeps the focus', async () => {
    const { group, list, grid, saved } = await make();
    const log = [];
    group.addEventListener('change', () => log.push(`change ${group.value} ${current(group)}`));
    for (const item of [grid, saved, list]) {
      item.addEventListener('click', () => log.push('click'));
      item.focus();
      await press('Enter', 'Enter');
      await click(item);
      item.focus();
      await nextFrame();
      expect(document.activeElement).to.equal(item);
    }
    expect(log.join()).to.equal('click,change grid Grid,click,change saved Saved,click,change list List');
  });

  it('restores the child that was current before', async () => {
    const { grid, saved } = await make('fade blur');
    const before = grid.outerHTML;
    await click(grid);
    await click(saved);
    await until(() => grid.getAnimations().length === 0);
    expect([grid.outerHTML, saved.getAttribute('aria-current')]).to.deep.equal([before, 'page']);
  });

  it('works with no effect, and reports nothing that a setter did', async () => {
    const { group, grid, changes } = await make('none');
    group.value = 'grid';
    await group.updateComplete;
    expect([current(group), grid.getAnimations(), changes]).to.deep.equal([['Grid'], [], []]);
  });

  it('takes in children that come later, and lets go of one that leaves', async () => {
    const { group } = await make();
    group.value = 'Map';
    await group.updateComplete;
    const map = Object.assign(document.createElement('button'), { textContent: 'Map' });
    group.append(map);
    await until(() => current(group).join() === 'Map');
    map.remove();
    await until(() => map.attributes.length === 0);
    expect(map.getAnimations()).to.have.length(0);
  });

  it('ignores a busy child, and a link opened elsewhere', async () => {
    const { group, list, grid, saved, changes } = await make();
    await click(grid);
    Object.assign(list, { busy: true });
    await click(list);
    saved.dispatchEvent(new MouseEvent('click', { ctrlKey: true, bubbles: true, cancelable: true }));
    expect([group.value, changes.length]).to.deep.equal(['grid', 1]);
  });

  it('follows a child that stops its click', async () => {
    const { group, grid } = await make();
    grid.addEventListener('click', (event) => event.stopPropagation());
    await click(grid);
    await until(() => group.value === 'grid');
  });

  it('takes part in a form', async () => {
    const { form, group, grid } = await make();
    await click(grid);
    expect(new FormData(form).get('view')).to.equal('grid');
    form.reset();
    await group.updateComplete;
    expect([new FormData(form).get('view'), current(group)]).to.deep.equal(['list', ['List']]);
  });

  it('undoes its marks when removed, and works after a move', async () => {
    const { form, group, grid } = await make();
    group.remove();
    expect(current(group)).to.deep.equal([]);
    form.append(group);
    expect(current(group)).to.deep.equal(['List']);
    await click(grid);
    expect(current(group)).to.deep.equal(['Grid']);
  });
});
