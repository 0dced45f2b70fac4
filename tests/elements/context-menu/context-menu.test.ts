import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import '../../../src/elements/context-menu/index.js';
import { expectAccessible } from '../../support/axe.js';
import { focused, part, record, until } from '../../support/observe.js';
import { itExceptIn, itWithTouch } from '../../support/engine.js';
import { click, hover, mouseDown, mouseUp, pointIn, press, touch, type } from '../../support/user.js';

const allItems = (menu) =>
  [menu, menu.shadowRoot].flatMap((root) => [...root.querySelectorAll('gable-menu-item')]);
const item = (menu, caption) => allItems(menu).find((each) => each.caption === caption);
const row = (menu, caption) => part(item(menu, caption), 'item');
const shown = (menu) =>
  allItems(menu)
    .filter((each) => part(each, 'item').checkVisibility())
    .map(({ caption }) => caption);
const current = () => focused().getRootNode().host?.caption;
const rightClick = (target) => click(target, 'right');

async function files() {
  const box = await fixture(
    html`<div>
      <button class="file">One</button><button class="file">Two</button
      ><input class="file" aria-label="Name" />
      <gable-context-menu selector=".file">
        <gable-menu-item value="open" shortcut="Ctrl+O" separator>Open</gable-menu-item>
        <gable-menu-item>
          Share
          <gable-menu-item value="mail">Mail</gable-menu-item>
          <gable-menu-item value="chat">Chat</gable-menu-item>
          <gable-menu-item value="post">Post</gable-menu-item>
        </gable-menu-item>
        <gable-menu-item disabled>Paste</gable-menu-item>
        <gable-menu-item hidden>Secret</gable-menu-item>
        <gable-menu-item> </gable-menu-item>
        <gable-menu-item type="checkbox" separator>Épingler</gable-menu-item>
        <gable-menu-item type="radio" checked>Small</gable-menu-item>
        <gable-menu-item type="radio">Square</gable-menu-item>
      </gable-context-menu>
    </div>`,
  );
  const [one, two, field, menu] = box.children;
  return { box, one, two, field, menu, selections: record(box, 'gable-select') };
}

async function withItems(items, properties = {}) {
  const box = await fixture(
    html`<div tabindex="0" style="height: 100px">
      <gable-context-menu .items=${items}></gable-context-menu>
    </div>`,
  );
  return { box, menu: Object.assign(box.firstElementChild, properties) };
}

