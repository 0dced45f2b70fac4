import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { readRecords } from '../../../src/listings/read/read-records.js';
import { assertFields, assertRefused, codes, lines, pluck } from './support.js';

const first = async (input) => (await readListings(input)).listings[0];

describe('Rightmove BLM', () => {
  const blm = (...records) =>
    `#HEADER#\nEOF : '|'\nEOR : '$'\n#DEFINITION#\nAGENT_REF|ADDRESS_1|DISPLAY_ADDRESS|STATUS_ID|PRICE|PRICE_QUALIFIER|PROP_SUB_ID|TENURE_TYPE_ID|PUBLISHED_FLAG|MEDIA_IMAGE_00|MEDIA_IMAGE_60|$\n#DATA#\n${records.join('|$\n')}|$\n#END#`;

  it('takes no pounds for homes abroad', async () => {
    const file = `#HEADER#\nEOF : '|'\nEOR : '$'\n#DEFINITION#\nAGENT_REF|PRICE|OS_TOWN_CITY|$\n#DATA#\na|90000|Marbella|$\n#END#`;
    assertFields((await readListings(file)).listings[0], { currency: undefined, city: 'Marbella' });
  });

  it('takes no price from the code of a frequency', async () => {
    const file = `#HEADER#\nEOF : '|'\nEOR : '$'\n#DEFINITION#\nAGENT_REF|PRICE|LET_RENT_FREQUENCY|TRANS_TYPE_ID|$\n#DATA#\na|12000|3|2|$\n#END#`;
    assertFields((await readListings(file)).listings[0], { price: 12_000, rentPeriod: 'year' });
  });

  it('reads its separators and its codes, and shows only what is for display', async () => {
    const result = await readListings(
      blm(
        'a|SECRET|Quay, Ely|1|250000|10|8|2|1|1.jpg|epc.jpg',
        'b||Quay|0|777000|1|4|1|1||',
        'c||Quay|0|90000|0|4|1|0||',
        'd|x|y|z|Quay|0|90000|0|4|1|1|a|b',
      ),
    );
    assertFields(result.listings[0], {
      address: 'Quay, Ely',
      status: 'Sold STC',
      availability: 'under-offer',
      priceNote: 'offers-over',
      currency: 'GBP',
      type: 'Flat',
      tenure: 'Leasehold',
      images: ['1.jpg'],
    });
    assert.deepEqual(
      [pluck(result, 'price'), codes(result)],
      [
        [250000, undefined],
        ['bad-row@4', 'not-displayed@3'],
      ],
    );
    assert.doesNotMatch(JSON.stringify(result), /SECRET|777/);
  });

  it('says when it is cut off', async () => {
    const result = await readListings(
      blm('a||Quay|0|90000|0|4|1|1||', 'b||Quay|0|91000|0|4|1|1||').slice(0, -22),
    );
    assert.deepEqual([pluck(result, 'id'), codes(result)], [['a'], ['truncated@2']]);
  });
});

