import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { codes, lines, pluck } from './support.js';

const read = (name, ...cells) =>
  readListings(lines(`Town,Price,${name}`, ...cells.map((cell, at) => `Ely,${(at + 2) * 100_000},${cell}`)));

const HIDING = [
  ['WebsiteStatus', 'Live', 'Hidden'],
  ['Web Status', 'On', 'Off'],
  ['Site', 'Show', 'Hide'],
  ['Display', 'Show', 'Hide'],
  ['Portal Status', 'Online', 'Offline'],
  ['State', 'Live', 'Draft'],
  ['Marketing Status', 'Marketed', 'Not marketed'],
  ['Estado web', 'Visible', 'Oculto'],
  ['Statut web', 'En ligne', 'Hors ligne'],
  ['Approval', 'Approved', 'Pending'],
  ['Diffusion', 'Oui', 'Non'],
  ['Veröffentlicht', 'ja', 'nein'],
  ['Zichtbaar', 'ja', 'nee'],
  ['Скрыто', 'нет', 'да'],
  ['Include on website', 'Yes', 'No'],
  ['Exclude from feed', 'No', 'Yes'],
  ['Pocket listing', 'No', 'Yes'],
  ['del_flg', '0', '1'],
  ['Upload to website', 'Yes', 'No'],
  ['Hide from site', 'No', 'Yes'],
  ['Tampil', 'ya', 'tidak'],
  ['Advertise', 'Yes', 'No'],
  ['Online', '✅', '❌'],
  ['Ready to publish', 'Yes', 'Not yet'],
  ['Published', 'Yes', 'Ask Jo first'],
  ['Published', '1', '-1'],
  ['_on_market', 'yes', ''],
  ['fave_loggedintoview', '0', '1'],
  ['Выгружать на сайт', 'да', 'нет'],
  ['掲載', '○', '×'],
  ['공개여부', '공개', '비공개'],
  ['Title', 'Mill House', '[DRAFT] Quay House'],
  ['Status', 'Active', 'Do not advertise'],
  ['Status', 'Active', 'Deactivated'],
  ['Status', 'Active', 'Pending Verification'],
  ['Статус', 'Активно', 'Снято с публикации'],
];
for (const [name, shown, hidden] of HIDING) {
  it(`hides a home for "${hidden}" under "${name}"`, async () => {
    const result = await read(name, shown, hidden, shown);
    assert.deepEqual(pluck(result, 'price'), [200_000, 400_000]);
    assert.ok(codes(result).includes('not-displayed@3'));
    assert.equal(result.listings[0].region, undefined);
  });
}

const HARMLESS = [
  ['Road', 'Public', 'Private'],
  ['Published', 'Yes', '2026-03-09'],
  ['Published', '-1', '-1'],
  ['Publicado', 'Sim', 'S'],
  ['Published', 'Yes', 'Website only'],
  ['Visibility', 'Public', 'Premium'],
  ['Title', 'Mill House', 'Draft-proofed cottage'],
  ['On Market', 'Yes', 'No'],
  ['Active', 'Yes', 'Under offer'],
  ['Title', 'Mill House', 'Draft horse farm'],
  ['Alarm', 'Active', 'Inactive'],
  ['Wiring', 'Exposed', 'Hidden'],
  ['Website Status', 'Sold', 'Pending'],
];
for (const [name, ...cells] of HARMLESS) {
  it(`hides none for "${cells.join('" or "')}" under "${name}"`, async () => {
    assert.equal((await read(name, ...cells)).listings.length, 2);
  });
}

it('does not take a check that is pending for an offer', async () => {
  const result = await read('VerificationStatus', 'Pending', 'Pending');
  assert.deepEqual(pluck(result, 'availability'), [undefined, undefined]);
});

