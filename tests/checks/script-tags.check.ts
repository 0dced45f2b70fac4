// The files of dist/browser/, each as the script of a page.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { after, test } from 'node:test';
import { inventHomes, toCsv } from '../../bench/homes.js';
import { prepareListings } from '../../src/listings/index.js';
import { browserEntries } from '../../scripts/manifest/entries.js';
import { importsOfScript, measureScript } from '../../scripts/sizes.js';
import { inSearch } from './support/journey.js';
import { allTags, exportsOf, tagsOf } from './support/public-names.js';
import { htmlPage, launch, openPage, serve } from './support/site.js';

const read = (file) => readFileSync(`dist/browser/${file}`, 'utf8');
const scripts = readdirSync('dist/browser').filter((file) => file.endsWith('.js'));
const entryFiles = browserEntries.map(({ script }) => `${script}.js`);

const homes = inventHomes(200);
const files = {
  '/': '<!doctype html><html lang="en">',
  '/homes.csv': toCsv(homes),
  '/homes.gable.json': prepareListings(homes),
};
const site = await serve({ files, folders: { '/gable/': 'dist/browser' } });
const browser = await launch();
const { page, errors } = await openPage(browser);
after(() => Promise.all([browser.close(), site.close()]));

/** Loads these scripts in a new page, and gives their exported names. */
async function load(...names) {
  await page.goto(site.origin);
  const imports = names.map((name) => `import('/gable/${name}').then(Object.keys)`);
  return (await page.evaluate(`Promise.all([${imports}])`)).flat();
}

for (const { script, specifier } of browserEntries) {
  test(`${script}.js has the exports of ${specifier}, and registers its tags`, async () => {
    assert.deepEqual(await load(`${script}.js`), exportsOf(specifier));
    const registered = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), allTags);
    assert.deepEqual(registered, tagsOf(specifier));
    assert.deepEqual(errors.splice(0), []);
  });
}

test('scripts on one page share Lit and their classes, with a version in the address or not', async () => {
  await load('slider.js?v=2', 'paginator.js', 'gable.js?v=3');
  assert.equal(await page.evaluate('litHtmlVersions.length'), 1);
  for (const name of ['slider.js?v=2', 'gable.js?v=3']) {
    const isRegistered = `import('/gable/${name}').then((all) => all.GableSlider === customElements.get('gable-slider'))`;
    assert.equal(await page.evaluate(isRegistered), true, name);
  }
});

test('no file imports an entry, whose address a page may have changed', () => {
  const importsEntry = (file) => entryFiles.some((entry) => read(file).includes(`./${entry}`));
  assert.deepEqual(scripts.filter(importsEntry), []);
});

test('an entry names every file that it needs at once, so that they load side by side', () => {
  for (const entry of entryFiles.filter((file) => file !== 'house-search.js')) {
    const named = new Set([entry, ...importsOfScript(entry)]);
    assert.deepEqual(named, new Set(measureScript(entry).files));
    assert.ok(named.size > 1);
  }
});

test('listings.js and motion.js load no Lit', () => {
  const holdsLit = (entry) => measureScript(entry).files.some((file) => read(file).includes('$lit$'));
  assert.deepEqual(['listings.js', 'motion.js', 'slider.js'].filter(holdsLit), ['slider.js']);
});

test('up to the first results of a CSV file, a page fetches each script once, and no other format or map', async () => {
  const fetched = [];
  const note = (request) =>
    request.url().includes('/gable/') && fetched.push(basename(new URL(request.url()).pathname));
  page.on('request', note);
  await load('gable.js?v=2');
  await page.evaluate(`document.body.innerHTML = '<house-search src="homes.csv"></house-search>'`);
  await inSearch(page, '[part~=card]');
  page.off('request', note);

  assert.deepEqual(fetched, [...new Set(fetched)]);
  const sources = fetched
    .filter((file) => existsSync(`dist/browser/${file}.map`))
    .flatMap((file) => JSON.parse(read(`${file}.map`)).sources)
    .join();
  const libraries = ['papaparse', 'saxes', 'fflate', 'leaflet', 'supercluster'];
  assert.deepEqual(
    libraries.filter((name) => sources.includes(`node_modules/${name}/`)),
    ['papaparse'],
  );
});

test('house-search.js asks for the data at once, shows cards before it fetches a control, and moves nothing', async () => {
  const libraryOf = (file) =>
    (existsSync(`dist/browser/${file}.map`) ? JSON.parse(read(`${file}.map`)).sources : []).join();
  assert.deepEqual(importsOfScript('house-search.js'), []);
  for (const [src, width] of [
    ['homes.csv', 1280],
    ['homes.gable.json', 768],
    ['homes.csv', 360],
  ]) {
    const { page, errors } = await openPage(browser, { width });
    files['/staged'] = htmlPage(`<house-search src="${src}"></house-search>`, '/gable/house-search.js');
    await page.evaluateOnNewDocument(`addEventListener('house-results', () => {
      const names = performance.getEntriesByType('resource').map(({ name }) => name.split('/').at(-1));
      const card = document.querySelector('house-search').shadowRoot.querySelector('house-results');
      globalThis.first = { names, top: card.getBoundingClientRect().top, cards: card.shadowRoot.querySelectorAll('li').length };
    }, { once: true })`);
    await page.goto(`${site.origin}/staged`);
    await inSearch(page, '[part=paginator]');
    const { names, top, cards } = await page.evaluate('first');
    assert.equal(cards, 24);
    const sources = names.map(libraryOf).join();
    assert.deepEqual(
      [names.filter((name) => name === src), sources.includes('slider.ts'), sources.includes('papaparse')],
      [[src], false, src === 'homes.csv'],
    );
    const settled = await (
      await inSearch(page, 'house-results')
    ).evaluate((list) => list.getBoundingClientRect().top);
    assert.ok(Math.abs(settled - top) < 8, `The cards moved from ${top} to ${settled} at ${width} px.`);
    assert.deepEqual(errors, []);
    await page.close();
  }
});

test('house-search.js defines nothing early for a layout that cannot show its cards alone', async () => {
  const { page, errors } = await openPage(browser);
  files['/manual'] = htmlPage(
    '<house-search src="homes.csv" manual></house-search>',
    '/gable/house-search.js',
  );
  await page.evaluateOnNewDocument(
    `globalThis.hadControls = customElements.whenDefined('house-search').then(() => !!customElements.get('house-filters'))`,
  );
  await page.goto(`${site.origin}/manual`);
  assert.deepEqual([await page.evaluate('hadControls'), errors], [true, []]);
  await page.close();
});

test('source maps lead from both builds to the line of TypeScript', () => {
  const call = /["`]gable-slider["`]/;
  const script = scripts.find((file) => call.test(read(file)));
  for (const file of [`dist/browser/${script}`, 'dist/elements/slider/index.js']) {
    const lines = readFileSync(file, 'utf8').split('\n');
    assert.ok(lines.includes(`//# sourceMappingURL=${basename(file)}.map`));
    const map = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
    const line = lines.findIndex((each) => call.test(each));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].search(call));
    assert.match(originalSource, /^(\.\.\/)+src\/elements\/slider\/index\.ts$/);
    const source = map.sourcesContent[map.sources.indexOf(originalSource)];
    assert.match(source.split('\n')[originalLine], /'gable-slider'/);
  }
});
