import type { Offer } from '../../listing.js';
import { Lexicon } from './lexicon.js';

// prettier-ignore
const FOR_SALE = [
  'for sale', 'en venta', 'se vende', 'à venda', 'vende-se', 'zum kauf', 'zu verkaufen', 'à vendre',
  'en vente', 'in vendita', 'vendesi', 'te koop', 'na sprzedaż', 'satılık', 'dijual', 'cần bán', 'đang bán',
  'de vânzare', 'na prodej', 'eladó', 'till salu', 'til salg', 'til salgs', 'venta de', 'venda de',
  'vente appartement', 'vente maison', 'para venda',
];
// prettier-ignore
const FOR_RENT = [
  'for rent', 'to rent', 'to let', 'for lease', 'en alquiler', 'en renta', 'en arriendo', 'se alquila',
  'para alugar', 'para arrendar', 'aluga-se', 'zur miete', 'zu vermieten', 'à louer', 'en location',
  'in affitto', 'affittasi', 'te huur', 'do wynajęcia', 'na wynajem', 'kiralık', 'disewakan', 'cho thuê',
  'de închiriat', 'k pronájmu', 'kiadó', 'til leie', 'alquiler de', 'aluguel de', 'location appartement',
  'location maison', 'para aluguel', 'para locação',
];

/** What a title says when it tells the offer. "Rental" alone may describe an investment. */
export const OFFER_PHRASES = new Lexicon<Offer>({ sale: FOR_SALE, rent: FOR_RENT });

// prettier-ignore
export const OFFERS = new Lexicon<Offer>({
  sale: [
    ...FOR_SALE, 'sale', 'sales', 'resale', 'sell', 'selling', 'preventa', 'buy', 'purchase', 'venta',
    'ventas', 'vendas', 'ventes', 'vendo', 'compra', 'comprar', 'venda', 'kauf', 'kaufen', 'verkauf', 'vente',
    'achat', 'vendita', 'koop', 'verkoop', 'sprzedaż', 'jual', 'vânzare', 'prodej', 'prodaja', 'vender', 'vta', 'wts',
    'acheter',
  ],
  rent: [
    ...FOR_RENT, 'rent', 'rents', 'renting', 'shortlet', 'rental', 'rentals', 'holiday rental', 'rented',
    'rnt', 'let', 'letting', 'lettings', 'lease', 'lease out', 'residential lease', 'commercial lease',
    'alquiler', 'alquileres', 'alquilo', 'rentas', 'aluga', 'aluguéis', 'alquilar', 'renta', 'arriendo',
    'aluguel', 'aluguer', 'alugar', 'arrendamento', 'locação', 'miete', 'mieten', 'miete pacht', 'vermietung',
    'location', 'affitto', 'locazione', 'huur', 'verhuur', 'wynajem', 'sewa', 'disewa', 'rta', 'wtl',
    'închiriere', 'pronájem', 'najam', 'arrendar', 'louer', 'alquiler temporario', 'alquiler temporal',
    'temporada', 'long term rental', 'short term rental',
  ],
});

// prettier-ignore
export const OFF_MARKET = new Lexicon({
  sold: [
    'sold', 'recently sold', 'closed', 'leased', 'let', 'rented', 'off market', 'vendido', 'vendida',
    'alquilado', 'alugado', 'verkauft', 'vermietet', 'vendu', 'loué', 'venduto', 'affittato', 'verkocht',
    'verhuurd', 'sprzedane', 'sprzedany', 'wynajęte',
  ],
  withdrawn: [
    'withdrawn', 'delete', 'deleted', 'removed', 'cancelled', 'canceled', 'expired', 'retirado', 'retirada',
    'eliminado', 'eliminada', 'cancelado', 'cancelada', 'supprimé', 'zurückgezogen', 'gelöscht', 'retiré',
    'ritirato', 'ingetrokken', 'wycofane', 'referenz',
  ],
});

