import { decoded, type Derivation, type Feed, ticked } from './feed.js';

/** An advert's contact is public, but an owner's details are never read. */
function unlessOwner(kindPath: string, path: string): Derivation {
  return (text) => (/owner|владелец|собственник/i.test(text(kindPath) ?? '') ? undefined : text(path));
}

const YANDEX_FEATURES = {
  lift: 'Лифт',
  parking: 'Парковка',
  pool: 'Бассейн',
  sauna: 'Сауна',
  'air-conditioner': 'Кондиционер',
  'room-furniture': 'Мебель',
  internet: 'Интернет',
};

export const yandex: Feed = {
  paths: {
    id: ['@internal-id'],
    offer: ['type'],
    type: ['category'],
    rooms: ['rooms'],
    bedrooms: [],
    area: ['area.value', 'living-space.value'],
    lotArea: ['lot-area.value'],
    priceUnit: ['price.unit'],
    tours: ['virtual-tour', 'video-review.youtube-video-review-url'],
    parking: [],
    amenity: [],
    'listedBy.office': ['sales-agent.organization'],
  },
  derived: {
    features: (text) => [...ticked(text, YANDEX_FEATURES), ...(text('balcony') ? ['Балкон'] : [])],
    'listedBy.name': unlessOwner('sales-agent.category', 'sales-agent.name'),
    'listedBy.phone': unlessOwner('sales-agent.category', 'sales-agent.phone'),
    'listedBy.email': unlessOwner('sales-agent.category', 'sales-agent.email'),
  },
  areaUnit: 'm2',
  needsNoPrice: true,
};

// prettier-ignore
const CIAN_KINDS: Record<string, string | undefined> = {
  flat: 'Квартира', newbuildingflat: 'Квартира', room: 'Комната', house: 'Дом', cottage: 'Коттедж',
  townhouse: 'Таунхаус', land: 'Участок', office: 'Офис', warehouse: 'Склад', garage: 'Гараж',
};

export const cian: Feed = {
  paths: {
    id: ['ExternalId'],
    price: ['BargainTerms.Price'],
    offer: ['Category'],
    bedrooms: ['BedroomsCount'],
    // Its LivingArea leaves out the kitchen and the hall.
    area: ['TotalArea'],
    lotArea: ['Land.Area'],
    floorPlans: ['LayoutPhoto.FullUrl'],
  },
  derived: {
    // 7 is an open plan, and 9 a studio.
    rooms: (text) => text('FlatRoomsCount')?.replace('7', '').replace('9', '1'),
    type: (text) =>
      CIAN_KINDS[
        text('Category')
          ?.replace(/^daily|(?:Sale|Rent)$/g, '')
          .toLowerCase() ?? ''
      ],
    isStudio: decoded('FlatRoomsCount', { 9: 'yes' }),
    lotAreaUnit: decoded('Land.AreaUnitType', { sotka: 'сотка', hectare: 'hectare' }),
    rentPeriod: (text) => (text('Category')?.startsWith('daily') ? 'day' : undefined),
  },
  areaUnit: 'm2',
  rentPeriod: 'month',
  currency: 'RUB',
};

export const avito: Feed = {
  paths: {
    offer: ['OperationType'],
    type: ['ObjectType', 'Category'],
    rooms: ['Rooms'],
    bedrooms: [],
    area: ['Square'],
    priceUnit: ['PriceType'],
    lotArea: ['LandArea'],
    images: ['Images.Image.@url'],
    listedAt: ['DateBegin'],
    shownFrom: ['DateBegin'],
    shownUntil: ['DateEnd'],
    // Its Status tells flats from serviced apartments.
    status: [],
    'listedBy.office': ['CompanyName'],
  },
  derived: {
    isStudio: (text) => (/студия/i.test(text('Rooms') ?? '') ? 'yes' : undefined),
    lotAreaUnit: () => 'сотка',
    rentPeriod: (text) => (/посуточно/i.test(text('LeaseType') ?? '') ? 'day' : undefined),
    'listedBy.name': unlessOwner('PropertyRights', 'ManagerName'),
    'listedBy.phone': unlessOwner('PropertyRights', 'ContactPhone'),
  },
  areaUnit: 'm2',
  rentPeriod: 'month',
  currency: 'RUB',
  needsNoPrice: true,
};
