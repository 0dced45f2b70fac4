import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { pluck } from './support.js';

const readHomes = (...homes) => readListings(JSON.stringify(homes));
const [shown, secret] = ['https://example.com/1.jpg', 'https://example.com/secret.jpg'];

describe('a switch on a photo', () => {
  for (const [key, on, off] of [
    ['published', true, false],
    ['isVisible', 1, 0],
    ['show_on_website', 'yes', 'no'],
    ['deleted', false, true],
    ['status', 'active', 'draft'],
    ['InternetDisplayYN', true, false],
  ]) {
    it(`hides that photo alone under ${key}, wherever it stands`, async () => {
      const photos = [
        { url: shown, [key]: on },
        { url: secret, [key]: off },
      ];
      const result = await readHomes(
        { id: 'a', price: 250000, photos },
        { id: 'b', price: 260000, photos: photos.toReversed() },
      );
      assert.deepEqual(pluck(result, 'images'), [[shown], [shown]]);
    });
  }

  it('for another channel hides nothing', async () => {
    const home = { price: 250000, photos: [{ url: shown, showOnWebsite: true, showOnBrochure: false }] };
    assert.deepEqual(pluck(await readHomes(home, home), 'images'), [[shown], [shown]]);
  });

  it('is obeyed as an attribute', async () => {
    const home = `<home><price>250000</price><images><image action="delete">${secret}</image><image>${shown}</image></images></home>`;
    assert.deepEqual(pluck(await readListings(`<homes>${home}${home}</homes>`), 'images'), [
      [shown],
      [shown],
    ]);
  });

  it("is not the home's own switch beside a picture", async () => {
    const home = (id, hidden) => ({ id, price: 250000, meta: { hidden, image: shown } });
    assert.deepEqual(pluck(await readHomes(home('a', false), home('b', true)), 'id'), ['a']);
  });
});
