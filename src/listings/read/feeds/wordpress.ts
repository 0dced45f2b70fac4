// What the keys of WordPress listing themes and plugins mean, where their names do not say: Houzez, RealHomes,
// WP Residence, Essential Real Estate, Estatik, Easy Property Listings, WPCasa and Property Hive.
import { decoded, type Feed, isYes, type TextAt } from './feed.js';

/** By key, without the theme's prefix. An empty name is never matched. */
const NAMES = new Map(
  Object.entries({
    property_id: 'reference',
    property_identity: 'reference',
    property_unique_id: 'reference',
    listing_id: 'reference',
    reference_number: 'reference',
    property_year: 'year built',
    property_location: 'lat lng',
    'property_location.latitude': 'latitude',
    'property_location.longitude': 'longitude',
    property_label: 'price postfix',
    property_label_before: 'price prefix',
    property_price_short: '',
    property_price_unit: '',
    property_sec_price: '',
    property_map: '',
    fave_show_price_placeholder: 'hide price',
    property_address_hide_map: 'hide map',
    details_1: 'bedrooms',
    details_2: 'bathrooms',
    details_3: 'lot size',
    details_4: 'living area',
    details_8: 'year built',
    '#terms.offer': 'offer',
    '#terms.availability': 'availability',
    '#position': 'position',
    'terms.location': 'city',
    'terms.property_area': 'district',
    'terms.property_county_state': 'region',
    'terms.property_category': 'property type',
    'terms.listing-type': 'property type',
    'terms.es_type': 'property type',
    'terms.es_category': 'offer',
    'terms.es_status': 'status',
    'terms.property_label': 'availability',
    'terms.property-label': 'availability',
  }),
);

const BEFORE_PRICE = /price_(?:prefix|before|qualifier)$|before_price(?:_label)?$/i;
const AFTER_PRICE = /(?:price|rent)_(?:postfix|suffix|after|period|frequency)$|after_price(?:_label)?$/i;

/** Property Hive publishes all its posts, and shows only those that are ticked as on the market. */
function isOffMarket(text: TextAt): boolean {
  return (text('_on_market') ?? text('_department')) !== undefined && !isYes(text('_on_market'));
}

// prettier-ignore
const knownThemes: Feed = {
  paths: {
    id: ['post_id'],
    title: ['property_heading', 'post_title'],
    description: ['post_content'],
    url: ['link'],
    images: ['photos'],
    listedAt: ['post_date'],
    updatedAt: ['post_modified'],
    priceUnit: [],
    priceNote: [
      'fave_property_price_prefix', 'REAL_HOMES_property_price_prefix', 'REAL_HOMES_property_price_postfix',
      'real_estate_property_price_prefix', 'real_estate_property_price_postfix', 'property_label_before',
      'property_label', 'terms.price_qualifier', 'price_qualifier', 'price_prefix',
    ],
    rentPeriod: [
      'REAL_HOMES_property_price_postfix', 'real_estate_property_price_postfix', 'property_label',
      'property_rent_period', 'es_property_rent_period', 'terms.es_rent_period', '_rent_frequency', '_rent_units',
      'rent_period', 'price_period', 'price_postfix',
    ],
  },
  derived: {
    // Themes add states of their own, such as "expired", and only "publish" is public.
    visibility: (text) =>
      (text('post_status') ?? 'publish') === 'publish' && !isOffMarket(text) ? undefined : 'hidden',
    // Where Houzez has a second price, the words after the price belong to that one.
    priceNote: (text) => (text('fave_property_sec_price') ? undefined : text('fave_property_price_postfix')),
    rentPeriod: (text, around) =>
      text('fave_property_price_postfix') ??
      decoded('_price_period', {
        rental_period_1: 'month',
        rental_period_2: 'week',
        rental_period_3: 'year',
        rental_period_4: 'day',
      })(text, around),
  },
};

/** For a file with these keys, of which those of its theme start with `prefix`. */
export function wordPressFeed(keys: string[], prefix: string): Feed {
  const { priceNote = [], rentPeriod = [] } = knownThemes.paths!;
  const others = keys.filter((key) => !key.startsWith('fave_'));
  const afterPrice = others.filter((key) => AFTER_PRICE.test(key));
  return {
    ...knownThemes,
    paths: {
      ...knownThemes.paths,
      priceNote: [
        ...new Set([...priceNote, ...others.filter((key) => BEFORE_PRICE.test(key)), ...afterPrice]),
      ],
      rentPeriod: [...new Set([...rentPeriod, ...afterPrice])],
    },
    derived: {
      ...knownThemes.derived,
      // Easy Property Listings shows no street that is not ticked.
      ...(keys.includes('property_address_street') &&
        keys.includes('property_address_display') && {
          showAddress: (text) => text('property_address_display') ?? 'no',
        }),
    },
    rename: (name) => {
      const key = name.replace(/^_/, '');
      const own = key.replace(/^terms\.(?:tax_|es_)?/, '');
      const bare = own.startsWith(prefix) ? own.slice(prefix.length) : own;
      const plain = bare.replace(/(?<=.)_value$/, '');
      return NAMES.get(key) ?? (own === key ? NAMES.get(bare) : undefined) ?? plain;
    },
  };
}
