// <house-search> as a page uses it: the browser build, a CSV file over HTTP, and a real pointer.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { tile } from '../../examples/demo/invented/draw.js';
import { clickIn, inSearch } from '../../tests/checks/support/journey.js';
import { htmlPage } from '../../tests/checks/support/site.js';
import { workbook } from '../../tests/listings/read/workbook.js';
import { atMost } from '../harness/goals.js';
import { quantile, summarize } from '../harness/statistics.js';
import { longestTask, painted, untilOpened } from '../harness/tasks.js';
import { inventHomes, toCsv } from '../homes.js';

const withRange = ({ median, low, high }) => ({ value: median, range: [low, high] });

const writers = {
  csv: toCsv,
  json: JSON.stringify,
  xlsx(homes) {
    const columns = Object.keys(homes[0]).filter((column) => column !== 'images');
    return workbook({ Homes: [columns, ...homes.map((home) => columns.map((column) => home[column]))] });
  },
};

async function visit(stage, count, format = 'csv') {
  stage.files['/tile.svg'] = tile;
  stage.files[`/${count}.${format}`] ??= Buffer.from(writers[format](inventHomes(count)));
  const visit = await stage.visit(htmlPage(''));
  await untilOpened();
  return visit;
}

/** Adds the element, and returns the milliseconds until its results are on screen. */
async function mount(page, count, format = 'csv') {
  const { total, time } = await page.evaluate(async (src) => {
    // The driver's own work must not lie in the same task.
    await new Promise((resolve) => setTimeout(resolve));
    const started = performance.now();
    const search = Object.assign(document.createElement('house-search'), {
      src,
      mapTiles: 'tile.svg?{z}/{x}/{y}',
    });
    const { total } = await document.body.appendChild(search).search();
    return { total, time: performance.now() - started };
  }, `${count}.${format}`);
  assert.equal(total, count);
  return time;
}

export async function load(stage) {
  const [small, large] = [10_000, 100_000].map((count) => ({ count, times: [], tasks: [], bytes: 0 }));
  for (let round = 0; round < 5; round++) {
    for (const size of [small, large]) {
      const { page, memory, close } = await visit(stage, size.count);
      const baseline = await memory();
      size.tasks.push(await longestTask(page, async () => size.times.push(await mount(page, size.count))));
      size.bytes = (await memory()) - baseline;
      await close();
    }
  }
  const others = {};
  for (const format of ['json', 'xlsx']) {
    const tasks = [];
    for (let round = 0; round < 3; round++) {
      const { page, close } = await visit(stage, large.count, format);
      tasks.push(await longestTask(page, () => mount(page, large.count, format)));
      await close();
    }
    others[`longest task, as ${format}`] = summarize(tasks);
  }
  const [few, many] = [small, large].map(({ times, bytes }) => ({ ...summarize(times), bytes }));
  const task = summarize(large.tasks);
  return {
    work: 'Loading 100,000 CSV rows into `<house-search>`',
    figures: { 'until results show': many, 'the same for 10,000': few, 'longest task': task, ...others },
    goals: [
      atMost('longest task', withRange(task), 50, ' ms'),
      ...Object.entries(others).map(([name, times]) => atMost(name, withRange(times), 50, ' ms')),
      atMost('time, against 10,000 rows', many.median / few.median, 12, ' times'),
      atMost('memory, against 10,000 rows', many.bytes / few.bytes, 12, ' times'),
    ],
  };
}

/** In the page: times each pointer move that changes the price, until a frame with its results is painted. */
function watchDrag(answerEvent) {
  const record = (globalThis.record = { delays: [], shift: 0 });
  const waiting = [];
  let moved;
  addEventListener('pointermove', ({ timeStamp }) => (moved = timeStamp), true);
  addEventListener('input', () => waiting.push(moved), true);
  addEventListener(answerEvent, () => {
    const answered = waiting.splice(0);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => record.delays.push(...answered.map((start) => performance.now() - start));
    requestAnimationFrame(() => port2.postMessage(0));
  });
  new PerformanceObserver((list) => {
    for (const { value, hadRecentInput } of list.getEntries()) if (!hadRecentInput) record.shift += value;
  }).observe({ type: 'layout-shift' });
}

