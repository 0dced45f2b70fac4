import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { findAgain } from '../../../src/listings/find-again.js';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { pluck } from './support.js';

// Frozen: release 0.1.0 read each file, saved every home, and left these entries in storage.
const frozen = JSON.parse(readFileSync(new URL('fixtures/saved-by-0.1.0.json', import.meta.url), 'utf8'));
const savedFrom = (name) =>
  Object.values<string>(frozen[name].storage).map((entry) => JSON.parse(entry).listing);
const idsOf = (homes) => homes.map(({ id }) => id);

describe('ids that release 0.1.0 gave', () => {
  const withIdColumnFound = { turkish: ['101', '102'], yandex: ['y1', 'y2'] };

  for (const name of Object.keys(frozen).filter((each) => !(each in withIdColumnFound))) {
    it(`stay as they were in ${name}`, async () => {
      const result = await readListings(frozen[name].file);
      assert.deepEqual(pluck(result, 'id'), idsOf(savedFrom(name)));
      assert.equal(result.formerIds.size, 0);
    });
  }

  for (const [name, ids] of Object.entries(withIdColumnFound)) {
    it(`lead to the file's own ids in ${name}`, async () => {
      const { formerIds } = await readListings(frozen[name].file);
      assert.deepEqual(
        savedFrom(name).map(({ id }) => formerIds.get(id)),
        ids,
      );
    });
  }
});

describe('findAgain', () => {
  /** Which row each saved home is found in, after an edit of the file. */
  async function rowsFound(name, edit) {
    const { listings } = await readListings(edit(frozen[name].file));
    return savedFrom(name).map((stored) => listings.indexOf(findAgain(stored, listings)!));
  }
  const replacing = (from, to) => (file) => file.replace(from, to);

  for (const [what, name, edit, rows] of [
    ['a corrected area', 'plain', replacing('90,250000', '95,250000'), [0, 1, 2, 3]],
    [
      'a house with a corrected area and a new price',
      'plain',
      replacing('90,250000', '95,240000'),
      [0, 1, 2, 3],
    ],
    ['a flat with a corrected area', 'plain', replacing('60,180000', '62,180000'), [0, 1, 2, 3]],
    ['a fuller address', 'plain', replacing('1 Alder Way', '"Rose Cottage, 1 Alder Way"'), [0, 1, 2, 3]],
    ['no like house in place of one that is gone', 'plain', replacing(/1 Alder.*\n/, ''), [-1, 0, 1, 2]],
    [
      'no neighbour in place of a flat that is gone',
      'plain',
      replacing('60,180000', '70,199000'),
      [0, 1, -1, 3],
    ],
    ['no house next door', 'plain', replacing('1 Alder', '11 Alder'), [-1, 1, 2, 3]],
    [
      'no house at that address in another town',
      'plain',
      replacing('Way,Exton', 'Way,Wyeford'),
      [-1, 1, 2, 3],
    ],
    ['neither of two that fit', 'plain', replacing(/(1 Alder.*)90(.*\n)/, '$191$2$192$2'), [-1, 2, 3, 4]],
    ['no twin in place of a home with an id of its own', 'ownIds', replacing(/A1.*\n/, ''), [-1, 0]],
    ['a house number that has moved', 'numberLast', replacing('street,', 'Straße,'), [0, 1]],
    [
      'a title that is now read',
      'titleByValues',
      replacing('Alder Way, Exton', 'Alder Way, Exton EX1'),
      [0, 1, 2],
    ],
  ] as const) {
    it(`finds ${what}`, async () => assert.deepEqual(await rowsFound(name, edit), rows));
  }

  it('finds a home whose stored town is now its address', async () => {
    const { listings } = await readListings(frozen.townInLocation.file);
    const renamed = listings.map((listing, index) => ({ ...listing, id: `new${index}` }));
    assert.deepEqual(idsOf(savedFrom('townInLocation').map((stored) => findAgain(stored, renamed))), [
      'new0',
      'new1',
      'new2',
    ]);
  });

  it('takes no twin of another price', async () => {
    const [cheapest] = savedFrom('twins');
    const { listings } = await readListings(frozen.twins.file.replace(/.*250000.*\n/, ''));
    assert.equal(findAgain(cheapest, [{ ...listings[0], id: 'renamed' }]), undefined);
  });

  it('finds a home by its reference, its page or its photo, unless others have them too', () => {
    const [stored] = savedFrom('plain');
    const home = { id: 'x', images: ['a.jpg'], url: 'https://homes.example/1', price: 1, area: 1 };
    assert.equal(findAgain({ id: 'A1', images: [] }, [{ ...home, reference: 'A1' }])?.id, 'x');
    for (const mark of [{ url: home.url }, { images: home.images }]) {
      assert.equal(findAgain({ ...stored, ...mark }, [home]), home);
      assert.equal(findAgain({ ...stored, ...mark }, [home, { ...home, id: 'y' }]), undefined);
      assert.equal(findAgain({ ...stored, ...mark, offer: 'sale' }, [{ ...home, offer: 'rent' }]), undefined);
    }
  });
});

describe('a stored copy whose text differs', () => {
  const stored = { id: 'pwds6169xp', images: [], price: 400_000, bedrooms: 3, area: 120 };
  for (const [before, after, isFound] of [
    [{ address: '12 Oak St' }, { address: '12 Oak Street' }, true],
    [{ address: '12 Oak Stret' }, { address: '12 Oak Street' }, true],
    [{ address: '12 Oak St' }, { address: '12 Oak Street', price: 410_000 }, false],
    [{ address: '12 Oak St' }, { address: '12 Oak Road' }, false],
    [{ address: '12 Oak Road' }, { address: '12 Oakwood Road' }, false],
    [{ title: 'House', postcode: 'LS1' }, { title: 'House', postcode: 'YO1', area: undefined }, false],
    [{ address: '1 Oak St' }, { address: '12 Oak St' }, false],
    [{ address: '5 Tower I' }, { address: '5 Tower II' }, false],
    [
      { address: 'Baðdat Caddesi 5', city: 'Ýstanbul' },
      { address: 'Bağdat Caddesi 5', city: 'İstanbul' },
      true,
    ],
    [{ address: 'Ëåíèíà 5' }, { address: 'Ленина 5' }, true],
    [{ address: 'Ëåíèíà 5' }, { address: 'Мира 5' }, false],
    [{ title: 'Mill House' }, { title: 'Mill House', area: 126 }, true],
    [{ title: 'Nice flat' }, { title: 'Nice flat', area: 126 }, false],
  ]) {
    it(`is ${isFound ? '' : 'not '}found: ${Object.values(before)} as ${Object.values(after)}`, () => {
      const home = { ...stored, id: 'ehwwzrkp9k', ...after };
      assert.equal(findAgain({ ...stored, ...before }, [home]), isFound ? home : undefined);
    });
  }
});
