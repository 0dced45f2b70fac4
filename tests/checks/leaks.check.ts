import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { examples, retainedBy } from './support/leaks.js';
import { htmlPage, launch, openPage, serve } from './support/site.js';

let browser, site;
before(async () => {
  browser = await launch();
  site = await serve({ files: { '/': htmlPage('') }, folders: { '/gable/': 'dist/browser' } });
});
after(async () => {
  await browser.close();
  site.close();
});

async function retained(example) {
  const context = await browser.createBrowserContext();
  const { page, errors } = await openPage(context);
  await page.goto(site.origin);
  const counts = await retainedBy(page, example);
  await context.close();
  assert.deepEqual(errors, []);
  return counts;
}

for (const [name, example] of Object.entries(examples)) {
  test(`${name} leaves nothing behind after 200 mounts`, async () => {
    assert.deepEqual(await retained(example), { elements: 0, nodes: 0, listeners: 0 });
  });
}

test('a listener that is left on the window is noticed', async () => {
  const use = (element) => addEventListener('resize', () => element.remove());
  const { elements, listeners } = await retained({ html: '<p></p>', use });
  assert.deepEqual({ elements, listeners }, { elements: 200, listeners: 200 });
});
