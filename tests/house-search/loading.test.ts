import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { part, record, textOf, until } from '../support/observe.js';
import { click } from '../support/user.js';
import {
  choose,
  count,
  expectAccessible,
  field,
  find,
  fixtures,
  heldSource,
  homes,
  ids,
  message,
  mount,
  optionsOf,
  resultOf,
  settled,
  use,
  textBox,
} from './support.js';

describe('house-search: attributes and methods', () => {
  it('takes a page together with filters in any order, and resets it for a later filter', async () => {
    const search = await mount('page="2" page-size="3" bedrooms="3+" sort="-bedrooms,price"');
    expect(ids(search)).to.eql(['h24', 'h30', 'h5']);
    search.setAttribute('bathrooms', '3');
    const result = await search.search();
    expect([result, search.page, ids(search)]).to.eql([search.results, 1, ['h6', 'h12', 'h18']]);
    search.page = 99;
    await search.search();
    expect(search.page).to.equal(4);
  });

  it('shows a query as attributes, and resets it', async () => {
    const search = await mount('page-size="5" text="x"');
    search.query = { city: ['Ávila', 'Bath, Somerset'], minBedrooms: 2, maxBedrooms: 4, pageSize: 5 };
    await settled(search);
    expect(['city', 'bedrooms', 'text'].map((name) => search.getAttribute(name))).to.eql([
      '["Ávila","Bath, Somerset"]',
      '2-4',
      null,
    ]);
    expect(count(search)).to.equal('5 homes');
    search.reset();
    expect(search.query).to.eql({ pageSize: 5 });
  });

  it('falls back to defaults for nonsense', async () => {
    const search = await mount(
      'page="-1" page-size="x" bedrooms="many" sort="charm" offer="free" min-price="" view="cube" currency="$" fields="{"',
    );
    expect([search.query, search.view, count(search)]).to.eql([{}, 'grid', '30 homes']);
  });

  it('waits for Submit when manual, and pages what was submitted', async () => {
    const search = await mount('manual page-size="2"');
    const events = record(search, 'house-results');
    await choose(search, field(search, 'bedrooms'), '3');
    expect([message(search).startsWith('Find your next home'), events.length]).to.eql([true, 0]);
    await expectAccessible(search);
    await use(search, 'Search');
    await choose(search, field(search, 'bedrooms'), '1');
    expect(ids(search)).to.eql(['h3', 'h9']);
    await click(part(part(search, 'paginator'), 'next'));
    await settled(search);
    expect(ids(search)).to.eql(['h15', 'h21']);
    await use(search, 'Search');
    expect([ids(search), events.length]).to.eql([['h1', 'h7'], 3]);
    search.reset();
    await settled(search);
    expect([ids(search), search.results]).to.eql([[], undefined]);
  });

  it('goes back to the welcome, with no count or map, when made manual', async () => {
    const search = await mount('map-tiles="data:,"');
    await settled(Object.assign(search, { manual: true, view: 'map' }));
    expect([count(search), search.results, part(search, 'map')]).to.eql(['Results', undefined, null]);
  });

  it('rejects a search with nothing to search', async () => {
    const search = await mount('', {});
    expect(await search.search().catch(String)).to.contain('set `src`');
  });
});