describe('WordPress', () => {
  const item = (id, type, meta, more = '<wp:status>publish</wp:status>') =>
    `<item><title>Post ${id}</title><wp:post_id>${id}</wp:post_id><wp:post_type>${type}</wp:post_type>${more}${Object.entries(
      meta,
    )
      .map(
        ([key, value]) =>
          `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta>`,
      )
      .join('')}</item>`;
  const wxr = (...items) =>
    `<rss><channel><wp:wxr_version>1.2</wp:wxr_version>${items.join('')}</channel></rss>`;
  const file = (id, parent = 0) =>
    item(
      id,
      'attachment',
      {},
      `<wp:post_parent>${parent}</wp:post_parent><wp:attachment_url>https://x.example/${id}.jpg</wp:attachment_url>`,
    );

  it('shows only what is ticked in Easy Property Listings', async () => {
    const home = { property_price: 90_000, property_address_street: 'Quay Road' };
    const ticks = (tick) => ({ property_address_display: tick, property_price_display: tick });
    const metas = [
      { ...ticks('yes'), property_address_hide_map: 'yes' },
      ticks(''),
      { property_price_display: 'no' },
    ];
    const result = await readListings(
      wxr(...metas.map((meta, at) => item(at + 1, 'property', { ...home, ...meta }))),
    );
    assert.deepEqual(pluck(result, 'address'), ['Quay Road', undefined, undefined]);
    assert.deepEqual(pluck(result, 'price'), [90_000, undefined, undefined]);
  });

  it("leaves out a page builder's shortcodes", async () => {
    const content =
      '<wp:status>publish</wp:status><content:encoded>[vc_row gap="1"]Big [en-suite] yard[/vc_row]</content:encoded>';
    const result = await readListings(wxr(item(1, 'property', { price: 90_000 }, content)));
    assert.deepEqual(pluck(result, 'description'), ['Big [en-suite] yard']);
  });

  for (const [theme, type, meta] of [
    [
      'Houzez',
      'property',
      {
        fave_property_price: 900,
        fave_property_price_postfix: 'mo',
        fave_property_bedrooms: 2,
        fave_property_images: 7,
        fave_private_note: 'SECRET',
      },
    ],
    [
      'Essential Real Estate',
      'property',
      {
        real_estate_property_price: 900,
        real_estate_property_price_postfix: 'Month',
        real_estate_property_bedrooms: 2,
        real_estate_property_images: '7|',
      },
    ],
    [
      'WP Residence',
      'estate_property',
      { property_price: 900, property_label: '/ month', property_bedrooms: 2, owner_notes: 'SECRET' },
    ],
    [
      'WPCasa',
      'listing',
      {
        _price: 900,
        _price_offer: 'rent',
        _price_period: 'rental_period_1',
        _details_1: 2,
        _gallery: 'a:1:{i:7;s:23:"https://x.example/7.jpg";}',
      },
    ],
    [
      'Easy Property Listings',
      'rental',
      { property_rent: 900, property_rent_period: 'month', property_bedrooms: 2, property_owner: 'SECRET' },
    ],
    [
      'Estatik',
      'properties',
      {
        es_property_price: 900,
        es_property_rent_period: 'month',
        es_property_bedrooms: 2,
        es_property_gallery: 'a:1:{i:0;s:1:"7";}',
      },
    ],
  ] as [string, string, object][]) {
    it(`reads an export of ${theme}`, async () => {
      const { listings } = await readListings(
        wxr(file(7, 1), item(1, type, meta), item(2, 'product', { _price: 5 })),
      );
      assertFields(listings[0], {
        id: '1',
        title: 'Post 1',
        price: 900,
        offer: 'rent',
        rentPeriod: 'month',
        bedrooms: 2,
        images: ['https://x.example/7.jpg'],
      });
      assert.equal(listings.length, 1);
      assert.doesNotMatch(JSON.stringify(listings), /SECRET/);
    });
  }

  it('leaves out posts that are not public', async () => {
    const states = ['draft', 'pending', 'private', 'future', 'trash', 'expired'].map(
      (state) => `<wp:status>${state}</wp:status>`,
    );
    const locked = '<wp:status>publish</wp:status><wp:post_password>x</wp:post_password>';
    const posts = [undefined, ...states, locked].map((more, at) =>
      item(at + 1, 'property', { price: 90000 }, more),
    );
    assert.deepEqual(pluck(await readListings(wxr(...posts)), 'id'), ['1']);
  });

  it('says what an export lacks', async () => {
    await assertRefused(wxr(item(1, 'page', {})), 'no-listings', /no listing posts, only: page/);
    const { problems } = await readListings(wxr(item(1, 'property', { price: 90000, _thumbnail_id: 9 })));
    assert.match(problems[0].message, /lacks the photos.*All content/);
  });

  it('reads a REST reply', async () => {
    const post = {
      id: 5,
      type: 'property',
      status: 'publish',
      date: '2026-03-09T10:00:00',
      link: 'https://x.example/5',
      title: { rendered: 'Mill &#8211; Ely' },
      content: { rendered: '<p>Fine</p>' },
      property_city: [3],
      property_meta: { fave_property_price: ['250000'], fave_property_id: ['HZ5'] },
      acf: { bedrooms: 3 },
      _embedded: {
        'wp:featuredmedia': [{ source_url: 'https://x.example/5.jpg' }],
        'wp:term': [[{ taxonomy: 'property_city', name: 'Ely' }]],
      },
    };
    assertFields(await first(JSON.stringify([post])), {
      id: '5',
      reference: 'HZ5',
      title: 'Mill – Ely',
      description: 'Fine',
      price: 250000,
      bedrooms: 3,
      city: 'Ely',
      listedAt: '2026-03-09',
      images: ['https://x.example/5.jpg'],
    });
  });
});