const PARTS = [
  ['address', 'Address Visibility', 'Public', 'Private'],
  ['address', 'Address Display', 'Full', 'Hidden'],
  ['address', 'Show address', 'Show', 'Hide'],
  ['address', 'Hide Location', 'No', 'Yes'],
  ['address', 'Private Address', 'No', 'Yes'],
  ['address', 'Divulgar endereço', 'Sim', 'Não'],
  ['address', 'Скрыть адрес', 'нет', 'да'],
  ['price', 'Price Visibility', 'Public', 'Private'],
  ['address', 'Address visibility', 'Full', 'Town only'],
  ['address', 'Show address', 'Yes', ''],
  ['address', 'is_address_disabled', '0', '1'],
  ['address', '住所公開', '公開', '非公開'],
  ['price', '価格公開', '公開', '非公開'],
  ['price', 'Fiyatı Gizle', 'Hayır', 'Evet'],
  ['price', 'Price status', 'Visible', 'Hidden'],
  ['price', 'Do not show price', 'No', 'Yes'],
  ['price', 'Afficher le prix', 'Oui', 'Non'],
  ['price', 'Prijs op aanvraag', 'nee', 'ja'],
  ['price', 'priceIsPublic', 'true', 'false'],
  ['price', 'Hide rent', 'No', 'Yes'],
];
for (const [field, name, shown, hidden] of PARTS) {
  it(`hides the ${field} for "${hidden}" under "${name}"`, async () => {
    const rows = [shown, hidden].map((cell) => `1 Mill Road,Ely,250000,${cell}`);
    const result = await readListings(lines(`Address,Town,Price,${name}`, ...rows));
    assert.deepEqual(pluck(result, field).map(Boolean), [true, false]);
  });
}

for (const [name, cell] of [
  ['Address type', 'Private'],
  ['Prime location', 'No'],
  ['Private location', 'Yes'],
  ['Price status', 'Reduced'],
  ['Street access disabled', 'Yes'],
]) {
  it(`hides nothing for "${cell}" under "${name}"`, async () => {
    const result = await readListings(lines(`Address,Price,${name}`, `1 Mill Road,250000,${cell}`));
    assert.deepEqual([pluck(result, 'address'), pluck(result, 'price')], [['1 Mill Road'], [250_000]]);
  });
}

for (const [system, shown, draft] of [
  ['Strapi', { documentId: 'a', publishedAt: '2026-03-09' }, { documentId: 'b', publishedAt: null }],
  ['Sanity', { _id: 'a' }, { _id: 'drafts.a' }],
]) {
  it(`hides a draft of ${system}`, async () => {
    const homes = [
      { ...shown, price: 90_000 },
      { ...draft, price: 80_000 },
    ];
    assert.deepEqual(pluck(await readListings(JSON.stringify(homes)), 'price'), [90_000]);
  });
}

it('hides the homes under a heading that takes them off the market', async () => {
  const rows = ['FOR SALE,,', '1 Quay,Ely,90000', 'OFF MARKET - DO NOT PUBLISH,,', '2 Quay,Ely,80000'];
  assert.deepEqual(pluck(await readListings(lines('Address,Town,Price', ...rows)), 'price'), [90_000]);
});

it('hides a text that abbreviates a hidden street', async () => {
  const result = await readListings(
    lines('Address,Price,Hide address,Title', 'Zebrastraße 48,90000,yes,In der Zebrastr. 48'),
  );
  assert.deepEqual(pluck(result, 'title'), [undefined]);
});

it('hides what is pending beside drafts, under a switch', async () => {
  assert.deepEqual(pluck(await read('Published', 'Published', 'Draft', 'Pending'), 'price'), [200_000]);
});

it('says so when a blank or an unclear answer hides a price', async () => {
  for (const cell of ['', 'Ask Jo']) {
    const result = await read('Show price', 'Yes', cell);
    assert.deepEqual(pluck(result, 'price'), [200_000, undefined]);
    assert.match(result.problems[0].message, /was taken for a no/);
  }
  assert.deepEqual(pluck(await read('Show price', 'Yes', 'Offers over'), 'price'), [200_000, 300_000]);
});

it('takes no note about one home for a heading', async () => {
  const rows = ['9 Elm Road (withdrawn),,', '2 Quay,Ely,80000'];
  assert.deepEqual(pluck(await readListings(lines('Address,Town,Price', ...rows)), 'price'), [80_000]);
});