describe('gable-context-menu', () => {
  it('opens at the pointer, and reports the item and its target', async () => {
    const { box, two, menu, selections } = await files();
    await rightClick(two);
    expect(shown(menu)).to.eql(['Open', 'Share', 'Paste', 'Épingler', 'Small', 'Square']);
    expect(part(menu, 'menu').getBoundingClientRect().left).to.be.closeTo(pointIn(two)[0], 1);
    expect(part(item(menu, 'Open'), 'separator')).to.be.null;
    expect(part(item(menu, 'Épingler'), 'separator')).to.exist;
    const clicks = record(box, 'click');
    await click(row(menu, 'Paste'));
    expect(menu.open).to.be.true;
    await click(row(menu, 'Open'));
    expect(selections.map(({ detail }) => detail)).to.eql([{ value: 'open', target: two }]);
    expect([menu.open, clicks.length]).to.eql([false, 0]);
  });

  it('works by keyboard alone, and gives the focus back', async () => {
    const { one, two, menu, selections } = await files();
    one.focus();
    await press('Shift+F10');
    const visited = [current()];
    for (const key of [
      'ArrowUp',
      'ArrowDown',
      'End',
      'Home',
      'ArrowDown',
      'ArrowRight',
      'ArrowLeft',
      'Enter',
      'Escape',
    ]) {
      await press(key);
      visited.push(current());
    }
    expect(visited.join(' ')).to.equal('Open Square Open Square Open Share Mail Share Mail Share');
    await press('Space', 'ArrowDown');
    await expectAccessible(menu);
    await press('Enter');
    expect(selections.map(({ detail }) => detail.value)).to.eql(['chat']);
    expect(focused()).to.equal(one);
    await press('Shift+F10', 'Tab');
    expect([menu.open, focused()]).to.eql([false, two]);
  });

  // The WebDriver standard, which drives the others, has no Menu key.
  itExceptIn('firefox', 'webkit')('opens for the Menu key, at the row of a scrolled list', async () => {
    const list = await fixture(
      html`<div style="height: 100px; overflow: auto">
        ${Array.from({ length: 40 }, () => html`<div tabindex="0">Row</div>`)}
        <gable-context-menu .items=${[{ label: 'Edit' }]}></gable-context-menu>
      </div>`,
    );
    list.children[30].focus();
    await press('ContextMenu');
    const { top } = part(list.lastElementChild, 'menu').getBoundingClientRect();
    expect(top).to.be.closeTo(list.children[30].getBoundingClientRect().bottom, 3);
  });

  it('finds items by their first letters, ignoring accents', async () => {
    const { one } = await files();
    for (const [text, caption] of [
      ['e', 'Épingler'],
      ['sq', 'Square'],
      ['ss', 'Small'],
    ]) {
      one.focus();
      await press('Shift+F10');
      await type(text);
      expect(current()).to.equal(caption);
      await press('Escape');
    }
  });

  it('ticks checkboxes and radios', async () => {
    const { one, menu, selections } = await files();
    for (const caption of ['Épingler', 'Square']) {
      await rightClick(one);
      await click(row(menu, caption));
    }
    expect(
      allItems(menu)
        .filter(({ checked }) => checked)
        .map(({ caption }) => caption),
    ).to.eql(['Épingler', 'Square']);
    expect(selections[0].detail).to.eql({ value: 'Épingler', target: one, checked: true });
  });

  it('keeps a submenu open on a diagonal path, and closes it on a straight one', async () => {
    const { one, menu } = await files();
    await rightClick(one);
    await hover(pointIn(row(menu, 'Share'), 0.5, 0.5));
    await until(() => shown(menu).includes('Mail'));
    await hover(pointIn(row(menu, 'Paste'), 0.85, 0.3));
    expect(current()).to.equal('Share');
    await hover(row(menu, 'Post'));
    expect(current()).to.equal('Post');
    await hover(row(menu, 'Share'));
    await hover(row(menu, 'Paste'));
    expect(shown(menu)).not.to.include('Mail');
  });

  it('leaves Shift+right-click and text fields to the browser, and shows no native menu on itself', async () => {
    const { box, one, field, menu, selections } = await files();
    const native = [];
    const listening = new AbortController();
    const refuse = (event) => {
      native.push(!event.defaultPrevented);
      event.preventDefault();
    };
    addEventListener('contextmenu', refuse, { signal: listening.signal });
    await rightClick(field);
    one.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, shiftKey: true }));
    await rightClick(one);
    await rightClick(row(menu, 'Open'));
    listening.abort();
    expect(native).to.eql([true, true, false, false]);
    expect([menu.open, selections.length]).to.eql([true, 0]);
    await click(pointIn(box, 0.95));
    expect(menu.open).to.be.false;
  });

  it('fires no item for the release of the press that opened it', async () => {
    const { one, menu, selections } = await files();
    one.addEventListener('pointerdown', ({ x, y }) => menu.show({ x: x - 20, y: y - 20 }));
    await hover(one);
    await mouseDown();
    await mouseUp();
    expect(selections).to.be.empty;
  });

  itWithTouch('opens on a long press, and stays when the finger lifts', async () => {
    const { one, menu, selections } = await files();
    const clicks = record(one, 'click');
    await touch.start(one);
    await until(() => menu.open);
    await touch.end();
    await nextFrame();
    expect([menu.open, clicks.length, selections.length]).to.eql([true, 0, 0]);
    await touch.start(row(menu, 'Open'));
    await touch.end();
    await until(() => selections.length);
  });

  it('toggles from a button', async () => {
    const { two, menu, selections } = await files();
    two.addEventListener('click', () => menu.toggle(two));
    await click(two);
    expect([current(), two.getAttribute('aria-expanded')]).to.eql(['Open', 'true']);
    await click(two);
    expect([menu.open, two.getAttribute('aria-expanded')]).to.eql([false, 'false']);
    await press('Enter', 'Enter');
    expect(selections[0].detail.target).to.equal(two);
  });

  it('shares frozen items between menus, each with its own ticks, and calls back', async () => {
    const heard = [];
    const items = Object.freeze([
      Object.freeze({ label: 'Wrap', type: 'checkbox', onSelect: ({ checked }) => heard.push(checked) }),
    ]);
    const [first, second] = [await withItems(items), await withItems(items)];
    for (const { box, menu } of [first, second, first]) {
      await rightClick(box);
      await click(row(menu, 'Wrap'));
    }
    expect(heard).to.eql([true, true, false]);
  });

  it('lets gable-before-open change the items for one opening, replace them, or cancel', async () => {
    const { box, menu } = await withItems([{ label: 'Cut' }, { label: '' }]);
    const openWith = (listener) => {
      menu.addEventListener('gable-before-open', listener, { once: true });
      menu.show(box);
      return menu.open && shown(menu);
    };
    expect(openWith(({ detail }) => detail.items.push({ label: detail.target.localName }))).to.eql([
      'Cut',
      'div',
    ]);
    expect(openWith(() => {})).to.eql(['Cut']);
    expect(openWith(() => (menu.items = [{ label: '<b>New</b>' }]))).to.eql(['<b>New</b>']);
    expect(openWith((event) => event.preventDefault())).to.be.false;
    expect(openWith(({ detail }) => (detail.items = []))).to.be.false;
  });

  it('follows a link, but never a script', async () => {
    const { box, menu } = await withItems([
      { label: 'Go', href: '#there' },
      { label: 'Run', href: ' JavaScript:void 0' },
    ]);
    box.focus();
    await press('Shift+F10');
    expect(row(menu, 'Run').hasAttribute('href')).to.be.false;
    await press('Enter');
    expect(location.hash).to.equal('#there');
  });

  it('adds built-ins under a separator', async () => {
    const { box, menu } = await withItems([{ label: 'Own' }], { builtIns: 'print copy-link unknown' });
    const done = [];
    const { print } = window;
    window.print = () => done.push('print');
    navigator.clipboard.writeText = async (text) => done.push(text);
    for (const caption of ['Print', 'Copy link']) {
      await rightClick(box);
      expect(shown(menu)).to.eql(['Own', 'Print', 'Copy link']);
      expect(part(item(menu, 'Print'), 'separator')).to.exist;
      await click(row(menu, caption));
    }
    window.print = print;
    delete navigator.clipboard.writeText;
    expect(done).to.eql(['print', location.href]);
    menu.builtIns = '';
    menu.show();
    expect(shown(menu).join()).to.equal('Own,Copy link,Print,Back,Forward,Reload,Full screen');
  });

  it('stays inside the viewport, and scrolls when long', async () => {
    const { menu } = await withItems(Array.from({ length: 60 }, (_, index) => ({ label: `Item ${index}` })));
    menu.show({ x: innerWidth - 2, y: innerHeight - 2 });
    await press('End');
    for (const element of [part(menu, 'menu'), focused()]) {
      const { top, right, bottom } = element.getBoundingClientRect();
      expect(top >= 0 && right <= innerWidth && bottom <= innerHeight).to.be.true;
    }
    await expectAccessible(menu);
  });

  it('lets the innermost menu win, and mirrors its keys in right-to-left', async () => {
    const box = await fixture(
      html`<div dir="rtl">
        <gable-context-menu .items=${[{ label: 'Outer' }]}></gable-context-menu>
        <button id="inner">Inner</button>
        <gable-context-menu
          for="inner"
          .items=${[{ label: 'More', items: [{ label: 'Deep' }] }]}
        ></gable-context-menu>
      </div>`,
    );
    box.children[1].focus();
    await press('Shift+F10', 'ArrowLeft');
    expect([box.children[0].open, current()]).to.eql([false, 'Deep']);
  });

  it('works in a modal dialog from outside it, where Escape closes only the menu', async () => {
    const { box, one, menu, selections } = await files();
    const dialog = box.appendChild(document.createElement('dialog'));
    dialog.append(one);
    dialog.showModal();
    await rightClick(one);
    await press('Escape');
    expect([menu.open, dialog.open, focused()]).to.eql([false, true, one]);
    await rightClick(one);
    await click(row(menu, 'Open'));
    expect([selections.length, menu.parentElement]).to.eql([1, box]);
  });

  it('has the focus return after a dialog that an item opened', async () => {
    const { box, one, menu } = await files();
    const dialog = box.appendChild(document.createElement('dialog'));
    menu.addEventListener('gable-select', () => dialog.showModal());
    one.focus();
    await press('Shift+F10', 'Enter');
    expect(dialog.open).to.be.true;
    await press('Escape');
    await until(() => focused() === one);
  });

  it('closes and stops listening when removed, and works again when put back', async () => {
    const { box, one, menu } = await files();
    one.focus();
    await press('Shift+F10');
    menu.remove();
    expect([menu.open, focused()]).to.eql([false, one]);
    expect(one.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))).to.be.true;
    box.append(menu);
    await press('Shift+F10');
    expect(menu.open).to.be.true;
  });
});