describe('catalogues', () => {
  it("reads Meta's CSV", async () => {
    const result = await readListings(
      lines(
        'home_listing_id,name,availability,address.addr1,address.city,neighborhood[0],price,image[0].url,image[1].url,num_beds,listing_type',
        'm1,Mill,sale_pending,5 Quay,Ely,Docks,300000 USD,https://x.example/a,https://x.example/b,3,for_sale_by_agent',
        'm2,Barn,off_market,6 Quay,Ely,Docks,310000 USD,,,3,for_sale_by_agent',
      ),
    );
    assertFields(result.listings[0], {
      id: 'm1',
      address: '5 Quay',
      city: 'Ely',
      district: 'Docks',
      availability: 'under-offer',
      offer: 'sale',
      type: undefined,
      images: ['https://x.example/a', 'https://x.example/b'],
    });
    assert.deepEqual(codes(result), ['off-market@3']);
  });

  it("reads Google's CSV and XML", async () => {
    const expected = {
      id: 'g1',
      title: 'Mill',
      price: 300000,
      currency: 'EUR',
      url: 'https://x.example/1',
      images: ['https://x.example/a'],
    };
    assertFields(
      await first(
        lines(
          'Listing ID,Listing name,Final URL,Image URL,Price',
          'g1,Mill,https://x.example/1,https://x.example/a,300000 EUR',
        ),
      ),
      expected,
    );
    const entry =
      '<g:id>g1</g:id><g:title>Mill</g:title><g:link>https://x.example/1</g:link><g:image_link>https://x.example/a</g:image_link><g:price>300000 EUR</g:price>';
    assertFields(
      await first(
        `<rss xmlns:g="g"><channel><title>Shop</title><link>https://x.example</link><item>${entry}</item></channel></rss>`,
      ),
      expected,
    );
  });
});

