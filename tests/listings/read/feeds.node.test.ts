import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, lines, pluck } from './support.js';

describe('XML feeds', () => {
  it('reads Kyero, in the language asked for', async () => {
    const xml = `<root><kyero><feed_version>3</feed_version></kyero><agent><town>Hay</town></agent>
      <property><id>1</id><price>600</price><currency>EUR</currency><price_freq>week</price_freq><type><en>Villa</en></type><town>Mula</town>
        <surface_area><built>1990</built><plot>5000</plot></surface_area><desc><es>Casa bonita</es><en>Fine house</en></desc><notes>Key at bar</notes>
        <images><image id="1"><url>http://x.example/a b.jpg</url></image></images></property>
      <property><id>2</id><price>x</price><price_freq>sale</price_freq><town>Yecla</town><desc><es>Piso alto</es></desc></property></root>`;
    const { listings } = await readListings(xml);
    assertFields(listings[0], {
      price: 600,
      offer: 'rent',
      rentPeriod: 'week',
      type: 'Villa',
      city: 'Mula',
      area: 1990,
      areaUnit: 'm2',
      yearBuilt: undefined,
      description: 'Fine house',
      images: ['http://x.example/a%20b.jpg'],
    });
    assertFields(listings[1], { price: undefined, offer: 'sale', description: 'Piso alto' });
    assert.equal((await readListings(xml, { locale: 'es' })).listings[0].description, 'Casa bonita');
  });

  it('reads Trovit', async () => {
    const result =
      await readListings(`<trovit><ad><id>1</id><type><![CDATA[For Rent]]></type><price period="monthly">900</price>
      <rooms>2</rooms><floor_area unit="meters">70</floor_area><year>2006</year><content><![CDATA[<p>A & B</p>]]></content></ad></trovit>`);
    assertFields(result.listings[0], {
      offer: 'rent',
      rentPeriod: 'month',
      bedrooms: 2,
      area: 70,
      areaUnit: 'm2',
      yearBuilt: 2006,
      description: 'A & B',
    });
    assert.deepEqual(codes(result), []);
  });

  it('reads Zillow', async () => {
    const listing = (id, display, status) => `<Listing>
      <Location><StreetAddress>5 Quay</StreetAddress><City>Ely</City><State>NV</State><Zip>89301</Zip><Lat>39</Lat><Long>-114</Long><DisplayAddress>${display}</DisplayAddress></Location>
      <ListingDetails><Status>${status}</Status><Price>90000</Price><MlsId>${id}</MlsId></ListingDetails>
      <BasicDetails><PropertyType>Condo</PropertyType><Title>Loft</Title><Description>Very bright</Description><Bedrooms>2</Bedrooms><LivingArea>800</LivingArea><LotSize>2</LotSize></BasicDetails>
      <Pictures><Picture><PictureUrl>https://x.example/1</PictureUrl></Picture></Pictures>
      <Agent><PictureUrl>https://x.example/face</PictureUrl></Agent><Office><City>Hay</City></Office></Listing>`;
    const { listings } = await readListings(
      `<Listings>${listing('a', 'Yes', 'Active')}${listing('b', 'No', 'For Rent')}</Listings>`,
    );
    assertFields(listings[0], {
      id: 'a',
      title: 'Loft',
      description: 'Very bright',
      type: 'Condo',
      status: 'Active',
      address: '5 Quay',
      city: 'Ely',
      region: 'NV',
      postcode: '89301',
      longitude: -114,
      bedrooms: 2,
      area: 800,
      areaUnit: 'sqft',
      images: ['https://x.example/1'],
    });
    assertFields(listings[1], { address: undefined, latitude: undefined, city: 'Ely', offer: 'rent' });
  });

  it('reads OpenImmo', async () => {
    const home = (id, { rent = 0, prices = '', free = 1, action = 'CHANGE' }) => `<immobilie>
      <objektkategorie><vermarktungsart KAUF="${1 - rent}" MIETE_PACHT="${rent}"/><objektart><wohnung wohnungtyp="ETAGE"/></objektart></objektkategorie>
      <geo><plz>01067</plz><ort>Dresden</ort><geokoordinaten breitengrad="51.05" laengengrad="13.7"/><strasse>Am Kai</strasse><hausnummer>5</hausnummer></geo>
      <weitere_adresse><bundesland>Bayern</bundesland></weitere_adresse><kontaktperson><name>Muster</name><ort>Hof</ort></kontaktperson><preise>${prices}<waehrung iso_waehrung="EUR"/></preise>
      <flaechen><wohnflaeche>85.50</wohnflaeche><anzahl_zimmer>4</anzahl_zimmer><anzahl_schlafzimmer>2</anzahl_schlafzimmer><anzahl_badezimmer>1</anzahl_badezimmer></flaechen>
      <zustand_angaben><baujahr>1910</baujahr></zustand_angaben><freitexte><objekttitel>Altbau</objekttitel></freitexte>
      <anhaenge><anhang gruppe="BILD"><daten><pfad>1.jpg</pfad></daten></anhang><anhang gruppe="DOKUMENTE"><daten><pfad>1.pdf</pfad></daten></anhang></anhaenge>
      <verwaltung_objekt><objektadresse_freigeben>${free}</objektadresse_freigeben></verwaltung_objekt>
      <verwaltung_techn><objektnr_extern>${id}</objektnr_extern><aktion aktionart="${action}"/></verwaltung_techn></immobilie>`;
    const result = await readListings(`<openimmo><anbieter><firma>Wir</firma>
      ${home('a', { prices: '<kaufpreis>250000.00</kaufpreis><kaltmiete>700</kaltmiete>' })}
      ${home('b', { rent: 1, prices: '<kaltmiete>900</kaltmiete><warmmiete>1100</warmmiete>', free: 0 })}
      ${home('c', { prices: '<kaufpreis auf_anfrage="true">99000</kaufpreis>' })}${home('d', { action: 'DELETE' })}</anbieter></openimmo>`);
    assertFields(result.listings[0], {
      id: 'a',
      title: 'Altbau',
      price: 250000,
      currency: 'EUR',
      offer: 'sale',
      bedrooms: 2,
      bathrooms: 1,
      area: 85.5,
      areaUnit: 'm2',
      yearBuilt: 1910,
      address: 'Am Kai 5',
      city: 'Dresden',
      postcode: '01067',
      region: undefined,
      latitude: 51.05,
      images: ['1.jpg'],
      status: undefined,
    });
    assertFields(result.listings[1], { price: 900, offer: 'rent', rentPeriod: 'month', address: undefined });
    assertFields(result.listings[2], { price: undefined });
    assert.deepEqual(codes(result), ['off-market@4']);
  });

  it('reads REAXML', async () => {
    const address = (display) =>
      `<address display="${display}"><streetNumber>5</streetNumber><street>Quay Road</street><suburb display="${display}">Kew</suburb></address>`;
    const result = await readListings(`<propertyList>
      <residential status="current"><uniqueID>a</uniqueID><price display="no">777000</price><priceView>Ask</priceView>${address('no')}</residential>
      <rental status="current"><uniqueID>b</uniqueID><rent period="weekly">400</rent>${address('yes')}<features><bedrooms>Studio</bedrooms></features>
        <landDetails><area unit="acre">2</area></landDetails><buildingDetails><area unit="square">10</area></buildingDetails>
        <objects><img id="m" url="http://x.example/1"/><img id="a"/><floorplan url="http://x.example/2"/></objects></rental>
      <residential status="sold"><uniqueID>c</uniqueID><price>500000</price></residential><land status="withdrawn"><uniqueID>d</uniqueID></land></propertyList>`);
    assertFields(result.listings[0], { id: 'a', price: undefined, address: undefined, city: undefined });
    assertFields(result.listings[1], {
      price: 400,
      offer: 'rent',
      rentPeriod: 'week',
      bedrooms: 0,
      area: 92.9,
      areaUnit: 'm2',
      address: '5 Quay Road',
      city: 'Kew',
      images: ['http://x.example/1'],
    });
    assert.deepEqual(codes(result), ['off-market@3', 'off-market@4']);
    assert.doesNotMatch(JSON.stringify(result), /777/);
  });
});

describe('homes that are off the market', () => {
  it('leaves out stubs and withdrawn homes, but keeps a sale with its price', async () => {
    const result = await readListings(
      lines('id,status,price', 'a,Sold,90000', 'b,Sold,', 'c,Withdrawn,80000', 'd,Active,'),
    );
    assert.deepEqual(
      [pluck(result, 'id'), codes(result)],
      [
        ['a', 'd'],
        ['off-market@3', 'off-market@4'],
      ],
    );
  });
});