/** Statuses of a home that its seller has not made public. */
// prettier-ignore
export const UNPUBLISHED = new Lexicon({
  unpublished: [
    'draft', 'auto draft', 'private', 'unpublished', 'not published', 'hidden', 'trash', 'borrador', 'oculto',
    'rascunho', 'entwurf', 'brouillon', 'bozza', 'concept', 'szkic', 'incomplete', 'hold', 'inactive',
    'archived', 'pending review', 'temporarily off market', 'office exclusive', 'confidential', 'taslak',
    'pasif', 'unlisted', 'do not publish', 'under review', 'pending approval', 'awaiting approval', 'rejected',
    'valuation', 'appraisal', 'inactivo', 'inativo', 'inaktiv', 'inactif', 'on hold', 'paused', 'suspended',
    'disabled', 'not listed', 'delisted', 'offline', 'in review', 'pre market', 'pausado', 'desactivado',
    'archivado', 'inactiva', 'inativa', 'oculta', 'pausada', 'desativado', 'arquivado', 'suspenso',
    'suspendido', 'no publicado', 'não publicado', 'inattivo', 'archivé', 'masqué', 'hide', 'do not advertise',
    'pocket listing', 'do not show', 'not live', 'not active', 'not marketed', 'not advertised', 'internal',
    'not for publication', 'not for website', 'not for web', 'not for advertising', 'internal only',
    'internal use only', 'not on market', 'not on the market', 'not on website',
    'deactivated', 'pending verification', 'spam', 'baja', 'suspendida', 'excluído', 'hors ligne',
    'non publié', 'désactivé', 'deaktiviert', 'archiviert', 'nascosto', 'nonaktif', 'yayında değil',
  ],
});

/** Their opposites. */
// prettier-ignore
export const PUBLISHED = new Lexicon({
  published: [
    'published', 'public', 'visible', 'live', 'listed', 'active', 'featured', 'show', 'shown', 'online', 'marketed',
    'advertised', 'publicado', 'publicada', 'activo', 'activa', 'ativo', 'visível', 'publié', 'en ligne', 'actif',
    'aktiv', 'veröffentlicht', 'pubblicato', 'attivo', 'aktif',
  ],
});

// prettier-ignore
export const ANSWERS = new Lexicon({
  yes: [
    'yes', 'y', 'true', 't', '1', 'si', 'sim', 'ja', 'oui', 'tak', 'wahr', 'vrai', 'verdadero', 'evet', 'var', 'ya',
    '✓', '✔', '✅', '○', '〇',
  ],
  no: [
    'no', 'n', 'false', 'f', '0', 'não', 'nein', 'non', 'nee', 'nie', 'falsch', 'faux', 'falso', 'hide',
    'hidden', 'hayır', 'yok', 'tidak', '×', '❌',
  ],
});

/** How much of an address may be shown. */
// prettier-ignore
export const PRECISIONS = new Lexicon({
  whole: ['all', 'full', 'exact'],
  part: [
    'street', 'street only', 'neighborhood', 'neighbourhood', 'suburb', 'city', 'area', 'partial',
    'approximate',
  ],
});

// prettier-ignore
export const NO_PRICE = new Lexicon({
  none: [
    'poa', 'p o a', 'por', 'tba', 'tbc', 'tbd', 'x', 'on application', 'on request', 'upon request', 'call',
    'contact', 'ask', 'enquire', 'inquire', 'auction', 'tender', 'negotiation', 'negotiable',
    'expressions of interest', 'undisclosed', 'withheld', 'coming soon', 'consultar', 'consulte', 'consulta',
    'a convenir', 'a combinar', 'auf anfrage', 'vb', 'sur demande', 'nous consulter', 'su richiesta',
    'trattativa riservata', 'op aanvraag', 'n o t k', 'zapytaj', 'do negocjacji', 'do uzgodnienia', 'eoi',
    'görüşülür',
  ],
});

/** Beside a price, these say that the amount serves only for sorting, and is not to be shown. */
// prettier-ignore
export const WITHHELD_PRICE = new Lexicon({
  withheld: [
    'poa', 'p o a', 'on application', 'on request', 'upon request', 'undisclosed', 'withheld',
    'contact agent', 'call for price', 'a consultar', 'sob consulta', 'auf anfrage', 'sur demande',
    'nous consulter', 'su richiesta', 'trattativa riservata', 'op aanvraag', 'zapytaj',
  ],
});