describe('the newer fields of feeds', () => {
  it('reads RESO records', async () => {
    const media = (MediaCategory, name, more?) => ({
      MediaCategory,
      MediaURL: `https://x.example/${name}`,
      ...more,
    });
    const record = {
      ListingKey: 'k',
      ListingId: 'X1',
      ListPrice: 300000,
      StandardStatus: 'Pending',
      ListingContractDate: '2026-03-09',
      ModificationTimestamp: '2026-03-10T01:00:00Z',
      City: 'Ely',
      SubdivisionName: 'Docks',
      RoomsTotal: 6,
      ParkingTotal: 2,
      LotSizeAcres: 0.25,
      AssociationFee: 300,
      AssociationFeeFrequency: 'Quarterly',
      PoolPrivateYN: true,
      InteriorFeatures: ['Pantry'],
      ListOfficeName: 'Quay Realty',
      ListAgentFullName: 'SECRET',
      BuyerOfficeName: 'SECRET',
      OwnerPhone: 'SECRET',
      LockBoxSerialNumber: 'SECRET',
      Media: [
        media('Photo', 'a'),
        media('Floor Plan', 'p'),
        media('Video', 'v'),
        media('Floor Plan', 'SECRET', { Permission: ['VOW'] }),
        media('Photo', 'SECRET', { MediaStatus: 'Deleted' }),
      ],
    };
    const hidden = [{ MlgCanUse: [] }, { IDXParticipationYN: false }, { StandardStatus: 'Hold' }].map(
      (more) => ({ ...record, ...more }),
    );
    const { listings } = await readRecords([record, ...hidden]);
    assertFields(listings[0], {
      reference: 'X1',
      availability: 'under-offer',
      listedAt: '2026-03-09',
      updatedAt: '2026-03-10',
      district: 'Docks',
      rooms: 6,
      parking: 2,
      lotArea: 10890,
      lotAreaUnit: 'sqft',
      monthlyFees: 100,
      features: ['Pool', 'Pantry'],
      listedBy: { office: 'Quay Realty' },
      images: ['https://x.example/a'],
      floorPlans: ['https://x.example/p'],
      tours: ['https://x.example/v'],
    });
    assert.equal(listings.length, 1);
    assert.doesNotMatch(JSON.stringify(listings), /SECRET/);
  });

  it('reads REAXML, and never its search price or its vendor', async () => {
    const home = (
      view,
      display = 'yes',
    ) => `<residential status="current" modTime="2026-03-09-12:30:00"><uniqueID>${view.length}</uniqueID><underOffer value="yes"/>
      <price display="${display}">777000</price><priceView>${view}</priceView><listingAgent><name>Ann</name></listingAgent><listingAgent><name>Bo</name><telephone>1</telephone></listingAgent>
      <vendorDetails><name>SECRET</name></vendorDetails><features><garages>1</garages><carports>2</carports><pool>yes</pool></features></residential>`;
    const result = await readListings(
      `<propertyList>${home('$700,000 - $800,000')}${home('Auction 4 May')}${home('Make an offer!')}${home('', 'range')}${home('High $700s')}</propertyList>`,
    );
    assertFields(result.listings[0], {
      priceNote: 'from',
      availability: 'under-offer',
      updatedAt: '2026-03-09',
      parking: 3,
      features: ['Garage', 'Carport', 'Pool'],
      listedBy: { name: 'Ann' },
    });
    assert.deepEqual(pluck(result, 'price'), [700000, undefined, undefined, undefined, undefined]);
    assert.doesNotMatch(JSON.stringify(result), /SECRET|777/);
  });

  it('reads OpenImmo', async () => {
    const home =
      await first(`<openimmo><anbieter><firma>Kai GmbH</firma><immobilie><geo><etage>2</etage></geo><preise><kaufpreis>250000</kaufpreis><hausgeld>210.5</hausgeld></preise>
      <kontaktperson><name>Muster</name><tel_zentrale>030 1</tel_zentrale><tel_privat>SECRET</tel_privat></kontaktperson><ausstattung><kueche EBK="true"/><sauna>false</sauna></ausstattung>
      <zustand_angaben><verkaufstatus stand="RESERVIERT"/><energiepass><wertklasse>A+</wertklasse></energiepass></zustand_angaben></immobilie></anbieter></openimmo>`);
    assertFields(home, {
      floor: 2,
      monthlyFees: 210.5,
      energyRating: 'A+',
      availability: 'under-offer',
      features: ['Einbauküche'],
      listedBy: { office: 'Kai GmbH', name: 'Muster', phone: '030 1' },
    });
  });

  it("reads Avito and Yandex, without an owner's details", async () => {
    const advert = await first(
      '<Ads><Ad><Id>a</Id><Category>Квартиры</Category><OperationType>Сдам</OperationType><Price>40000</Price><Rooms>2</Rooms><Square>54</Square><ManagerName>Анна</ManagerName></Ad></Ads>',
    );
    assertFields(advert, {
      offer: 'rent',
      rentPeriod: 'month',
      currency: 'RUB',
      rooms: 2,
      bedrooms: undefined,
      area: 54,
      listedBy: { name: 'Анна' },
    });
    const offer = await first(
      '<realty-feed><offer internal-id="y"><type>аренда</type><price><value>3000</value><period>день</period></price><sales-agent><category>владелец</category><phone>1</phone></sales-agent></offer></realty-feed>',
    );
    assertFields(offer, { offer: 'rent', rentPeriod: 'day', listedBy: undefined });
  });

  it("does not take a sale price for a rent where Viva Real's feed has both", async () => {
    const home = await first(
      '<ListingDataFeed><Listings><Listing><TransactionType>Sale/Rent</TransactionType><Details><ListPrice>500000</ListPrice><RentalPrice period="Monthly">2500</RentalPrice></Details></Listing></Listings></ListingDataFeed>',
    );
    assertFields(home, { price: 500000, offer: 'sale', rentPeriod: undefined });
  });
});
