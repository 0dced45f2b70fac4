// From the address to the first cards, on a slow phone with a cold cache.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { prepareListings, readListings } from '../../src/listings/index.js';
import { launch, openPage, serve } from '../../tests/checks/support/site.js';
import { atMost } from '../harness/goals.js';
import { untilOpened } from '../harness/tasks.js';
import { ratioOf, summarize } from '../harness/statistics.js';
import { inventHomes, toCsv } from '../homes.js';

const publicFile = '../shared/listings/sacramento.csv';
const network = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };
const rounds = +(process.env.BENCH_ROUNDS ?? 7);

const pageWith = (script, body = '') =>
  `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Homes</title>
  <link rel="icon" href="data:,"><script type="module" src="${script}"></script><main>${body}</main>`;
const gable = (script, src) => pageWith(`gable/${script}`, `<house-search src="${src}"></house-search>`);

const [raw, prepared, peer, bare] = ['Gable', 'Gable, prepared file', 'InstantSearch', 'a bare page'];
const pages = {
  [raw]: gable('house-search.js', 'homes.csv'),
  [prepared]: gable('house-search.js', 'homes.gable.json'),
  'Gable, `gable.js`': gable('gable.js', 'homes.csv'),
  [peer]: pageWith('instantsearch.js'),
  [bare]: pageWith('bare.js'),
};

async function siteFiles() {
  const csv = existsSync(publicFile)
    ? readFileSync(publicFile, 'utf8')
    : toCsv(inventHomes(985)).replace('address', 'street').replace('bedrooms', 'beds');
  const files = {
    '/homes.csv': csv,
    '/homes.gable.json': prepareListings((await readListings(csv)).listings),
  };
  for (const name of ['instantsearch', 'bare']) {
    const entryPoints = [`bench/contenders/first-results/${name}.js`];
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    files[`/${name}.js`] = outputFiles[0].text;
  }
  for (const name of readdirSync('dist/browser').filter((each) => each.endsWith('.js')))
    files[`/gable/${name}`] = readFileSync(`dist/browser/${name}`);
  Object.values(pages).forEach((html, index) => (files[`/${index}`] = html));
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [path, gzipSync(content, { level: 9 })]),
  );
}

/** In the page. */
function watch() {
  globalThis.shift = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (globalThis.shift += value)),
  ).observe({
    type: 'layout-shift',
    buffered: true,
  });
  // Looking on every frame would make frames that the page does not need, and charge them to it.
  const drawn = new Promise((resolve) => {
    addEventListener('house-results', resolve);
    new MutationObserver(() => document.querySelector('.card') && resolve()).observe(document, {
      childList: true,
      subtree: true,
    });
  });
  globalThis.firstCards = drawn.then(async () => {
    await new Promise(requestAnimationFrame);
    const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
    const bytes = scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
    // A task that is posted in a frame runs once that frame is painted.
    const { port1, port2 } = new MessageChannel();
    port2.postMessage(0);
    await new Promise((resolve) => (port1.onmessage = resolve));
    return { time: performance.now(), bytes };
  });
}

async function visit(browser, address, width) {
  const context = await browser.createBrowserContext();
  const { page, errors } = await openPage(context, { width, height: 800 });
  await untilOpened();
  await page.emulateNetworkConditions(network);
  await page.emulateCPUThrottling(4);
  await page.evaluateOnNewDocument(`(${watch})()`);
  await page.goto(address, { waitUntil: 'domcontentloaded' });
  const first = await page.evaluate('firstCards');
  await page.waitForNetworkIdle({ idleTime: 700 });
  const shift = await page.evaluate('shift');
  await context.close();
  if (errors.length) throw new Error(errors.join('\n'));
  return { ...first, shift };
}

export async function first() {
  const site = await serve({ files: await siteFiles(), headers: { 'content-encoding': 'gzip' } });
  // The shared stage does not watch the network, so it cannot slow it.
  const browser = await launch();
  const names = Object.keys(pages);
  const visits = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const place of names.keys()) {
      const index = (round + place) % names.length;
      visits[names[index]].push(await visit(browser, `${site.origin}/${index}`, [1280, 768, 360][round % 3]));
    }
  }
  await browser.close();
  site.close();

  const times = (name) => visits[name].map(({ time }) => time);
  const withBytes = (name) => `${name}, ${Math.round(visits[name][0].bytes / 1000)} kB of script`;
  const shifts = names
    .filter((name) => name.startsWith('Gable'))
    .flatMap((name) => visits[name].map(({ shift }) => shift));
  return {
    work: 'First results on a slow phone',
    figures: Object.fromEntries(names.map((name) => [withBytes(name), summarize(times(name))])),
    goals: [
      atMost(`from a CSV file, against ${peer}`, ratioOf(times(raw), times(peer)), 0.85, ' times'),
      atMost(`from a prepared file, against ${bare}`, ratioOf(times(prepared), times(bare)), 1.6, ' times'),
      atMost('layout shift', Math.max(...shifts), 0.02),
    ],
  };
}
