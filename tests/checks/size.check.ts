import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { measureSizes } from '../../scripts/sizes.js';
import { countBecomes } from './support/journey.js';
import { htmlPage, launch, openPage, serve } from './support/site.js';

for (const { name, goal, held, size } of await measureSizes()) {
  const limit = held ?? goal;
  test(`${name} is at most ${limit} kB`, (context) => {
    context.diagnostic(`${size} kB`);
    assert.ok(size <= limit, `It is ${size} kB.`);
    if (held) assert.ok(size > goal, 'It meets its goal now: remove `held`.');
  });
}

test('the browser build of listings and motion loads no Lit', () => {
  const files = new Set(['listings.js', 'motion.js']);
  for (const file of files) {
    const code = readFileSync(`dist/browser/${file}`, 'utf8');
    assert.ok(!code.includes('$lit$'), `${file} holds Lit.`);
    for (const [, imported] of code.matchAll(/(?:from|import) ?"\.\/(.+?)"/g)) files.add(imported);
  }
  assert.ok(files.size > 2);
});

test('from the tag to the first results of a CSV file, a page fetches few scripts, each once', async (context) => {
  const files = {
    '/': htmlPage('<house-search src="homes.csv"></house-search>', '/gable/gable.js?v=2'),
    '/homes.csv': 'price,bedrooms\n100000,2\n200000,3\n',
  };
  const site = await serve({ files, folders: { '/gable/': 'dist/browser' } });
  const browser = await launch();
  context.after(() => browser.close().then(site.close));
  const { page } = await openPage(browser);
  const scripts = [];
  page.on('request', (request) => scripts.push(...(request.url().match(/(?<=\/gable\/)[a-z]+/) ?? [])));
  await page.goto(site.origin);
  await countBecomes(page, '2 homes');
  assert.deepEqual(scripts.sort(), ['common', 'elements', 'gable', 'memory', 'reader', 'rolldown']);
});
