// The set-up page, as `gable setup` serves it from the installed tarball.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { prepareListings } from '../../src/listings/index.js';
import { installCommand } from './support/command.js';
import { countBecomes, inSearch } from './support/journey.js';
import { choose, downloadSite, drop, inSetup, setupShows } from './support/setup-page.js';
import { axeViolations, launch, openLocalPage, serve } from './support/site.js';
import { run, scratchFolder } from './support/tarball.js';
import { followTutorial } from './support/tutorial.js';

const project = scratchFolder();
const pets = `Pets <b>"ok"</b> & it's $(true)`;
const csv = `Ref,Price,Town,Street address,Photo,"${pets.replaceAll('"', '""')}",Zq vendor mobile,Zq margin
A1,£250000,Ely,1 Zqmill Lane,https://photos.example/1.jpg,yes,07700 900123,zq-one
A2,soon,Diss,2 Zqmill Lane,,no,07700 900456,zq-two
A3,£280000,Ely,3 Zqmill Lane,,yes,07700 900789,zq-three`;
let browser, start;

before(async () => {
  ({ start } = await installCommand(project));
  browser = await launch();
});
after(() => browser.close());

async function openSetup(context, size) {
  const opened = await openLocalPage(browser, size);
  await opened.page.goto(await start(context, ['setup']));
  await inSetup(opened.page, '.drop');
  return opened;
}

test('a dropped file becomes a site that can be searched, and holds nothing private', async (context) => {
  const { page, errors, requests } = await openSetup(context);
  await drop(page, 'zq homes.csv', csv);
  await setupShows(page, /07700 900123[^]*Looks private/);
  await setupShows(page, /1 home without a price: row 3[^]*2 homes without a photo: rows 3–4/);
  await choose(page, 'field-address', 'Leave out');
  await choose(page, `column-${encodeURIComponent(pets)}`, 'Filter');
  await (await inSetup(page, '[value=sidebar]')).click();
  await (await inSetup(page, '[placeholder^="An email"]')).type('sales@example.com\n');
  await inSetup(page, '.preview house-filter[field^=pets] >>> input');
  const zip = unzipSync(await downloadSite(page, project));
  assert.deepEqual(errors, []);
  assert.deepEqual(
    requests.filter((request) => !request.startsWith('GET ')),
    [],
  );

  const files = Object.fromEntries(
    Object.entries(zip).map(([name, bytes]) => [`/${name}`, strFromU8(bytes)]),
  );
  const isExpected = /^\/(index\.html|homes\.gable\.json|gable\/LICENSES\.txt|gable\/[\w.-]+\.js)$/;
  for (const [name, text] of Object.entries(files)) {
    assert.match(name, isExpected);
    assert.doesNotMatch(
      text,
      /zq(mill| vendor| margin| homes|-one|-two|-three)|07700 900|sourceMappingURL/i,
      name,
    );
  }

  const site = await serve({ files });
  context.after(site.close);
  const visitor = await openLocalPage(browser);
  await visitor.page.goto(`${site.origin}/index.html`);
  await countBecomes(visitor.page, '3 homes');
  await (
    await visitor.page.waitForSelector('house-filter[field^=pets] >>> input', { visible: true })
  ).click();
  await countBecomes(visitor.page, '2 homes');
  assert.equal(await visitor.page.$eval('house-field', ({ label }) => label), pets);
  await (await visitor.page.waitForSelector('house-results >>> [part~=card]', { visible: true })).click();
  await inSearch(visitor.page, 'house-enquiry');
  assert.equal(
    await visitor.page.$eval('house-search', ({ enquiry }) => enquiry),
    'mailto:sales@example.com',
  );
  assert.deepEqual(visitor.errors, []);

  await context.test('the command that the page gives makes the same file', async () => {
    writeFileSync(join(project, 'zq homes.csv'), csv);
    mkdirSync(join(project, 'site'));
    const line = await page.$$eval('gable-setup >>> pre', (all) => all.at(-1).textContent);
    await run(project, 'sh', '-c', line.replace('npx ', 'node_modules/.bin/'));
    assert.equal(readFileSync(join(project, 'site/homes.gable.json'), 'utf8'), files['/homes.gable.json']);
  });
});

test('a file that cannot be read says why, and a price that was not found can be picked', async (context) => {
  const { page } = await openSetup(context);
  await drop(page, 'page.csv', '<!doctype html><p>Hello');
  await setupShows(page, /page\.csv: This is a web page/);
  await drop(page, 'homes.gable.json', prepareListings([{ id: 'a', images: [], address: '1 Mill Lane' }]));
  await setupShows(page, /homes\.gable\.json: It is prepared already/);
  assert.equal(await page.$('gable-setup >>> #download'), null);
  await drop(page, 'odd.csv', 'Town,Figure\nEly,250000\nDiss,310000');
  await setupShows(page, /No column is the price/);
  await choose(page, 'field-price', 'Figure');
  await inSetup(page, '.preview house-search >>> ::-p-text(310,000)');
  await setupShows(page, /No home has a currency/);
  await (await inSetup(page, '[placeholder^="An email"]')).type('javascript:alert(1)\n');
  await inSetup(page, '#download[disabled]');
  const enquiry = await inSetup(page, '[placeholder^="An email"]');
  await enquiry.click({ count: 3 });
  await enquiry.type('a@example.com');
  await inSetup(page, '#download:not([disabled])');
});

for (const [value, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`axe finds nothing, and nothing overflows, ${value} at ${width} px`, async (context) => {
    const { page } = await openSetup(context, { width });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await drop(page, 'homes.csv', csv);
    await inSetup(page, '[part~=card]');
    assert.deepEqual(await axeViolations(page), []);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });
}

test('the tutorial works, step by step', async (context) => {
  const { page, errors } = await openLocalPage(browser);
  // Chromium would not overwrite the zip of the first test.
  for (const name of ['site', 'site.zip']) rmSync(join(project, name), { recursive: true, force: true });
  const look = (step) => assert.deepEqual(errors, [], step);
  await followTutorial({ page, folder: project, start: (args) => start(context, args), look });
});
