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
]) {
  it(`hides nothing for "${cell}" under "${name}"`, async () => {
    const result = await readListings(lines(`Address,Price,${name}`, `1 Mill Road,250000,${cell}`));
    assert.deepEqual([pluck(result, 'address'), pluck(result, 'price')], [['1 Mill Road'], [250_000]]);
  });
}
