// What a file says of a home's place on the market, and of what its price means.
import type { Availability, PriceNote } from '../../listing.js';
import { Lexicon } from './lexicon.js';

/** The longest phrase counts, so "sold subject to contract" is not "sold". */
// prettier-ignore
export const AVAILABILITIES = new Lexicon<Availability | 'unknown'>({
  available: [
    'available', 'active', 'current', 'for sale', 'for rent', 'to let', 'to rent', 'for lease', 'on market',
    'on the market', 'back on market', 'new listing', 'new instruction', 'price reduced', 'price change',
    'in stock', 'disponible', 'en venta', 'en alquiler', 'activo', 'activa', 'disponível', 'à venda', 'ativo',
    'verfügbar', 'offen', 'aktiv', 'zu verkaufen', 'zu vermieten', 'à vendre', 'à louer', 'disponibile',
    'in vendita', 'beschikbaar', 'te koop', 'te huur', 'dostępne', 'dostępny', 'aktualne', 'satılık',
    'kiralık', 'aktif', 'frei', 'unsold', 'wolne', 'volný', 'tersedia', 'till salu', 'to be sold',
    'to be let', 'being sold', 'for sale currently let',
  ],
  'under-offer': [
    'under offer', 'sold stc', 'sold stcm', 'sstc', 'sstcm', 'stc', 'sold subject to contract',
    'sold subject to', 'sale agreed', 'let agreed', 'let stc', 'offer accepted', 'accepted offer',
    'under contract', 'active under contract', 'in contract', 'pending', 'sale pending', 'contingent',
    'active contingent', 'active option', 'backup offers', 'conditional', 'sold conditionally',
    'deposit taken', 'under application', 'reserved', 'reservado', 'reservada', 'sob proposta', 'reserviert',
    'sous offre', 'sous compromis', 'sous promesse', 'compromis', 'réservé', 'in trattativa', 'sotto offerta',
    'prenotato', 'onder bod', 'onder optie', 'verkocht onder voorbehoud', 'verhuurd onder voorbehoud',
    'zarezerwowane', 'rezerwacja', 'rezerve', 'opsiyonlu', 'booked', 'pnd', 'apartado', 'apartada', 'sous option',
    'u / o', 'rezervováno', 'rezervat', 'separado', 'en negociación', 'em negociação',
  ],
  sold: [
    'sold', 'closed', 'exchanged', 'completed sale', 'vendido', 'vendida', 'verkauft', 'vendu', 'vendue',
    'venduto', 'venduta', 'verkocht', 'sprzedane', 'sprzedany', 'satıldı', 'sld', 'terjual', 'prodáno', 'såld',
    'solgt', 'vândut', 'prodano', 'eladva', 'đã bán', 'sold out', 'ขายแล้ว',
  ],
  let: [
    'let', 'let by', 'leased', 'rented', 'alquilado', 'alquilada', 'arrendado', 'alugado', 'vermietet',
    'loué', 'louée', 'affittato', 'verhuurd', 'wynajęte', 'kiralandı', 'rentado', 'rentada', 'arrendada',
    'alugada', 'locado', 'affittata', 'închiriat', 'tersewa',
  ],
  unknown: [
    'not available', 'no longer available', 'not for sale', 'not sold', 'not let',
    'available soon', 'short let', 'long let', 'buy to let', 'holiday let', 'no disponible', 'non disponible',
    'non disponibile', 'não disponível', 'nicht verfügbar', 'niet beschikbaar',
  ],
});

/** In order of weight: a share of a home that is sold "from" a price is first of all a share. */
// prettier-ignore
export const PRICE_NOTES: Record<PriceNote, string[]> = {
  'shared-ownership': [
    'shared ownership', 'share', 'part buy', 'part ownership', 'shared equity', 'fractional ownership',
  ],
  'offers-over': [
    'offers over', 'offer over', 'offers above', 'in excess of', 'oieo', 'oeo', 'o / o', 'offers from',
    'over', 'above',
  ],
  'offers-around': [
    'offers around', 'in the region of', 'in region of', 'oiro', 'oro', 'ono', 'or near offer',
    'or nearest offer', 'around', 'circa', 'vb', 'vhb', 'verhandlungsbasis',
  ],
  auction: [
    'auction', 'starting bid', 'opening bid', 'subasta', 'leilão', 'versteigerung', 'zwangsversteigerung',
    'enchères', 'mise à prix', 'asta', 'veiling',
  ],
  guide: ['guide', 'indicative', 'richtpreis', 'richtprijs'],
  from: [
    'from', 'starting', 'starts at', 'onwards', 'desde', 'a partir de', 'ab', 'dès', 'a partire da', 'vanaf',
    'od', 'başlayan',
  ],
};

export const PRICE_NOTE_WORDS = new Lexicon(PRICE_NOTES);

/** What a title, type or tenure says when the price buys only a part of the home. */
export const SHARED_OWNERSHIP = /shared[\s_-]?(?:ownership|equity)|part[\s-]buy|\d ?% share\b/i;

/** Beside those of `UNPUBLISHED`, the states of a web page that keep it from the public. */
export const NOT_VISIBLE = new Lexicon({
  hidden: [
    'pending',
    'off',
    'future',
    'scheduled',
    'staging',
    'password',
    'protected',
    'members',
    'off market',
  ],
});

// prettier-ignore
export const FLOORS = new Lexicon<string>({
  '-1': [
    'basement', 'lower ground', 'ug', 'untergeschoss', 'souterrain', 'sótano', 'sous sol', 'seminterrato',
    'bodrum',
  ],
  0: [
    'ground', 'gf', 'eg', 'erdgeschoss', 'parterre', 'hochparterre', 'bajo', 'baja', 'térreo', 'rés do chão',
    'rdc', 'rez de chaussée', 'terra', 'begane grond', 'parter', 'zemin', 'giriş',
  ],
  1: ['first'],
  2: ['second'],
  3: ['third'],
  4: ['fourth'],
  5: ['fifth'],
});
