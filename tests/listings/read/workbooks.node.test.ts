import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, codes, pluck } from './support.js';
import { workbook } from './workbook.js';

const read = (rows, marks?, options?) => readListings(workbook({ Homes: rows }, marks), options);

describe('what a workbook holds beside its values', () => {
  it('reads the address of a picture in a cell', async () => {
    const photo = { formula: '_xlfn.IMAGE("https://x.example/a.jpg")', result: '' };
    assertFields(
      (
        await read([
          ['Price', 'Photo'],
          [90000, photo],
        ])
      ).listings[0],
      { images: ['https://x.example/a.jpg'] },
    );
  });

  it('reads the links of cells and of formulas', async () => {
    const photo = { formula: 'HYPERLINK("https://x.example/"&A2&".jpg","Photo")', result: 'Photo' };
    const rows = [
      ['Ref', 'Price', 'Link', 'Photo'],
      ['A1', 90000, 'View', photo],
    ];
    assertFields((await read(rows, { links: { C2: 'https://x.example/1' } })).listings[0], {
      url: 'https://x.example/1',
      images: ['https://x.example/A1.jpg'],
    });
  });

  it("takes a linked address for the home's page, and keeps its text", async () => {
    const { listings } = await read(
      [
        ['Address', 'Price'],
        ['5 Quay', 90000],
        ['6 Quay', 91000],
      ],
      { links: { A2: 'https://x.example/1', A3: 'javascript:alert(1)' } },
    );
    assert.deepEqual(
      listings.map(({ address, url }) => [address, url]),
      [
        ['5 Quay', 'https://x.example/1'],
        ['6 Quay', undefined],
      ],
    );
  });

  it('gives a merged cell to each of its rows, and joins a header of two rows', async () => {
    const rows = [
      ['Town', 'Rooms', undefined, 'Owner', undefined, 'Price'],
      [undefined, 'Beds', 'Baths', 'Name', 'Address'],
      ['Ely', 2, 1, 'Bob', '1 Law St', 90000],
      [undefined, 3, 2, 'Ann', '2 Law St', 91000],
    ];
    const result = await read(rows, { merges: ['A1:A2', 'B1:C1', 'D1:E1', 'F1:F2', 'A3:A4'] });
    assertFields(result.listings[1], {
      city: 'Ely',
      bedrooms: 3,
      bathrooms: 2,
      price: 91000,
      title: undefined,
      address: undefined,
    });
    assert.deepEqual([result.listings.length, codes(result)], [2, []]);
  });

  it('shows no error of a formula', async () => {
    const error = { formula: 'Z9', result: '#REF!', type: 'e' };
    const result = await read([
      ['Town', 'Price', 'Beds'],
      ['Ely', 90000, 2],
      [error, error, 3],
    ]);
    assertFields(result.listings[1], { city: undefined, price: undefined, bedrooms: 3 });
    assert.deepEqual(codes(result), ['bad-value@3', 'bad-value@3']);
  });

  it('leaves out hidden rows and columns, and says so', async () => {
    const rows = [
      ['Town', 'Price', 'Address'],
      ['Ely', 90000, '5 Quay'],
      ['Rye', 91000, '6 Quay'],
    ];
    const marks = { hiddenRows: [2], hiddenColumns: [3] };
    const result = await read(rows, marks);
    assert.deepEqual(
      [pluck(result, 'city'), pluck(result, 'address'), codes(result)],
      [['Rye'], [undefined], ['not-displayed@2', 'unread-data']],
    );
    assert.deepEqual(pluck(await read(rows, marks, { fields: { address: 'Address' } }), 'address'), [
      '6 Quay',
    ]);
  });

  it('knows a date by its format', async () => {
    const result = await read(
      [
        ['Price', 'Free'],
        [90000, { value: 46090, format: 'dd/mm/yyyy' }],
      ],
      {},
      { extra: { free: {} } },
    );
    assert.deepEqual(pluck(result, 'extra'), [{ free: '2026-03-09' }]);
  });

  it('says that a file is password-protected', async () => {
    const encrypted = Buffer.concat([
      Buffer.from([0xd0, 0xcf, 0x11, 0xe0]),
      Buffer.from('EncryptedPackage', 'utf16le'),
    ]);
    await assertRefused(encrypted, 'unsupported-format', /workbook is password-protected/);
    await assertRefused(
      Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 1, 0),
      'unsupported-format',
      /zip file is password-protected/,
    );
  });
});

describe('the name of a sheet', () => {
  const stock = [
    ['Town', 'Price'],
    ['Ely', 25000],
    ['Rye', 30000],
  ];
  const fuller = [
    ['Town', 'Price', 'Beds'],
    ['Hove', 400000, 3],
  ];

  for (const name of [
    'Sold',
    'Sold 2025',
    'Drafts',
    'Archive',
    'Off market',
    'Withdrawn listings',
    'Vendidos',
  ]) {
    it(`keeps "${name}" from being read in place of homes on offer`, async () => {
      const result = await readListings(workbook({ [name]: fuller, Stock: stock }));
      assert.deepEqual(pluck(result, 'city'), ['Ely', 'Rye']);
    });
  }

  it('lets no sheet of other things take its place', async () => {
    const result = await readListings(
      workbook({
        Sold: fuller,
        Fees: [
          ['Item', 'Price'],
          ['EPC', 90],
        ],
      }),
    );
    assert.deepEqual(pluck(result, 'city'), ['Hove']);
  });

  it('may be that of a place', async () => {
    assert.deepEqual(pluck(await readListings(workbook({ 'Old Town': fuller, Stock: stock })), 'city'), [
      'Hove',
    ]);
  });

  it('gives way to what the rows say', async () => {
    const rows = [
      ['Title', 'Price', 'Status'],
      ['House for sale', 320000, 'Available'],
    ];
    for (const name of ['Sold', 'Lettings'])
      assertFields((await readListings(workbook({ [name]: rows }))).listings[0], {
        offer: 'sale',
        availability: 'available',
      });
  });

  it('keeps a template from being read too', async () => {
    const result = await readListings(workbook({ Template: fuller.slice(0, 1), Stock: stock }));
    assert.deepEqual(pluck(result, 'city'), ['Ely', 'Rye']);
  });

  for (const [name, offer, availability] of [
    ['Lettings', 'rent'],
    ['Properties for rent', 'rent'],
    ['Alquileres', 'rent'],
    ['Sold', undefined, 'sold'],
    ['Unsold'],
    ['Location'],
    ['Draft'],
  ]) {
    it(`"${name}" gives the offer ${offer} and the availability ${availability}`, async () => {
      const { listings } = await readListings(workbook({ [name]: stock }));
      assertFields(listings[1], { city: 'Rye', offer, availability });
    });
  }
});
