import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { codes, lines, pluck } from './support.js';

const [HEADER, ELY, RYE] = ['town,price,beds', 'Ely,250000,2', 'Rye,310000,3'];
const CSV = lines(HEADER, ELY, RYE);

describe('CSV as people save it', () => {
  const cases: [string, string, string[]][] = [
    ['CRLF', CSV.replaceAll('\n', '\r\n'), []],
    ['CR', CSV.replaceAll('\n', '\r'), []],
    ['mixed line ends', `${HEADER}\r\n${ELY}\r${RYE}`, []],
    ['quotes and CRLF', CSV.replace(/\w+/g, '"$&"').replaceAll('\n', '\r\n'), []],
    ['semicolons', CSV.replaceAll(',', ';'), []],
    ['tabs', CSV.replaceAll(',', '\t'), []],
    ['bars', CSV.replaceAll(',', '|'), []],
    ['a sep= line', `sep=^\r\n${CSV.replaceAll(',', '^')}`, []],
    ['stray spaces and capitals', lines(' TOWN , Price ,BEDS', ' Ely , 250000 ,2', 'Rye, "310,000", 3'), []],
    ['a delimiter after each row', CSV.replace(/\d$/gm, '$&,'), []],
    ['row names without a header', lines(HEADER, `1,${ELY}`, `2,${RYE}`), []],
    ['blank rows', lines('', HEADER, ',,', ELY, '', RYE, ' '), []],
    ['a title', lines('Price list, spring', '', HEADER, ELY, RYE), ['not-a-listing@1']],
    [
      'a notice',
      lines(HEADER, '"Prices may change, ask us"', ELY, RYE, 'Source: us,,'),
      ['not-a-listing@2', 'not-a-listing@5'],
    ],
    ['a total', lines(HEADER, ELY, RYE, 'Total:,560000,5'), ['not-a-listing@4']],
    ['an unlabelled total', lines(HEADER, ELY, RYE, ',560000,'), ['not-a-listing@4']],
    ['a repeated header', lines(HEADER, ELY, HEADER, RYE), ['not-a-listing@3']],
    ['an unquoted comma', lines(HEADER, ELY, 'Hay,239,999,2', RYE), ['bad-row@3']],
    ['an unclosed quote', lines(HEADER, '"Hay,239999,2', ELY, '"Rye",310000,3'), ['bad-row@2']],
    ['a short row', lines(HEADER, 'Ely,250000', RYE), ['uneven-row@2']],
    ['a cut-off last row', `${CSV}Hay,23`, ['truncated@4']],
    ['a cut-off quote', `${CSV}Hay,"239,`, ['truncated@4']],
  ];
  for (const [name, text, problems] of cases) {
    it(`reads ${name}`, async () => {
      const result = await readListings(text);
      assert.deepEqual(pluck(result, 'city'), ['Ely', 'Rye']);
      assert.deepEqual(pluck(result, 'price'), [250000, 310000]);
      assert.deepEqual(codes(result), problems);
    });
  }

  it('takes the words for no value as no value', async () => {
    const result = await readListings(lines(HEADER, ELY, 'Rye,null,NA', 'Hay,-,#N/A'));
    assert.deepEqual(
      [pluck(result, 'price'), pluck(result, 'bedrooms'), codes(result)],
      [[250000, undefined, undefined], [2, undefined, undefined], []],
    );
  });

  it('splits a lone column at nothing', async () => {
    assert.deepEqual(pluck(await readListings(lines('price', '250,000')), 'price'), [250000]);
  });

  it('keeps stray quotes as text', async () => {
    const result = await readListings(
      lines('title,price', '"Rose" Cottage,90000', '"A "fine", old barn",80000', '6" walls,70000'),
    );
    assert.deepEqual(pluck(result, 'title'), ['"Rose" Cottage', 'A "fine", old barn', '6" walls']);
  });

  it('keeps a home whose title starts like a total', async () => {
    assert.equal(
      (await readListings(lines('title,price', 'Total renovation,90000', 'Barn,80000'))).listings.length,
      2,
    );
  });

  for (const end of ['\n', '\r\n', '\r']) {
    it(`reads cells of several lines across slices, with ${JSON.stringify(end)}`, async () => {
      const texts = Array.from(
        { length: 4000 },
        (_, index) => `"No. ${index}"\n\n${'word, '.repeat(index === 9 ? 30_000 : index % 30)}end`,
      );
      const rows = texts.map((text, index) => `${90000 + index},"${text.replaceAll('"', '""')}"`);
      const result = await readListings(lines('price,description', ...rows).replaceAll('\n', end));
      assert.deepEqual(pluck(result, 'description'), texts);
      assert.deepEqual(codes(result), []);
    });
  }

  it('counts rows rightly wherever a line end falls between two pieces of the text', async () => {
    for (let padding = 0; padding < 12; padding++) {
      const text = `town,price${' '.repeat(padding)}\r\n${'Ely,90000\r\n'.repeat(25_000)}Rye,soon\r\n`;
      assert.deepEqual(codes(await readListings(text)), ['bad-value@25002']);
    }
  });

  it('lets other tasks run during a long read', async () => {
    let hasRun = false;
    setImmediate(() => (hasRun = true));
    await readListings(
      `id,${HEADER}\n${Array.from({ length: 100_000 }, (_, id) => `${id},${ELY}`).join('\n')}`,
    );
    assert.ok(hasRun);
  });
});

describe('ids', () => {
  const idsByNote = async (header, rows) => {
    const result = await readListings(lines(header, ...rows));
    return Object.fromEntries(result.listings.map(({ title, id }) => [title, id]));
  };

  for (const [name, header, lead] of [
    ['missing', 'title,town,beds,price', ''],
    ['repeated', 'id,title,town,beds,price', '7,'],
  ]) {
    it(`keeps ${name} ids apart, and the same through sorting and price changes`, async () => {
      const rows = (prices) =>
        ['A,Ely,2', 'B,Ely,2', 'C,Rye,3'].map((row, at) => `${lead}${row},${prices[at]}`);
      const before = await idsByNote(header, rows([90000, 80000, 70000]));
      assert.equal(new Set(Object.values(before)).size, 3);
      assert.deepEqual(await idsByNote(header, rows([60000, 85000, 99000]).reverse()), before);
    });
  }

  it('keeps identical rows, and reports shared and ruined ids', async () => {
    const result = await readListings(
      lines(
        `id;${HEADER.replaceAll(',', ';')}`,
        ...['a', 'b', 'b', '1,5E+12', ''].map((id) => `${id};Ely;90000;2`),
      ),
    );
    assert.equal(new Set(pluck(result, 'id')).size, 5);
    assert.equal(result.listings[0].id, 'a');
    assert.deepEqual(codes(result), ['missing-id@5', 'duplicate-id@3']);
  });

  it('generates the ids that visitors may have saved', async () => {
    assert.deepEqual(pluck(await readListings(lines(HEADER, ELY)), 'id'), ['wfxh9dv3ey']);
  });
});
