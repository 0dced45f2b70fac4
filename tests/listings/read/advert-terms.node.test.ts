import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dayText, today } from '../../../src/listings/fields/days.js';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { codes, lines, pluck } from './support.js';

const inDays = (days) => dayText(today() + days);
const homes = (key, values) =>
  JSON.stringify(values.map((value, at) => ({ id: `h${at}`, price: 250000, city: 'Ely', [key]: value })));

describe('the first and last day of an advert', () => {
  const feeds = {
    Avito: (ads) =>
      `<Ads>${ads.map(([id, from, until]) => `<Ad><Id>${id}</Id><Category>Квартиры</Category><OperationType>Продам</OperationType><Price>5000000</Price><DateBegin>${from}</DateBegin><DateEnd>${until}</DateEnd></Ad>`).join('')}</Ads>`,
    OpenImmo: (ads) =>
      `<openimmo><anbieter>${ads.map(([id, from, until]) => `<immobilie><preise><kaufpreis>250000</kaufpreis></preise><verwaltung_techn><objektnr_extern>${id}</objektnr_extern><aktiv_von>${from}</aktiv_von><aktiv_bis>${until}</aktiv_bis></verwaltung_techn></immobilie>`).join('')}</anbieter></openimmo>`,
    'a sheet': (ads) => lines('Ref,Publish from,Publish until,Price', ...ads.map((ad) => `${ad},250000`)),
  };
  for (const [name, write] of Object.entries(feeds)) {
    it(`are obeyed in ${name}`, async () => {
      const result = await readListings(
        write([
          ['ended', inDays(-30), inDays(-2)],
          ['running', inDays(-2), inDays(2)],
          ['open', '', ''],
          ['embargoed', inDays(2), inDays(30)],
        ]),
      );
      assert.deepEqual(pluck(result, 'id'), ['running', 'open']);
      assert.deepEqual(
        result.problems.map(({ code, message }) => [code, message.replace(/.*because /, '')]),
        [
          ['off-market', `its advert ended on ${inDays(-2)}.`],
          ['not-displayed', `its advert starts on ${inDays(2)}.`],
        ],
      );
    });
  }

  it('are both days on which it is shown', async (test) => {
    test.mock.timers.enable({ apis: ['Date'], now: new Date(2026, 2, 9, 12) });
    const result = await readListings(
      lines(
        'Ref,Show from,Show until,Price',
        'a,2026-03-09,2026-03-09,250000',
        'b,,2026-03-08,250000',
        'c,2026-03-10,,250000',
      ),
    );
    assert.deepEqual(pluck(result, 'id'), ['a']);
  });

  for (const key of ['expire-date', 'expiration_date', 'expiresAt']) {
    it(`are read from ${key} in records`, async () => {
      const result = await readListings(homes(key, ['2020-01-31', '2090-01-31', '1970-01-01', '0000-00-00']));
      assert.deepEqual(pluck(result, 'id'), ['h1', 'h2', 'h3']);
    });
  }

  it('hide nothing in a file whose adverts have all ended, which is called out of date', async () => {
    const result = await readListings(homes('expiresAt', ['2020-01-31', '2020-02-28']));
    assert.deepEqual(pluck(result, 'id'), ['h0', 'h1']);
    assert.match(result.problems[0].message, /"expiresAt", so the file may be out of date/);
  });

  it('leave an old file its homes, though a draft and a total have no last day', async () => {
    const result = await readListings(
      lines(
        'Ref,Price,Show until,Status',
        'a,200000,2020-01-15,For sale',
        'b,300000,,Draft',
        'Total,500000,,',
      ),
    );
    assert.deepEqual(pluck(result, 'id'), ['a']);
  });

  for (const [name, hiding] of [
    ['Advertise from', 30],
    ['Hide until', 30],
    ['Online ab', 30],
    ['Publish date', 30],
    ['Unpublish date', -30],
    ['Advert end date', -30],
    ['Listing expiry', -30],
  ]) {
    it(`are read from "${name}"`, async () => {
      const file = lines(`Ref,Price,${name}`, `a,200000,${inDays(-hiding)}`, `b,300000,${inDays(hiding)}`);
      assert.deepEqual(pluck(await readListings(file), 'id'), ['a']);
    });
  }

  it('are read from every such column, and leave a switch of the same name alone', async () => {
    for (const file of [
      lines('Ref,Price,Publish date,Embargo until', 'a,200000,2020-01-15,', 'b,300000,2020-01-15,2090-01-15'),
      lines('Ref,Price,Go live', 'a,200000,Yes', 'b,300000,No'),
      lines('Ref,Price,Publish date', 'a,200000,15/01/2568'),
      lines('Ref,Price,Show until,Status', 'a,200000,2020-01-15,Active', 'b,300000,,Withdrawn'),
    ])
      assert.deepEqual(pluck(await readListings(file), 'id'), ['a']);
  });

  it('are not those of a lease, a certificate or a contract', async () => {
    const dates = ['2020-01-31', '2090-01-31'];
    for (const file of [
      homes(
        'epc',
        dates.map((expires) => ({ expires })),
      ),
      lines('Ref,Price,Expires', ...dates.map((date, at) => `h${at},250000,${date}`)),
      JSON.stringify(
        dates.map((ExpirationDate, at) => ({ ListingKey: `h${at}`, ListPrice: 250000, ExpirationDate })),
      ),
    ])
      assert.deepEqual(pluck(await readListings(file), 'id'), ['h0', 'h1']);
  });
});

describe('an order to delete a home', () => {
  for (const [name, keep, drop] of [
    ['operation', 'write', 'delete'],
    ['action', 'update', 'remove'],
    ['Importmodus', 'importieren', 'loeschen'],
  ]) {
    it(`is obeyed under ${name}`, async () => {
      const home = (order, id) => `<home ${name}="${order}"><id>${id}</id><price>250000</price></home>`;
      const result = await readListings(`<feed>${home(keep, 'a')}${home(drop, 'b')}</feed>`);
      assert.deepEqual(pluck(result, 'id'), ['a']);
      assert.deepEqual(codes(result), ['not-displayed@2']);
    });
  }

  it('is not a button in every row, nor an order about a photo', async () => {
    for (const file of [
      lines('Ref,Price,Action', 'h0,250000,Delete', 'h1,260000,Delete'),
      lines('Ref,Price,Action', 'h0,250000,Cancelled', 'h1,260000,Let'),
      lines('Ref,Price,Action', 'h0,250000,Delete', 'h1,260000,Delete', 'Showing 2 entries,,'),
      homes('Action', ['Delete', 'Delete']),
      homes('photo', [{ action: 'delete' }, { action: 'add' }]),
    ])
      assert.deepEqual(pluck(await readListings(file), 'id'), ['h0', 'h1']);
  });
});