async function priceSlider(stage) {
  const visited = await visit(stage, 100_000);
  await mount(visited.page, 100_000);
  const centreOf = async (selector) => (await inSearch(visited.page, selector)).clickablePoint();
  const [start, end] = [await centreOf('[part~=thumb-start]'), await centreOf('[part~=thumb-end]')];
  return { ...visited, start, end, answerEvent: 'house-results' };
}

/** The least that a drag can take: the wait for a frame, and the browser's own work. */
async function nativeSlider(stage) {
  const visited = await stage.visit(`<!doctype html><html lang="en"><body style="margin: 0">
    <input type="range" max="1000" value="1000" style="margin: 0; width: 400px; height: 20px"
      oninput="this.nextElementSibling.value = this.value"><output></output>`);
  await untilOpened();
  return { ...visited, start: { x: 8, y: 10 }, end: { x: 392, y: 10 }, answerEvent: 'input' };
}

async function dragOnce({ page, close, start, end, answerEvent }) {
  await sleep(500);
  await page.evaluate(watchDrag, answerEvent);
  await page.emulateCPUThrottling(4);

  await page.mouse.move(end.x, end.y);
  await page.mouse.down();
  // To near the other thumb and back, twice.
  for (let move = 1; move <= 160; move++) {
    const share = 1 - Math.abs((move % 80) - 40) / 40;
    await page.mouse.move(end.x + (start.x - end.x) * share * 0.9, end.y);
    await painted(page);
  }
  await page.mouse.up();
  await painted(page);
  const { delays, shift } = await page.evaluate(() => globalThis.record);
  await close();

  assert.ok(delays.length > 100, `Only ${delays.length} moves changed the price.`);
  return { delays, shift };
}

export async function drag(stage) {
  const [rounds, natives] = [[], []];
  for (let round = 0; round < 5; round++) {
    rounds.push(await dragOnce(await priceSlider(stage)));
    natives.push(await dragOnce(await nativeSlider(stage)));
  }
  const slowestOf = (drags) => summarize(drags.map(({ delays }) => quantile(delays, 0.95)));
  const slowest = slowestOf(rounds);
  return {
    work: 'Dragging the price over 100,000 listings, CPU slowed 4 times',
    figures: {
      'input to paint': summarize(rounds.flatMap(({ delays }) => delays)),
      '95th percentile of a native slider alone': slowestOf(natives),
    },
    goals: [
      atMost('95th percentile', withRange(slowest), 50, ' ms'),
      atMost('layout shift', Math.max(...rounds.map(({ shift }) => shift)), 0),
    ],
  };
}

export async function map(stage) {
  const tasks = { opening: [], zooming: [], panning: [] };
  for (let round = 0; round < 3; round++) {
    const { page, close } = await visit(stage, 100_000);
    await mount(page, 100_000);
    const measure = async (name, action) => {
      // Leaflet animates, and the pins are drawn when it comes to rest.
      tasks[name].push(await longestTask(page, () => action().then(() => sleep(600))));
      await inSearch(page, '[part=pin]');
    };
    await measure('opening', () => clickIn(page, '[value=map]').then(() => inSearch(page, '[part=pin]')));
    for (const by of [200, -200]) {
      await measure('zooming', () => clickIn(page, '.zoom button'));
      const { x, y } = await (await inSearch(page, '.canvas')).clickablePoint();
      await measure('panning', async () => {
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + by, y + by / 2, { steps: 15 });
        await page.mouse.up();
      });
    }
    await close();
  }
  const entries = Object.entries(tasks).map(([name, times]) => [
    `longest task while ${name}`,
    summarize(times),
  ]);
  return {
    work: 'The map of 100,000 listings',
    figures: Object.fromEntries(entries),
    goals: entries.map(([name, times]) => atMost(name, withRange(times), 50, ' ms')),
  };
}