/** Words beside a price that leave its amount as it is. */
// prettier-ignore
export const PRICE_REMARKS = new Lexicon({
  remark: [
    'price', 'priced', 'asking', 'guide', 'offer', 'offers', 'over', 'above', 'around', 'in excess of',
    'in the region of', 'oieo', 'oiro', 'ono', 'obo', 'from', 'starting', 'at', 'fixed', 'only', 'approx',
    'about', 'est', 'neg', 'negotiable', 'onwards', 'plus', 'now', 'new', 'reduced', 'precio', 'desde',
    'preço', 'a partir de', 'preis', 'kaufpreis', 'ab', 'ca', 'vb', 'vhb', 'kalt', 'warm', 'kaltmiete',
    'prix', 'fai', 'hai', 'cc', 'hc', 'ttc', 'prezzo', 'da', 'trattabili', 'vraagprijs', 'vanaf', 'k k',
    'v o n', 'kosten koper', 'cena', 'od', 'do negocjacji', 'brutto', 'auction', 'starting bid', 'share',
    'shared ownership', 'fiyat',
  ],
});

// prettier-ignore
export const TOTALS = new Lexicon({
  total: [
    'total', 'totals', 'grand total', 'sub total', 'sum', 'average', 'avg', 'mean', 'median', 'count',
    'totales', 'total general', 'suma', 'promedio', 'media', 'soma', 'total geral', 'summe', 'gesamt',
    'gesamtsumme', 'gesamtergebnis', 'insgesamt', 'durchschnitt', 'somme', 'moyenne', 'totale', 'totaal',
    'eindtotaal', 'gemiddelde', 'razem', 'łącznie', 'średnia', 'toplam',
  ],
});

/** A column called "state" or "estado" that holds these is not the region. */
// prettier-ignore
export const CONDITIONS = new Lexicon({
  condition: [
    'good', 'as new', 'used', 'renovated', 'renovate', 'excellent', 'active', 'available', 'sold', 'pending',
    'bueno', 'buen estado', 'usado', 'reformado', 'a estrenar', 'disponible', 'activo', 'novo', 'bom',
    'disponível', 'buono', 'ottimo',
  ],
});

// prettier-ignore
export const STUDIOS = new Lexicon({
  studio: [
    'studio', 'bedsit', 'bachelor', 'estudio', 'monoambiente', 'kitnet', 'quitinete', 'monolocale',
    'kawalerka', 'stüdyo',
  ],
});

// prettier-ignore
export const NUMBER_WORDS = [
  'zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten',
];

/** For folded text that names a kind of home. */
export const HOME_KINDS =
  /^(?:(?:semi|end|mid|town|pent|detached|terraced?|single|multi)[ -]?)*(?:house|family|detached|flat|ap+art[a-z]*|condo[a-z]*|villa|bungalow|cottage|maison(?:ette)?|duplex|studio|chalet|casa|piso|departamento|terreno|lote|finca|oficina|sobrado|kitnet|cobertura|townhome|terrain|land|plot|wohnung|haus|dom|mieszkanie|daire|rumah)s?$/;

// Sources of regular expressions, for folded text after a number.
export const BEDROOM_WORDS =
  'bed(?:room)?(?:s|ed)?|bdrms?|bds?|brs?|bhk|rk|dorm(?:itorio)?s?|hab(?:itacion(?:es)?|s)?|recamaras?|alcobas?|quartos?|qtos?|schlafzimmer|chambres?|camer[ae]|slaapkamers?|slpk|sypialni[ae]?';
export const ROOM_WORDS = 'rooms?|zimmer|zi|pieces?|locali|vani|kamers?|pok(?:oj|oje|oi)|ambientes?';
export const BATHROOM_WORDS =
  'bath(?:room)?s?|ba|banos?|banheiros?|bad(?:er|ezimmer)?|salles? de bains?|sdb|bagn[oi]|badkamers?|lazien(?:ka|ki|ek)';

/** The schema.org types that share a graph with homes. */
// prettier-ignore
export const NOT_HOMES = new Set([
  'Organization', 'RealEstateAgent', 'LocalBusiness', 'Person', 'WebSite', 'BreadcrumbList', 'ImageObject',
  'FAQPage',
]);

/** The types of GeoJSON and schema.org that wrap or describe a home, and are no kind of home. */
// prettier-ignore
export const NOT_KINDS = new Set([
  ...NOT_HOMES,
  ...[
    'Feature', 'ListItem', 'RealEstateListing', 'Product', 'Offer', 'Place', 'QuantitativeValue',
    'PropertyValue',
  ],
]);

export const LANGUAGES = ['en', 'es', 'pt', 'de', 'fr', 'it', 'nl', 'pl', 'ca', 'da', 'fi', 'ru', 'sv'];
