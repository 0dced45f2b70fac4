import { decoded, type Feed, isYes } from './feed.js';

export const inmovilla: Feed = {
  paths: {
    price: ['precioinmo'],
    rent: ['precioalq'],
    type: ['nbtipo'],
    bathrooms: ['banyos'],
    area: ['m_cons', 'm_uties'],
    lotArea: ['m_parcela'],
    energyRating: ['energialetra'],
    updatedAt: ['fechaact'],
    // Its codes say whether parking is included, not how many spaces there are.
    parking: [],
  },
  derived: {
    visibility: (text) => (isYes(text('nodisponible')) || isYes(text('prospecto')) ? 'hidden' : undefined),
    priceNote: decoded('aconsultar', { 1: 'a consultar', true: 'a consultar' }),
    offer: decoded('keyacci', { 1: 'sale', 2: 'rent' }),
    rentPeriod: decoded('tipomensual', { MES: 'month', QUI: 'fortnight', SEM: 'week', DIA: 'day' }),
    // Its "habitaciones" are only the single rooms.
    bedrooms: (text) =>
      text('total_hab') ?? `${Number(text('habitaciones') ?? 0) + Number(text('habdobles') ?? 0) || ''}`,
  },
  areaUnit: 'm2',
  currency: 'EUR',
};