describe('house-search: loading', () => {
  it('reads a file, and draws a placeholder for a broken photo', async () => {
    const loads = record(document, 'house-load');
    const search = await mount(`src="${fixtures}/homes.csv"`, {});
    expect(ids(search)).to.eql(['a2', 'a3', 'a1']);
    expect(loads.map(({ detail }) => [detail.count, detail.fields.city])).to.eql([[3, 'Town']]);
    expect(search.results.items[2].url).to.equal(`${location.origin}${fixtures}/pages/a1.html`);
    await until(() => find(search, 'img').hidden);
    expect(find(search, 'img').previousElementSibling.checkVisibility()).to.be.true;
  });

  it('reads a prepared file', async () => {
    const search = await mount('src="/tests/listings/fixtures/format-1.gable.json?v=2"', {});
    expect([ids(search), search.results.facets.extra.code.kind]).to.eql([['a', 'b'], 'text']);
  });

  it('loads a region’s file when first chosen, keeps it, and merges all regions', async () => {
    const loads = record(document, 'house-load');
    const loaded = () => loads.map(({ detail }) => detail.src.split('/').at(-1));
    const search = await fixture(
      html`<house-search region="West">
        <house-region name="West" src="${fixtures}/west.xml"></house-region>
        <house-region name="East" src="${fixtures}/east.xml"></house-region>
      </house-search>`,
    );
    await settled(search);
    expect([ids(search), loaded()]).to.eql([['West/1', 'West/2'], ['west.xml']]);
    expect(optionsOf(field(search, 'region'))).to.eql(['All regions', 'West 2', 'East']);
    await choose(search, field(search, 'region'), 'All regions');
    expect(ids(search)).to.eql(['East/1', 'West/1', 'East/2', 'West/2']);
    await choose(search, field(search, 'region'), 'West');
    expect(loaded()).to.eql(['west.xml', 'east.xml']);
  });

  it('says what failed, and Retry loses no filter', async () => {
    const errors = record(document, 'house-error');
    const { fetch } = window;
    window.fetch = async () => new Response('', { status: 503 });
    const search = await mount(`src="${fixtures}/homes.csv" bedrooms="3"`, {}).finally(
      () => (window.fetch = fetch),
    );
    expect(message(search)).to.match(/could not be loaded\s*Try again in a moment\.\s*Retry/);
    expect(errors).to.have.length(1);
    expect(errors[0].detail.error.message).to.match(/homes\.csv.*503/);
    await expectAccessible(search);
    await use(search, 'Retry');
    expect(ids(search)).to.eql(['a3', 'a1']);
  });

  it('opens a linked home once Retry succeeds', async () => {
    const { fetch } = window;
    window.fetch = async () => new Response('', { status: 503 });
    const search = await mount(`src="${fixtures}/homes.csv" home="a3"`, {}).finally(
      () => (window.fetch = fetch),
    );
    await use(search, 'Retry');
    expect(textOf(await until(() => part(search, 'details')))).to.contain('40 Larch Way');
  });

  it('shows skeletons, keeps old results, and lets only the newest answer through', async () => {
    const source = heldSource();
    const { calls } = source;
    const search = await fixture(html`<house-search .source=${source}></house-search>`);
    const results = record(search, 'house-results');
    await until(() => calls.length === 1);
    expect([!!find(search, '.skeleton'), !!part(search, 'progress')]).to.eql([true, true]);
    calls[0].resolve(resultOf(homes[0]));
    await settled(search);

    search.bedrooms = 2;
    const superseded = search.search();
    await until(() => calls.length === 2);
    search.bedrooms = 3;
    await until(() => calls.length === 3);
    expect([ids(search), calls[1].signal.aborted]).to.eql([['h1'], true]);
    calls[2].resolve(resultOf(homes[2]));
    calls[1].resolve(resultOf(homes[1]));
    expect((await superseded).items).to.eql([homes[2]]);
    await nextFrame();
    expect([ids(search), results.length]).to.eql([['h3'], 2]);
  });

  it('aborts when the source changes or the element leaves, and asks again when it returns', async () => {
    const [first, second] = [heldSource(), heldSource()];
    const search = await fixture(html`<house-search .source=${first}></house-search>`);
    const parent = search.parentElement;
    await until(() => first.calls.length);
    search.source = second;
    await until(() => second.calls.length);
    search.remove();
    expect([first, second].map(({ calls }) => calls[0].signal.aborted)).to.eql([true, true]);
    parent.append(search);
    (await until(() => second.calls[1])).resolve(resultOf(homes[4]));
    await until(() => ids(search).join() === 'h5');
  });

  it('asks a server once for a burst of typing', async () => {
    const texts = [];
    const search = await mount('', {
      source: { search: async ({ text }) => (texts.push(text), resultOf(homes[0])) },
    });
    for (const value of ['m', 'mi', 'mil']) {
      Object.assign(textBox(search), { value }).dispatchEvent(new Event('input'));
      for (let turn = 0; turn < 20; turn++) await search.updateComplete;
    }
    await settled(search);
    expect(texts).to.eql([undefined, 'mil']);
  });

  it('says when the homes were last up to date, and follows a later answer with the same homes', async () => {
    let asOf = '2026-03-09T12:00:00Z';
    const search = await mount('', { source: { search: async () => ({ ...resultOf(homes[0]), asOf }) } });
    expect(textOf(find(search, '.as-of'))).to.contain('Mar 9, 2026');
    asOf = '2026-04-09T12:00:00Z';
    await search.search();
    expect(textOf(find(search, '.as-of'))).to.contain('Apr 9, 2026');
  });

  it('offers no page beyond what the source can reach', async () => {
    const search = await mount('', {
      source: { search: async () => ({ ...resultOf(homes[0]), total: 5000, reachable: 48 }) },
    });
    expect([count(search), part(search, 'paginator').pageCount]).to.eql(['5,000 homes', 2]);
  });

  it('aborts a file when `src` changes', async () => {
    const { fetch } = window;
    let signal;
    window.fetch = (_, options) => new Promise(() => ({ signal } = options));
    const search = await fixture(html`<house-search src="slow.csv"></house-search>`);
    await until(() => signal).finally(() => (window.fetch = fetch));
    search.src = `${fixtures}/homes.csv`;
    await search.search();
    expect([signal.aborted, count(search)]).to.eql([true, '3 homes']);
  });

  it('works without facets, and names a source’s bad answer', async () => {
    const search = await mount('', {
      source: { search: async ({ minBedrooms }) => (minBedrooms ? {} : resultOf(homes[0])) },
    });
    expect(optionsOf(field(search, 'bedrooms'))).to.eql(['Any', '1', '2', '3', '4', 'More than 4']);
    expect(field(search, 'city').allowCustom).to.be.true;
    const errors = record(search, 'house-error');
    await choose(search, field(search, 'bedrooms'), '2');
    await until(() => errors.length);
    expect(errors[0].detail.error.message).to.contain('must answer with');
    expect(textOf(find(search, '[role=alert]'))).to.contain('Try again in a moment.');
  });

  it('tells a failure in the page’s language, and its cause to the console', async () => {
    const [fault, logged, { error }] = [new Error('Down.'), [], console];
    console.error = (...parts) => logged.push(...parts);
    const search = await mount('lang="it"', { source: { search: () => Promise.reject(fault) } });
    await until(() => logged.includes(fault) && message(search).includes('Riprova tra poco.')).finally(
      () => (console.error = error),
    );
    expect(message(search)).not.to.contain('Down.');
  });
});
