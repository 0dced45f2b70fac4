import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import '../../../src/elements/scrollbar/index.js';
import { expectAccessible } from '../../support/axe.js';
import { focused, parts, record, until } from '../../support/observe.js';
import { click, drag, hover, mouseDown, mouseUp, pointIn, press } from '../../support/user.js';

const piece = (scrollbar, name, axis = 'y') =>
  parts(scrollbar, name).find((each) => each.part.contains(axis));
const box = (scrollbar, name, axis) => piece(scrollbar, name, axis).getBoundingClientRect();
const shows = (scrollbar, axis) => box(scrollbar, 'bar', axis).width > 0;

async function scroller({ height = 800, width = 'auto', around = '', ...properties } = {}) {
  const frame = await fixture(
    html`<div style="padding: 80px; width: 300px; ${around}">
      <gable-scrollbar style="height: 200px"
        ><div style="height: ${height}px; width: ${width}"></div
      ></gable-scrollbar>
    </div>`,
  );
  const scrollbar = Object.assign(frame.firstElementChild, properties);
  await nextFrame();
  await nextFrame();
  return { scrollbar, viewport: scrollbar.viewport, content: scrollbar.firstElementChild };
}

describe('gable-scrollbar', () => {
  it('draws a proportional thumb that follows native scrolling, and fires scroll', async () => {
    const { scrollbar, viewport } = await scroller();
    const events = record(scrollbar, 'scroll');
    expect(box(scrollbar, 'thumb').height).to.equal(50);
    expect(shows(scrollbar, 'x')).to.be.false;
    viewport.scrollTop = 300;
    await until(() => events.length);
    expect(box(scrollbar, 'thumb').top - box(scrollbar, 'track').top).to.equal(75);
  });

  for (const [name, around, [dx, dy]] of [
    ['plain', '', [0, 50]],
    ['scaled', 'transform: scale(0.5)', [0, 25]],
    ['rotated', 'transform: rotate(90deg)', [-50, 0]],
  ]) {
    it(`keeps the thumb under the pointer: ${name}`, async () => {
      const { scrollbar, viewport } = await scroller({ around });
      const [x, y] = pointIn(piece(scrollbar, 'thumb'), 0.4, 0.4);
      await drag([x, y], [x + dx, y + dy]);
      expect(viewport.scrollTop).to.be.closeTo(200, 1);
    });
  }

  it('is exact with a thumb at its least size', async () => {
    const { scrollbar, viewport } = await scroller({ height: 1_000_200 });
    expect(box(scrollbar, 'thumb').height).to.equal(32);
    const [x, y] = pointIn(piece(scrollbar, 'thumb'));
    await drag([x, y], [x, y + 84]);
    expect(viewport.scrollTop).to.be.closeTo(500_000, 2);
    await drag([x, y + 84], [x - 100, y + 300]);
    expect(viewport.scrollTop).to.equal(1_000_000);
    expect(box(scrollbar, 'thumb').bottom).to.equal(box(scrollbar, 'track').bottom);
  });

  it('pages on a track click, and while held until the thumb reaches the pointer', async () => {
    const { scrollbar, viewport } = await scroller({ height: 1200 });
    const spot = pointIn(piece(scrollbar, 'track'), 0.5, 0.7);
    await click(spot);
    expect(viewport.scrollTop).to.equal(175);
    await mouseDown();
    await until(() => box(scrollbar, 'thumb').bottom >= spot[1]);
    await mouseUp();
    expect(box(scrollbar, 'thumb').top).to.be.at.most(spot[1]);
  });

  it('steps with its arrows', async () => {
    const { scrollbar, viewport } = await scroller({ arrows: true });
    const [up, down] = parts(scrollbar, 'arrow');
    viewport.scrollTop = 100;
    await click(down);
    expect(viewport.scrollTop).to.equal(140);
    await click(up);
    expect(viewport.scrollTop).to.equal(100);
  });

  it('gives the wheel over a bar to the content', async () => {
    const { scrollbar, viewport } = await scroller();
    piece(scrollbar, 'bar').dispatchEvent(new WheelEvent('wheel', { deltaY: 90 }));
    expect(viewport.scrollTop).to.equal(90);
  });

  it('mirrors only the horizontal axis in right-to-left', async () => {
    const { scrollbar, viewport } = await scroller({ width: '900px', around: 'direction: rtl' });
    expect(box(scrollbar, 'thumb', 'x').right).to.be.closeTo(box(scrollbar, 'track', 'x').right, 0.1);
    expect(box(scrollbar, 'thumb', 'y').top).to.equal(box(scrollbar, 'track', 'y').top);
    const [x, y] = pointIn(piece(scrollbar, 'thumb', 'x'));
    await drag([x, y], [x - 40, y]);
    expect(viewport.scrollLeft).to.be.below(-100);
    expect(pointIn(piece(scrollbar, 'thumb', 'x'))[0]).to.be.closeTo(x - 40, 1);
  });

  it('follows its content and its own size, also after a move, and is idle in between', async () => {
    const { scrollbar, viewport, content } = await scroller();
    const thumbIs = (height) => until(() => Math.abs(box(scrollbar, 'thumb').height - height) < 0.1);
    content.style.height = '400px';
    await thumbIs(100);
    scrollbar.parentElement.append(scrollbar);
    scrollbar.style.height = '300px';
    await thumbIs(225);
    scrollbar.append(content.cloneNode());
    await thumbIs(112.5);

    for (let frame = 0; frame < 3; frame++) await nextFrame();
    let reads = 0;
    Object.defineProperty(viewport, 'scrollHeight', { get: () => ++reads });
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    expect(reads).to.equal(0);
  });

  it('is a labelled tab stop only while it can scroll', async () => {
    const { scrollbar, viewport, content } = await scroller({ label: 'Terms' });
    expect([viewport.tabIndex, viewport.getAttribute('aria-label')]).to.eql([0, 'Terms']);
    await expectAccessible(scrollbar);
    viewport.focus();
    await press('End');
    await until(() => viewport.scrollTop === 600);
    content.style.height = '50px';
    await until(() => !shows(scrollbar));
    expect([viewport.tabIndex, viewport.getAttribute('aria-label')]).to.eql([-1, null]);
    expect(focused()).to.equal(viewport);
  });

  it('shows as visibility, overlay and axis say', async () => {
    const always = await scroller({ height: 50, visibility: 'always', axis: 'y' });
    expect(shows(always.scrollbar)).to.be.true;
    expect(always.viewport.offsetWidth).to.equal(286);
    expect(piece(always.scrollbar, 'bar', 'x')).to.be.undefined;
    always.scrollbar.parentElement.remove();

    await hover([0, 0]);
    const { scrollbar, viewport } = await scroller({ visibility: 'hover', overlay: true });
    const opacity = () => getComputedStyle(piece(scrollbar, 'bar')).opacity;
    expect(viewport.offsetWidth).to.equal(300);
    await until(() => opacity() === '0');
    await hover(scrollbar);
    await until(() => opacity() === '1');
  });

  it('lays out sticky headers and ellipses as a native scroller does, under a max-height', async () => {
    const scrollbar = await fixture(
      html`<gable-scrollbar style="width: 120px; max-height: 100px">
        <header style="position: sticky; top: 0">Top</header>
        <p style="overflow: hidden; white-space: nowrap; text-overflow: ellipsis; height: 400px">
          A line that is much too long
        </p>
      </gable-scrollbar>`,
    );
    await until(() => shows(scrollbar));
    scrollbar.viewport.scrollTop = 200;
    expect(scrollbar.viewport.scrollTop).to.equal(200);
    expect(scrollbar.firstElementChild.getBoundingClientRect().top).to.equal(
      scrollbar.getBoundingClientRect().top,
    );
    expect(scrollbar.viewport.scrollWidth).to.equal(106);
  });

  it('does not flicker around content that fits only beside the bar', async () => {
    const { scrollbar, content } = await scroller();
    content.style.cssText = 'aspect-ratio: 300 / 205';
    for (let frame = 0; frame < 6; frame++) {
      await nextFrame();
      expect(shows(scrollbar)).to.be.true;
    }
  });

  it('drives another element, even a late one, and leaves it as it was', async () => {
    const frame = await fixture(html`<div><gable-scrollbar for="log"></gable-scrollbar></div>`);
    const scrollbar = frame.firstElementChild;
    const log = document.createElement('div');
    log.id = 'log';
    log.style.cssText = 'height: 200px; overflow: auto';
    log.appendChild(document.createElement('div')).style.height = '800px';
    const before = log.outerHTML;
    frame.append(log);
    await until(() => box(scrollbar, 'thumb').height === 50);
    expect([scrollbar.viewport, log.tabIndex, log.style.scrollbarWidth]).to.eql([log, 0, 'none']);
    const [x, y] = pointIn(piece(scrollbar, 'thumb'));
    await drag([x, y], [x, y + 75]);
    expect(log.scrollTop).to.be.closeTo(300, 1);
    scrollbar.remove();
    expect(log.outerHTML).to.equal(before);
  });
});
