import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import '../../../src/elements/paginator/index.js';
import { expectAccessible } from '../../support/axe.js';
import { focused, part, parts, record, textOf, until } from '../../support/observe.js';
import { click, keyDown, keyUp, press, type } from '../../support/user.js';

const summary = (paginator) => textOf(part(paginator, 'summary'));
const numbers = (paginator) => parts(paginator, 'page').map(textOf).join(' ');
const pageButton = (paginator, page) =>
  parts(paginator, 'page').find((button) => textOf(button) === `${page}`);
const isOff = (paginator, name) => part(paginator, name).getAttribute('aria-disabled') === 'true';

describe('gable-paginator', () => {
  it('pages by pointer and keyboard, and reports only what the user did', async () => {
    const paginator = await fixture(html`<gable-paginator total="13" page-size="5"></gable-paginator>`);
    const events = record(document, 'gable-page-change');
    await click(part(paginator, 'next'));
    expect(summary(paginator)).to.equal('Showing 6–10 of 13');
    expect(part(paginator, 'summary').getAttribute('aria-live')).to.equal('polite');
    await press('Enter', 'Enter');
    expect(isOff(paginator, 'next')).to.be.true;
    expect(focused()).to.equal(part(paginator, 'next'));
    paginator.page = 1;
    await nextFrame();
    expect(events.map(({ detail }) => detail)).to.eql([
      { page: 2, pageSize: 5, start: 5, end: 10 },
      { page: 3, pageSize: 5, start: 10, end: 13 },
    ]);
  });

  it('keeps the row still, and the focus on the chosen page', async () => {
    const paginator = await fixture(html`<gable-paginator total="1200"></gable-paginator>`);
    const rowWidth = () => part(paginator, 'next').offsetLeft - part(paginator, 'previous').offsetLeft;
    const before = rowWidth();
    await click(pageButton(paginator, 5));
    expect(numbers(paginator)).to.equal('1 4 5 6 120');
    expect(textOf(focused())).to.equal('5');
    await press('Tab', 'Tab', 'Enter');
    expect(numbers(paginator)).to.equal('1 116 117 118 119 120');
    expect(focused()).to.equal(part(paginator, 'current'));
    expect(rowWidth()).to.equal(before);
  });

  it('has no numbers when simple, and no range when empty', async () => {
    const paginator = await fixture(html`<gable-paginator variant="simple" total="50"></gable-paginator>`);
    expect(parts(paginator, 'button').map(textOf)).to.eql(['Previous', 'Next']);
    paginator.total = 0;
    await nextFrame();
    expect(summary(paginator)).to.equal('Nothing to show');
    expect([isOff(paginator, 'previous'), isOff(paginator, 'next')]).to.eql([true, true]);
  });

  it('keeps a page that came before the total, and corrects one past the end for good', async () => {
    const paginator = await fixture(html`<gable-paginator page="7"></gable-paginator>`);
    const pages = [];
    for (const total of [100, 25, 100]) {
      paginator.total = total;
      await nextFrame();
      pages.push(paginator.page);
    }
    expect(pages).to.eql([7, 3, 3]);
  });

  it('falls back to defaults for nonsense attributes', async () => {
    const paginator = await fixture(
      html`<gable-paginator
        total="30"
        page="x"
        page-size="-2"
        variant="odd"
        siblings="?"
        page-sizes="none"
      ></gable-paginator>`,
    );
    expect([paginator.page, paginator.pageSize, paginator.variant]).to.eql([1, 10, 'numbered']);
    expect(numbers(paginator)).to.equal('1 2 3');
  });

  it('keeps the first shown item when the page size is chosen or typed', async () => {
    const paginator = await fixture(
      html`<gable-paginator total="200" page="7" page-sizes="10 25"></gable-paginator>`,
    );
    const leaked = record(paginator, 'input', 'change');
    part(paginator, 'page-size').focus();
    await type('2');
    expect(summary(paginator)).to.equal('Showing 51–75 of 200');

    paginator.customPageSize = true;
    await nextFrame();
    part(paginator, 'page-size').focus();
    await press('End', 'Backspace', 'Backspace', '7', 'Enter');
    expect(summary(paginator)).to.equal('Showing 50–56 of 200');
    await press('Backspace', 'Tab');
    expect(part(paginator, 'page-size').value).to.equal('7');
    expect(leaked).to.be.empty;
  });

  it('keeps a half-typed page size while the total changes', async () => {
    const paginator = await fixture(html`<gable-paginator total="200" custom-page-size></gable-paginator>`);
    part(paginator, 'page-size').focus();
    await press('End', '5');
    paginator.total = 300;
    await nextFrame();
    expect(part(paginator, 'page-size').value).to.equal('105');
  });

  it('jumps to a typed page, and to either end', async () => {
    const paginator = await fixture(html`<gable-paginator total="200" jump first-last></gable-paginator>`);
    await click(part(paginator, 'last'));
    expect(paginator.page).to.equal(20);
    await click(part(paginator, 'first'));
    expect(paginator.page).to.equal(1);
    part(paginator, 'jump').focus();
    await press('8', 'Enter');
    expect(paginator.page).to.equal(8);
    await press('9', '9', 'Enter');
    expect(paginator.page).to.equal(20);
  });

  it('hides on a single page, unless a smaller size is on offer', async () => {
    const paginator = await fixture(html`<gable-paginator total="8" hide-single-page></gable-paginator>`);
    expect(paginator.offsetHeight).to.equal(0);
    paginator.pageSizes = [5, 10];
    await nextFrame();
    expect(paginator.offsetHeight).to.be.above(0);
  });

  it('folds to fit its container, keeps the focus, and unfolds again', async () => {
    const paginator = await fixture(html`<gable-paginator total="500" page="20"></gable-paginator>`);
    paginator.focus();
    for (const [width, row] of [
      [280, '1 20 50'],
      [180, ''],
      [700, '1 19 20 21 50'],
    ]) {
      paginator.style.width = `${width}px`;
      await until(() => numbers(paginator) === row);
      expect(paginator.scrollWidth).to.be.at.most(width);
      expect(document.activeElement).to.equal(paginator);
    }
  });

  it('moves with its sync group, in which one fires and one speaks', async () => {
    const box = await fixture(
      html`<div>
        <gable-paginator sync="a" total="90" page="2"></gable-paginator>
        <gable-paginator sync="a" total="90"></gable-paginator>
        <gable-paginator sync="b" total="90"></gable-paginator>
      </div>`,
    );
    const all = [...box.children];
    const events = record(box, 'gable-page-change');
    await click(part(all[1], 'next'));
    expect(all.map(({ page }) => page)).to.eql([3, 3, 1]);
    expect(events.map(({ target }) => target)).to.eql([all[1]]);
    all[0].pageSize = 30;
    await nextFrame();
    expect(summary(all[1])).to.equal('Showing 61–90 of 90');
    expect(all.map((each) => part(each, 'summary').getAttribute('aria-live'))).to.eql([
      'polite',
      'off',
      'polite',
    ]);
  });

  it('falls in step with its sync group when it joins late, or comes back', async () => {
    const box = await fixture('<div><gable-paginator sync="late" total="100"></gable-paginator></div>');
    const first = box.firstElementChild;
    await first.updateComplete;
    box.insertAdjacentHTML(
      'beforeend',
      '<gable-paginator sync="late" total="100" page="3"></gable-paginator>',
    );
    const second = box.lastElementChild;
    await second.updateComplete;
    expect([first.page, second.page]).to.eql([3, 3]);
    second.remove();
    Object.assign(first, { page: 5, pageSize: 20 });
    box.append(second);
    await second.updateComplete;
    expect([first.page, second.page, second.pageSize]).to.eql([5, 5, 20]);
  });

  it('stays when a typed page size puts everything on one page', async () => {
    const paginator = await fixture(
      '<gable-paginator total="30" page-size="50" custom-page-size hide-single-page></gable-paginator>',
    );
    expect(!!part(paginator, 'page-size')).to.equal(true);
  });

  it('brings the top of its scroll target back into view', async () => {
    const box = await fixture(
      html`<div>
        <div id="list" style="height: 2000px"></div>
        <gable-paginator total="90" scroll-target="list"></gable-paginator>
      </div>`,
    );
    await click(part(box.lastElementChild, 'next'));
    expect(box.firstElementChild.getBoundingClientRect().top).to.be.closeTo(0, 1);
  });

  it('makes links that a router can cancel, and leaves a modified click to the browser', async () => {
    const paginator = await fixture(
      html`<gable-paginator total="90" href-template="#p{page}-{pageSize}"></gable-paginator>`,
    );
    expect(pageButton(paginator, 3).getAttribute('href')).to.equal('#p3-10');
    expect(part(paginator, 'previous').hasAttribute('href')).to.be.false;
    await click(part(paginator, 'next'));
    expect(location.hash).to.equal('#p2-10');

    paginator.addEventListener('gable-page-change', (event) => event.preventDefault());
    await click(pageButton(paginator, 4));
    expect([paginator.page, location.hash]).to.eql([4, '#p2-10']);

    let leftToBrowser;
    paginator.addEventListener('click', (event) => {
      leftToBrowser = !event.defaultPrevented;
      event.preventDefault();
    });
    await keyDown('Shift');
    await click(pageButton(paginator, 1));
    await keyUp('Shift');
    expect([paginator.page, leftToBrowser]).to.eql([4, true]);
  });

  it('takes its own messages, and is accessible with every option on', async () => {
    for (const template of [undefined, '#{page}']) {
      const paginator = await fixture(
        html`<gable-paginator
          total="12000"
          page-sizes="10 50"
          jump
          first-last
          .hrefTemplate=${template}
          .label=${template}
          .messages=${{ summary: '{total} pears' }}
        ></gable-paginator>`,
      );
      expect(summary(paginator)).to.equal('12,000 pears');
      await expectAccessible(paginator);
    }
  });
});
