import { splitList } from '../values/plain.js';
import { type Feed, joined, textUnder, ticked } from './feed.js';

const ZILLOW_FEATURES = {
  Pool: 'Pool',
  Garden: 'Garden',
  Deck: 'Deck',
  Patio: 'Patio',
  Porch: 'Porch',
  Fireplace: 'Fireplace',
  Elevator: 'Elevator',
  Basement: 'Basement',
  HotTubSpa: 'Hot tub',
  Sauna: 'Sauna',
  Waterfront: 'Waterfront',
};

export const zillow: Feed = {
  corePaths: {
    id: ['ListingDetails.MlsId', 'ListingDetails.ProviderListingId'],
    price: ['ListingDetails.Price'],
    offer: ['ListingDetails.Status'],
    status: ['ListingDetails.Status'],
    rentPeriod: ['RentalDetails.PricePeriod'],
    url: ['ListingDetails.ListingUrl'],
    images: ['Pictures.Picture.PictureUrl'],
  },
  paths: {
    reference: ['ListingDetails.MlsId'],
    lotArea: ['BasicDetails.LotSize'],
    district: ['Neighborhood.Name'],
    tours: ['ListingDetails.VirtualTourUrl'],
    listedAt: ['ListingDetails.DateListed'],
    amenity: [],
    'listedBy.office': ['Office.BrokerageName', 'Office.OfficeName'],
    'listedBy.phone': ['Agent.OfficeLineNumber'],
    'listedBy.email': ['Agent.EmailAddress'],
  },
  derived: {
    lotAreaUnit: () => 'acre',
    features: (text) => [
      ...ticked(text, ZILLOW_FEATURES, 'RichDetails.'),
      ...splitList(text('RichDetails.AdditionalFeatures') ?? ''),
    ],
    'listedBy.name': (text) => joined(text('Agent.FirstName'), text('Agent.LastName')),
  },
  areaUnit: 'sqft',
};

export const zillowRentals: Feed = {
  paths: {
    images: ['ListingPhoto.@source'],
    url: ['website'],
    'listedBy.name': ['contactName'],
    'listedBy.phone': ['contactPhone'],
    'listedBy.email': ['contactEmail'],
  },
  derived: {
    'listedBy.office': (text, { parent }) => {
      const companies = [(parent as { Company?: unknown } | undefined)?.Company].flat();
      return textUnder(
        companies.find((company) => textUnder(company, '@id') === text('@companyId')),
        'name',
      );
    },
  },
  areaUnit: 'sqft',
  currency: 'USD',
};

const RESO_FEATURES = {
  PoolPrivateYN: 'Pool',
  GarageYN: 'Garage',
  FireplaceYN: 'Fireplace',
  WaterfrontYN: 'Waterfront',
  SpaYN: 'Spa',
  CoolingYN: 'Cooling',
  BasementYN: 'Basement',
  ViewYN: 'View',
};
const RESO_LOT_UNITS = { LotSizeSquareFeet: 'sqft', LotSizeAcres: 'acres' };

export const reso: Feed = {
  corePaths: {
    id: ['ListingKey'],
    price: ['ListPrice'],
    rent: [],
    type: ['PropertyType', 'PropertySubType'],
    title: [],
    description: ['PublicRemarks'],
    url: ['ListingURL'],
    images: ['Media.MediaURL'],
  },
  paths: {
    // The syndication feed that came before RESO's dictionary has some names of its own.
    description: ['PublicRemarks', 'ListingDescription'],
    title: ['ListingTitle'],
    reference: ['ListingId', 'MlsNumber'],
    district: ['CityRegion', 'SubdivisionName'],
    listedAt: ['ListingContractDate', 'OnMarketDate', 'OriginalEntryTimestamp'],
    updatedAt: ['ModificationTimestamp'],
    // Its ExpirationDate ends the agent's contract. The MLS then changes the status.
    shownUntil: [],
    features: [
      'InteriorFeatures',
      'ExteriorFeatures',
      'CommunityFeatures',
      'AssociationAmenities',
      'PatioAndPorchFeatures',
    ],
    amenity: [],
    rooms: ['RoomsTotal'],
    floor: ['EntryLevel'],
    parking: ['ParkingTotal', 'GarageSpaces'],
    lotAreaUnit: [],
    monthlyFees: ['AssociationFee'],
    tenure: ['Ownership', 'OwnershipType'],
    // A closing price is not for display in many states, and the low end of a range not at all.
    soldPrice: [],
    lowestPrice: [],
    tours: ['VirtualTourURLUnbranded', 'VirtualTourURLBranded', '#tours'],
    'listedBy.office': ['ListOfficeName'],
  },
  derived: {
    features: (text) => ticked(text, RESO_FEATURES),
    lotArea: (text) => {
      const [path, unit] = Object.entries(RESO_LOT_UNITS).find(([each]) => Number(text(each))) ?? [];
      const size = text(path ?? 'LotSizeArea');
      return size && joined(size, unit ?? text('LotSizeUnits')?.replace(/(?<=Square)/, ' '));
    },
    hideListing: (text, { record }) => {
      const { MlgCanUse, Permission } = (record ?? {}) as { MlgCanUse?: unknown[]; Permission?: unknown };
      const permission = String(Permission ?? text('Permission'));
      const isForMembers = /private|only|vow/i.test(permission) && !/public|idx/i.test(permission);
      // An empty list allows no use, but leaves no cell.
      return isForMembers || MlgCanUse?.length === 0 ? 'yes' : undefined;
    },
    // The contact that a listing firm asks to have shown beside its name.
    'listedBy.phone': (text) => text('AttributionContact')?.match(/\+?\(?\d[\d ().-]{6,20}\d/)?.[0],
    'listedBy.email': (text) => text('AttributionContact')?.match(/[\w.+-]{1,64}@[\w.-]+/)?.[0],
  },
  hasDecimalPoint: true,
};

export const simplyRets: Feed = {
  corePaths: {
    id: ['mlsId'],
    type: ['property.type'],
    area: ['property.area'],
    title: [],
    description: ['remarks'],
    url: [],
  },
  paths: {
    reference: ['listingId'],
    district: ['property.subdivision', 'mls.area'],
    parking: ['property.parking.spaces'],
    lotArea: ['property.lotSizeArea'],
    features: ['property.interiorFeatures', 'property.exteriorFeatures', 'association.amenities'],
    soldPrice: [],
    'listedBy.office': ['office.name', 'office.servingName'],
  },
  areaUnit: 'sqft',
};
