import { expect } from '@open-wc/testing';
import { focused, part, parts, record, textOf, until } from '../support/observe.js';
import { click, drag, pointIn, press, type } from '../support/user.js';
import {
  button,
  chips,
  choose,
  count,
  expectAccessible,
  field,
  find,
  homes,
  ids,
  message,
  mount,
  optionsOf,
  settled,
  use,
  textBox,
} from './support.js';

describe('house-search: finding', () => {
  it('shows the homes for sale, cheapest first, with their facts', async () => {
    const search = await mount();
    expect(count(search)).to.equal('30 homes');
    expect(ids(search)).to.have.length(24);
    expect(textOf(part(search, 'card'))).to.equal(
      '€110,000 1 bed 1 bath 45 m² 1 Mill Lane Zamora, Upland House · Built 1951',
    );
    const photos = parts(search, 'photo').map((photo) => photo.querySelector('img'));
    expect([photos[0].getAttribute('fetchpriority'), photos[0].loading, photos[9].loading]).to.eql([
      'high',
      'eager',
      'lazy',
    ]);
    await expectAccessible(search);
  });

  it('filters as the controls change, and the attributes follow, with no inner event leaking', async () => {
    const search = await mount();
    const leaked = record(search, 'input', 'change', 'gable-page-change', 'gable-submit');
    await choose(search, field(search, 'region'), 'Upland');
    expect(optionsOf(field(search, 'region'))).to.eql(['All regions', 'Lowland 10', 'Upland 20']);
    expect(optionsOf(field(search, 'city'))).to.eql(['All towns', 'Ávila 10', 'Zamora 10']);
    await choose(search, field(search, 'city'), 'Zamora');
    await choose(search, field(search, 'minPrice'), '€150,000');
    await choose(search, field(search, 'bedrooms'), '4');
    expect(ids(search)).to.eql(['h10', 'h16', 'h22', 'h28']);
    expect(optionsOf(field(search, 'bedrooms'))).to.eql(['Any', '1 4', '2 0', '3 0', '4 4', 'More than 4 0']);
    expect(['region', 'city', 'min-price', 'bedrooms'].map((name) => search.getAttribute(name))).to.eql([
      'Upland',
      'Zamora',
      '150000',
      '4',
    ]);
    await choose(search, field(search, 'region'), 'Lowland');
    expect(search.hasAttribute('city')).to.be.false;
    expect(leaked).to.be.empty;
  });

  it('searches text without case or accents, and keeps the price range meanwhile', async () => {
    const search = await mount('min-price="210500"');
    await click(textBox(search));
    await type('rue ETE');
    await settled(search);
    expect(ids(search)).to.eql(['h20', 'h30']);
    expect(chips(search)).to.eql(['“rue ETE”', 'Price: €210,500 or more']);
  });

  it('keeps the slider and the price fields in step, and leaves the other bound as typed', async () => {
    const search = await mount('min-price="150500" style="width: 740px"');
    const slider = find(search, 'gable-slider');
    const [x, y] = pointIn(part(slider, 'thumb-end'));
    await drag([x, y], [x - 200, y]);
    await settled(search);
    expect([search.minPrice, search.maxPrice, field(search, 'maxPrice').value]).to.eql([
      150_500,
      slider.end,
      `${slider.end}`,
    ]);
    expect(search.results.total).to.equal(
      homes.filter(({ price }) => price >= 150_500 && price <= slider.end).length,
    );
    expect(slider.histogram.reduce((sum, bin) => sum + bin.count, 0)).to.equal(30);
    await press('End');
    expect(search.maxPrice).to.be.undefined;
  });

  it('has more filters, chips to remove them, and Clear all', async () => {
    const search = await mount();
    await use(search, 'More filters');
    await choose(search, field(search, 'type'), 'Flat');
    await choose(search, field(search, 'bathrooms'), '2 or more');
    await choose(search, field(search, 'minArea'), '60 m²');
    await choose(search, field(search, 'maxYear'), '1960');
    expect(ids(search)).to.eql(['h6', 'h8']);
    await expectAccessible(search);
    await use(search, 'Remove filter: Flat');
    expect(chips(search)).to.eql(['Bathrooms: 2 or more', 'Area: 60 m² or more', 'Year built: Up to 1960']);
    await use(search, 'Clear all');
    expect(count(search)).to.equal('30 homes');
    expect(focused()).to.equal(part(search, 'count'));
  });

  it('never mixes sale and rent', async () => {
    const search = await mount('min-price="200000"');
    await use(search, 'To rent');
    expect(ids(search)).to.eql(['h31', 'h32', 'h33']);
    expect(textOf(part(search, 'price'))).to.equal('€930 a month');

    const onlyRentals = await mount('bedrooms="2"', { listings: homes.slice(30) });
    expect(ids(onlyRentals)).to.eql(['h32']);
    expect(button(onlyRentals, 'To rent')).to.be.undefined;
  });

  it('shows only the controls that the data can feed', async () => {
    const search = await mount('map-tiles="t"', {
      listings: [{ id: 'a', price: 5 }, { id: 'b', price: 9 }, { id: 'c' }],
    });
    expect(find(search, 'gable-combo-pack').fields.map(({ name }) => name)).to.eql(['minPrice', 'maxPrice']);
    expect([textBox(search), button(search, 'More filters'), button(search, 'map')].filter(Boolean)).to.be
      .empty;
    expect(optionsOf(find(search, '.sort'))).to.eql(['Lowest price', 'Highest price']);
    expect(parts(search, 'price').map(textOf)).to.eql(['5', '9', 'Price on request']);
  });

  it('calls a home without bedrooms a studio only when it is known to have rooms', async () => {
    const search = await mount('', {
      listings: [
        { id: 'flat', bedrooms: 0, bathrooms: 1 },
        { id: 'plot', bedrooms: 0 },
        { id: 'shop', type: 'Sala Comercial', bedrooms: 0, bathrooms: 1 },
      ],
    });
    expect(parts(search, 'card').map((card) => textOf(card.querySelector('.facts')))).to.eql([
      'Studio 1 bath',
      '0 beds',
      '1 bath',
    ]);
  });

  it('names the one filter to drop when nothing matches, and keeps that filter removable', async () => {
    const search = await mount('city="avila" bedrooms="2" max-price="250000"');
    expect(message(search)).to.contain('Without the filter “2 beds” there are 5 homes.');
    expect(optionsOf(field(search, 'city'))).to.include('avila 0');
    await expectAccessible(search);
    await use(search, 'Show 5 homes');
    expect(ids(search)).to.eql(['h3', 'h6', 'h9', 'h12', 'h15']);
  });

  it('offers to swap a minimum that is above the maximum', async () => {
    const search = await mount('min-price="130000" max-price="120000"');
    expect(message(search)).to.contain('The minimum is above the maximum');
    await use(search, 'Swap them');
    expect(ids(search)).to.eql(['h2', 'h3']);
  });

  it('sorts, and pages with two paginators in step', async () => {
    const search = await mount('page-size="4"');
    await choose(search, find(search, '.sort'), 'Town, Z to A');
    expect(ids(search)).to.eql(['h1', 'h4', 'h7', 'h10']);
    const [above, below] = parts(search, 'paginator');
    await click(part(below, 'next'));
    await settled(search);
    expect([above.page, search.getAttribute('page'), ids(search)[0]]).to.eql([2, '2', 'h13']);
    expect(part(search, 'card').contains(focused())).to.be.true;
    expect(above.getBoundingClientRect().top).to.be.at.least(0);
    await choose(search, field(search, 'bedrooms'), 'More than 4');
    expect([search.page, search.sort, search.pageSize]).to.eql([1, '-city', 4]);
  });

  it('folds the filters into a sheet in a narrow container', async () => {
    const search = await mount('style="width: 320px" view="list"');
    expect(field(search, 'bedrooms')).to.be.undefined;
    expect(search.scrollWidth).to.be.at.most(324);
    await use(search, 'Filters');
    await choose(search, field(search, 'bedrooms'), '3');
    await expectAccessible(search);
    await use(search, 'Show 5 homes');
    expect([part(search, 'sheet'), focused()]).to.eql([null, button(search, 'Filters')]);
    await press('Enter', 'Escape');
    expect([part(search, 'sheet'), focused()]).to.eql([null, button(search, 'Filters')]);
  });

  it('opens no sheet by itself when the container narrows', async () => {
    const search = await mount();
    await use(search, 'More filters');
    search.style.width = '320px';
    await until(() => button(search, 'Filters'));
    expect(part(search, 'sheet')).to.be.null;
  });

  it('scrolls the list when the host has a fixed height', async () => {
    const search = await mount('style="height: 520px"');
    const scrollbar = find(search, 'gable-scrollbar');
    await settled(search);
    expect(scrollbar.matches(':state(scrollable)')).to.be.true;
    expect(search.scrollHeight).to.equal(520);
    await click(part(parts(search, 'paginator')[1], 'next'));
    await settled(search);
    expect(scrollbar.viewport.scrollTop).to.equal(0);
  });

  it('speaks the language of the page, with its plurals and numbers', async () => {
    const search = await mount('lang="de" bedrooms="2" max-price="120000"');
    expect([count(search), textOf(part(search, 'price'))]).to.eql(['1 Immobilie', '120.000 €']);
    Object.assign(search, { lang: 'ar', dir: 'rtl', maxPrice: 180_000 });
    await settled(search);
    expect(count(search)).to.equal('منزلان');
    expect(textOf(part(part(search, 'paginator'), 'next'))).to.equal('التالي');
    search.messages = { homes: '{count} villas' };
    await settled(search);
    expect(count(search)).to.contain('villas');
  });
});
