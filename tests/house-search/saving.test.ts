import { expect } from '@open-wc/testing';
import { focused, part, parts, record, textOf, until } from '../support/observe.js';
import { press } from '../support/user.js';
import {
  button,
  count,
  expectAccessible,
  find,
  findAll,
  fixtures,
  homes,
  ids,
  message,
  mount,
  settled,
  use,
} from './support.js';

const remarks = (search) => findAll(search, '.remark').map(textOf);

async function withFrozenSaves(attributes = '') {
  const entries = await (await fetch(`${fixtures}/saved-v1.json`)).json();
  for (const [key, value] of Object.entries(entries)) localStorage.setItem(key, value);
  const search = await mount(`view="saved" ${attributes}`);
  await until(() => remarks(search).length === 2);
  return search;
}

describe('house-search: saving', () => {
  it('saves with the heart, and shows the saves in another search with the same key', async () => {
    const search = await mount('page-size="2"');
    const [same, other] = [await mount('view="saved"'), await mount('view="saved" storage-key="other"')];
    const events = record(search, 'house-save');
    await use(search, 'Save: 2 Mill Lane');
    expect([focused().ariaPressed, search.saved, other.saved]).to.eql(['true', ['h2'], []]);
    await until(() => ids(same).join() === 'h2');
    await press('Space');
    expect(events.map(({ detail }) => detail)).to.eql(
      [true, false].map((saved) => ({ listing: homes[1], saved })),
    );
  });

  it('saves and unsaves by id', async () => {
    const search = await mount();
    search.save('h30');
    search.save('h1');
    search.unsave('h1');
    expect(search.saved).to.eql(['h30']);
    expect(await search.save('nowhere').catch(String)).to.contain('No home has the id "nowhere"');
  });

  it('opens the first stored format, marking a changed price and a home that is gone', async () => {
    const search = await withFrozenSaves();
    expect([count(search), ids(search)]).to.eql(['2 saved homes', ['h3', 'West/old #7']]);
    expect(parts(search, 'price').map(textOf)).to.eql(['€130,000', '€950 a month']);
    expect(remarks(search)).to.eql(['Was €140,000', 'No longer listed']);
    await expectAccessible(search);
    await use(search, 'Save: Loft by the weir');
    expect(focused()).to.equal(part(search, 'count'));
    await use(search, 'Save: 3 Mill Lane');
    expect(message(search)).to.contain('No saved homes yet');
  });

  it('compares and exports', async () => {
    const search = await withFrozenSaves();
    await use(search, 'Compare');
    const rows = findAll(search, 'tr').map((row) => [...row.cells].map(textOf).join('|'));
    expect(rows).to.include.members(['Bedrooms|3|Studio', 'Area|55 m²|48 m²']);
    await expectAccessible(search);

    const { click } = HTMLElement.prototype;
    let link;
    HTMLElement.prototype.click = function () {
      link = this.href;
    };
    await use(search, 'Export CSV').finally(() => (HTMLElement.prototype.click = click));
    const lines = (await (await fetch(link)).text()).trim().split('\r\n');
    expect(lines[1]).to.match(/^"h3",.*,130000,.*,140000,true$/);
    expect(lines[2]).to.match(/,950,false$/);
  });

  it('does not call a home gone when the lookup fails', async () => {
    const search = await withFrozenSaves();
    search.source = { search: () => Promise.reject(new Error('Down')) };
    await until(() => button(search, 'Retry'));
    expect([ids(search).length, remarks(search)]).to.eql([2, []]);
  });

  it('follows another tab', async () => {
    const search = await mount();
    const tab = search.parentElement.appendChild(document.createElement('iframe')).contentWindow;
    const entry = { version: 1, savedAt: '2026-01-01T00:00:00Z', listing: { id: 'h1' } };
    tab.localStorage.setItem('gable-saved-homes:h1', JSON.stringify(entry));
    await until(() => part(search, 'save').ariaPressed === 'true');
  });

  it('keeps working in memory when storage is full, and says so', async () => {
    const search = await mount();
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    await use(search, 'Save: 1 Mill Lane').finally(() => (Storage.prototype.setItem = setItem));
    expect(search.saved).to.eql(['h1']);
    expect(textOf(find(search, '.note'))).to.contain('not storing');
    await search.save('h2');
    await settled(search);
    expect([localStorage.length, find(search, '.note')]).to.eql([2, null]);
  });

  it('says when an entry cannot be read', async () => {
    localStorage.setItem('gable-saved-homes:h1', '{"version":2}');
    const search = await mount('view="saved"');
    expect(textOf(await until(() => find(search, '.note')))).to.contain('newer version');
  });
});
