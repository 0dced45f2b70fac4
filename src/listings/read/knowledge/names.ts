// Names are added here. Case, accents, spacing, filler words and units do not count. The lists are model-written.
import type { CORE_NAMES } from './core-names.js';
import type { Role, Tiers } from './roles.js';

/** Every role needs its names, here or among the core names. */
type Names = Record<Exclude<Role, keyof typeof CORE_NAMES>, Tiers> & Partial<Record<Role, Tiers>>;

/** Names that leave no doubt, in countries that measure in square metres. */
// prettier-ignore
export const METRIC_LOTS = [
  'grundstücksfläche', 'grundstück', 'grundstücksgröße', 'superficie terreno', 'superficie parcela', 'parcela',
  'terreno', 'área terreno', 'área lote', 'surface terrain', 'superficie terrain', 'terrain',
  'perceeloppervlakte', 'perceel', 'powierzchnia działki', 'arsa alanı',
];

// prettier-ignore
export const NAMES: Names = {
  id: [['home listing id', 'ilan no', 'ilan numarası', 'ilan id']],
  reference: [
    [
      'reference', 'ref', 'ref no', 'reference number', 'reference code', 'ref code', 'agent ref',
      'agency ref', 'our ref', 'mls #', 'ml #', 'mls number', 'ml number', 'mls no', 'mls num', 'mls id',
      'mls', 'referencia', 'referenz', 'referenznummer', 'objektnummer', 'objekt nr', 'riferimento', 'rif',
      'referentie', 'numer oferty', 'nr oferty', 'ilan no', 'ilan numarası',
    ],
    [
      'listing id', 'listing number', 'property code', 'código', 'codice', 'external reference',
      'external id',
    ],
  ],
  title: [['başlık', 'ilan başlığı'], ['project name', 'apartment name', 'villa name', 'advert heading', 'header', 'advertisement header']],
  description: [
    [
      'açıklama', 'ilan açıklaması', 'post content', 'descripción completa', 'descripción larga',
      'descrição completa', 'descrizione completa', 'descriptions',
    ],
    ['description text', 'main summary', 'caption text', 'main advert', 'caption', 'resumen', 'resumo', 'blurb'],
  ],
  url: [['final url', 'uris detail', 'detail link', 'ilan linki', 'ilan url', 'bağlantı'], ['uri']],
  images: [
    [
      'additional image link', 'additional images', 'media image', 'fotoğraf', 'fotoğraflar', 'resim',
      'resimler', 'görsel', 'görseller', 'galería', 'galerie', 'galleria', 'portada', 'capa', 'cover',
      'cover url', 'pic url', 'media urls', 'hero',
    ],
  ],
  floorPlans: [
    [
      'floor plan', 'floor plans', 'floor plan url', 'floor plan urls', 'floor plan image',
      'floor plan images', 'floor plan link', 'media floor plan', 'grundriss', 'grundrisse', 'plano',
      'planos', 'planimetria', 'plattegrond', 'kat planı',
    ],
  ],
  tours: [
    [
      'virtual tour', 'virtual tours', 'virtual tour url', 'virtual tour link', 'virtual tour url unbranded',
      'media virtual tour', 'tour', 'tours', 'tour url', '3d tour', '360 tour', 'video tour', 'matterport',
      'tour virtual', 'visita virtual', 'visite virtuelle', 'rundgang', 'virtueller rundgang', 'sanal tur',
      'video', 'videos', 'video url', 'video link', 'tour video url',
    ],
  ],

  price: [
    ['precio lista', 'prix ttc', 'satış fiyatı', 'fiyatı', 'cent amount', 'package price', 'l/c price', 'cena vč dph', 'cena s dph', 'cena včetně dph'],
    ['pricing', 'price amount', 'regular price'],
    ['unit price', 'monto', 'now', 'lp dol', 'precioinmo'],
  ],
  rent: [
    ['advertised rent', 'gross rent', 'rent gross', 'preço locação', 'preço aluguel', 'kira', 'kira bedeli', 'aylık kira', 'canon arrendamiento', 'lease rate'],
    ['net rent', 'rent net', 'monthly rate', 'monthly rates', 'weekly rate', 'weekly rates', 'nightly rate', 'nightly rates', 'nightly from', 'weekly from', 'mensualidad', 'mensalidade'],
  ],
  shownPrice: [['price view', 'price advertise as']],
  lowestPrice: [
    [
      'price from', 'from price', 'low price', 'min price', 'price min', 'minimum price', 'price minimum',
      'lowest price', 'starting price', 'list price min', 'list price low', 'price range min',
      'price range from', 'min rent', 'rent min', 'rent from', 'rent range min', 'precio desde',
      'precio mínimo', 'preis ab', 'preis von', 'prix min',
    ],
  ],
  highestPrice: [
    [
      'price to', 'high price', 'max price', 'price max', 'maximum price', 'price maximum', 'highest price',
      'list price max', 'price range max', 'price range to', 'max rent', 'rent max', 'rent range max',
      'precio máximo', 'preis bis', 'prix max',
    ],
  ],
  soldPrice: [['sold price']],
  currency: [['para birimi', 'döviz', 'iso currency', 'currency iso']],
  priceNote: [
    [
      'qualifier', 'display price qualifier', 'price qualifier text', 'price description', 'sale method',
      'method of sale',
    ],
  ],
  share: [
    [
      'share', 'share %', '% share', 'share percentage', 'percentage share', 'shared ownership percentage',
      'ownership share', 'equity share',
    ],
  ],
  isAuction: [['auction', 'is auction']],
  isSharedOwnership: [['shared ownership', 'is shared ownership', 'part ownership']],
  rentPeriod: [
    [
      'pricing frequency', 'rent interval', 'price interval', 'price interval type', 'price postfix',
      'price suffix', 'rent term', 'periodo aluguel', 'periodo alquiler', 'rent collection period',
    ],
  ],
  isRental: [['is lease', 'for lease', 'is letting', 'en alquiler', 'en arriendo', 'en renta', 'alquiler', 'aluguel', 'locação', 'rent', 'renta']],
  nights: [['minimum nights', 'min nights']],
  offer: [
    ['price offer', 'action category', 'ilan tipi', 'ilan türü', 'işlem tipi', 'modalidad', 'card format'],
    ['availability', 'kategori', 'kategorisi', 'durumu', 'emlak tipi', 'property type description'],
  ],
  monthlyFees: [
    [
      'monthly fees', 'monthly fee', 'monthly charges', 'monthly hoa', 'monthly hoa fee', 'hoa', 'hoa fee',
      'hoa fees', 'hoa dues', 'condo fee', 'condo fees', 'maintenance fee', 'administration fee', 'hausgeld',
      'wohngeld', 'nebenkosten', 'condomínio', 'valor condomínio', 'preço condomínio', 'taxa condomínio',
      'expensas', 'gastos comunes', 'gastos comunidad', 'administración', 'charges mensuelles',
      'spese condominiali', 'servicekosten', 'vve bijdrage', 'czynsz', 'aidat',
    ],
    // These may as well be for a year, so they are read only where the file gives their period.
    [
      'association fee', 'service charge', 'service charges', 'strata fee', 'strata fees', 'community fees',
      'body corporate', 'fees', 'charges',
    ],
  ],
  feePeriod: [
    [
      'association fee frequency', 'association fee period', 'association frequency', 'hoa frequency',
      'hoa fee frequency', 'fee frequency', 'fee period', 'service charge period', 'service charge frequency',
    ],
  ],

  status: [
    [
      'marketing status', 'market status', 'sales status', 'letting status', 'unit status', 'durum',
      'ilan durumu', 'web status',
    ],
  ],
  availability: [
    [
      'availability', 'status', 'home status', 'display status', 'disponibilidad', 'disponibilidade',
      'verfügbarkeit', 'disponibilité', 'beschikbaarheid',
    ],
    ['label', 'estado', 'stato'],
  ],
  isUnderOffer: [
    [
      'under offer', 'is under offer', 'under contract', 'is pending', 'is contingent', 'sold stc', 'sstc',
      'let agreed', 'reserved', 'reserviert', 'reservado', 'reservada', 'separado',
    ],
  ],
  isSold: [['sold', 'is sold', 'sold out', 'is sold out', 'satıldı', 'vendido', 'vendida', 'vendu', 'venduto', 'verkauft', 'verkocht']],
  isLet: [['let', 'is let', 'rented', 'is rented', 'leased', 'is leased', 'alquilado', 'alquilada', 'alugado', 'alugada', 'loué']],
  isAvailable: [['available', 'is available', 'availability', 'dispo', 'disponible', 'disponibilidad', 'disponível', 'disponibile']],
  featured: [
    [
      'featured', 'is featured', 'prop featured', 'highlighted', 'destacado', 'destacada', 'destaque',
      'in evidenza', 'öne çıkan',
    ],
  ],
  listedAt: [
    [
      'listed at', 'listed', 'listed on', 'listed date', 'date listed', 'date instructed', 'instruction date',
      'listing date', 'list date', 'listing contract date', 'on market date', 'added', 'added on',
      'date added', 'added date', 'first visible date', 'first published date', 'published at',
      'published on', 'published date', 'date published', 'publication date', 'date posted', 'posted',
      'posted on', 'post date', 'fecha publicación', 'fecha alta', 'data publicação', 'data cadastro',
      'eingestellt am', 'online seit', 'veröffentlicht am', 'date publication', 'date mise en ligne',
      'data pubblicazione', 'aangeboden sinds', 'data dodania', 'ilan tarihi',
    ],
    [
      'created at', 'created', 'created on', 'create date', 'created date', 'creation date', 'date created',
      'added or reduced',
    ],
    ['date', 'fecha', 'datum', 'tarih'],
  ],
  updatedAt: [
    [
      'updated at', 'updated', 'updated on', 'updated date', 'update date', 'date updated', 'last updated',
      'last update', 'last update date', 'modified', 'modified at', 'modified date', 'date modified',
      'last modified', 'modification timestamp', 'mod time', 'mod date', 'fecha actualización',
      'última actualización', 'última atualização', 'data atualização', 'aktualisiert am', 'geändert am',
      'stand vom', 'date mise à jour', 'data aggiornamento', 'data aktualizacji', 'güncelleme tarihi',
    ],
  ],

  type: [
    ['emlak tipi', 'konut tipi', 'emlak türü', 'konut türü', 'rodzaj lokalu'],
    ['natureza', 'object type', 'tipo unidad', 'type bâtiment', 'tipo unidade', 'categories', 'türü', 'tür', 'tip', 'kategori', 'property type description'],
  ],
  tenure: [
    [
      'tenure', 'tenure type', 'ownership type', 'type of ownership', 'tenencia', 'forma własności',
      'tapu durumu',
    ],
    ['ownership'],
  ],
  energyRating: [
    [
      'energy rating', 'epc', 'epc rating', 'epc band', 'epc current rating', 'current energy rating',
      'energy class', 'energy label', 'energy efficiency class', 'energy efficiency rating',
      'energy certificate', 'energy rating consumption', 'ber', 'ber rating', 'energieklasse',
      'energieeffizienzklasse', 'effizienzklasse', 'wertklasse', 'dpe', 'classe dpe', 'classe énergie',
      'classe énergétique', 'calificación energética', 'certificado energético', 'eficiencia energética',
      'classe energetica', 'energielabel', 'klasa energetyczna', 'enerji sınıfı',
    ],
  ],
  features: [
    [
      'features', 'feature', 'key features', 'key feature', 'key features description', 'amenities',
      'amenity', 'facilities', 'highlights', 'bullet points', 'bullet', 'bullets', 'amenity feature',
      'características', 'comodidades', 'amenidades', 'ausstattung', 'merkmale', 'équipements', 'prestations',
      'caractéristiques', 'caratteristiche', 'dotazioni', 'kenmerken', 'voorzieningen', 'udogodnienia',
      'wyposażenie', 'özellikler',
    ],
    ['extras'],
  ],
  amenity: [
    [
      'pool', 'swimming pool', 'pool private', 'garage', 'garden', 'balcony', 'terrace', 'lift', 'elevator',
      'air conditioning', 'fireplace', 'parking', 'piscina', 'pileta', 'alberca', 'garaje', 'cochera',
      'garagem', 'jardín', 'jardim', 'terraza', 'balcón', 'varanda', 'ascensor', 'elevador',
      'aire acondicionado', 'ar condicionado', 'garten', 'balkon', 'terrasse', 'aufzug', 'fahrstuhl',
      'einbauküche', 'piscine', 'ascenseur', 'giardino', 'balcone', 'ascensore', 'tuin', 'ogród', 'winda',
      'havuz', 'asansör', 'otopark',
    ],
  ],

  bedrooms: [['bd/ba', 'br/ba', 'bed/bath', 'nb ch', 'oda sayısı', 'oda', 'yatak odası', 'yatak odası sayısı', 'oda salon sayısı', 'habita', 'habitac', 'suite amount']],
  isStudio: [['studio', 'is studio']],
  rooms: [['rooms total', 'total rooms', 'habitable rooms', 'room amount'], [], ['rooms']],
  bathrooms: [['banyo sayısı', 'banyo', 'bathrooms text', 'bathroom amount', 'banios', 'casas de banhos'], ['washrooms', 'douches', 'salles d’eau']],
  fullBaths: [[], ['fb']],
  halfBaths: [['hb', 'part baths', 'partial baths', 'half baths total', 'powder rooms', 'medios baños']],
  area: [
    [
      'net metrekare', 'metrekare', 'net m2', 'm2 net', 'net alan', 'net area', 'sup cubierta',
      'sup construida', 'bua', 'sqft living area', 'square feet living', 'build size', 'built size',
      'constructed area', 'construction area', 'área construcción', 'área cubierta', 'sup útil',
      'surface area built', 'built surface', 'roofed surface', 'living sqft', 'interior size', 'floor m2',
      'floor sqft', 'surface hab', 'shab', 'heated area', 'kapalı alan', 'area value', 'valor área',
      'private area', 'sup cub', 'fa', 'build area', 'metros construcción', 'surf hab', 'internal area min', 'm2 cub',
      'm2 cubiertos',
    ],
    ['brüt metrekare', 'brüt m2', 'm2 brüt', 'brüt alan', 'alan', 'gross area', 'sup total', 'display size', 'nutzfläche',
      'metros', 'metres', 'meters', 'área privada', 'sup', 'area min', 'sq footage', 'a c'],
  ],
  areaUnit: [['size prefix', 'size postfix', 'building area unit', 'area size unit']],
  lotArea: [
    [
      'lot area', 'lot size', 'lot size area', 'lot area value', 'lot sqft', 'sqft lot', 'lot size sqft',
      'lot size acres', 'lot acres', 'm2 terreno', 'hectáreas', 'hectares', 'land area', 'land size', 'plot',
      'plot size', 'plot area', 'site area', 'garden plot', 'erf size', 'surface area plot', 'acres',
      'acreage', ...METRIC_LOTS,
    ],
    ['lot', 'land', 'lote'],
  ],
  lotAreaUnit: [
    [
      'lot size units', 'lot size unit', 'lot area unit', 'lot area units', 'lot size postfix', 'land unit',
      'land area unit', 'land size unit', 'land postfix',
    ],
  ],
  floor: [
    [
      'floor', 'floor number', 'floor no', 'floor level', 'entry level', 'storey', 'etage', 'stockwerk',
      'geschoss', 'planta', 'andar', 'piano', 'verdieping', 'woonlaag', 'piętro', 'bulunduğu kat', 'kat',
    ],
    ['piso'],
  ],
  parking: [
    [
      'parking', 'parking spaces', 'parking total', 'total parking', 'parking spots', 'car spaces',
      'car parks', 'garage spaces', 'garages', 'garage', 'garage cars', 'cars', 'car', 'vagas', 'garagem',
      'vagas garagem', 'vagas na garagem', 'garagens', 'estacionamientos', 'cocheras', 'cochera',
      'parqueaderos', 'garajes', 'plazas garaje', 'parqueos', 'stellplätze', 'parkplätze', 'places parking',
      'posti auto', 'parkeerplaatsen', 'miejsca parkingowe',
    ],
  ],
  yearBuilt: [['yapım yılı', 'inşa yılı']],

  address: [
    ['full street line', 'street line', 'addr 1', 'address addr 1', 'line 1', 'açık adres', 'full street address',
      'address display', 'fake address', 'public address'],
    ['map address', 'line', 'addresses', 'adr', 'direction'],
  ],
  street: [['sokak', 'cadde', 'thoroughfare', 'nome rua', 'nombre calle', 'st name', 'str name']],
  streetNumber: [
    [
      'address number', 'location number', 'geo number', 'endereço número', 'número', 'street number numeric',
      'street num', 'street address num', 'street address number', 'street nbr', 'st #', 'st no', 'st num',
      'st number', 'house #', 'house num', 'door number',
    ],
  ],
  unit: [['unit #']],
  numberAfterStreet: [],
  streetPrefix: [['st dir', 'street dir']],
  streetSuffix: [['st suffix']],
  streetDirection: [['street dir suffix', 'street direction suffix', 'street post direction']],
  city: [
    ['locality name', 'şehir', 'il'],
    ['lugar', 'konum', 'ilçe', 'where'],
    ['distrito', 'sector'],
  ],
  district: [
    [
      'district', 'neighborhood', 'neighbourhood', 'neighborhoods', 'city region', 'city area',
      'sub locality', 'sub locality name', 'barrio', 'colonia', 'bairro', 'freguesia', 'stadtteil',
      'ortsteil', 'bezirk', 'stadtbezirk', 'quartier', 'arrondissement', 'quartiere', 'wijk', 'buurt',
      'dzielnica', 'ilçe', 'semt', 'mahalle', 'distrito', 'barangay', 'location quarter',
    ],
    [],
    [
      'suburb', 'locality', 'borough', 'subdivision', 'subdivision name', 'community', 'zona', 'sector',
      'location detail', 'location', 'area',
    ],
  ],
  region: [[], ['prov']],
  postcode: [['posta kodu', 'eircode']],
  latitude: [['enlem', 'geolocation lat']],
  longitude: [['boylam', 'geolocation long']],
  position: [['address coordinates']],

  'listedBy.office': [
    [
      'list office name', 'listing office', 'listing office name', 'office name', 'office', 'agency',
      'agency name', 'estate agency', 'listing agency', 'brokerage', 'brokerage name', 'listing brokerage',
      'listing firm', 'listing company', 'agent company', 'marketed by', 'branch display name', 'branch name',
      'branch', 'inmobiliaria', 'agencia', 'imobiliária', 'agence', 'agenzia', 'maklerbüro', 'maklerfirma',
      'makelaarskantoor', 'biuro nieruchomości', 'emlak ofisi',
    ],
  ],
  // A person is read only from a feed that makes them the advert's contact, or from a column that the caller names.
  'listedBy.name': [],
  'listedBy.phone': [],
  'listedBy.email': [],

  showListing: [
    [
      'mlg can view', 'idx participation yn', 'idx include', 'idx yn', 'idx display', 'idx opt in',
      'internet listing display yn', 'internet display yn', 'show on web', 'show online',
      'display on website', 'publish online', 'is visible', 'is public', 'publicado', 'publicar',
      'veröffentlichen', 'yayında',
    ],
  ],
  hideListing: [
    [
      'idx opt out', 'do not show', 'do not advertise', 'is draft', 'is deleted', 'is archived', 'off market',
      'is off market', 'fave loggedintoview', 'loggedintoview',
    ],
  ],
  visibility: [
    ['post status', 'visibility', 'publication status', 'publish status', 'approval status', 'moderation status'],
  ],
  shownFrom: [['publish at', 'publish on', 'publish date', 'go live', 'go live date', 'embargo', 'aktiv von']],
  shownUntil: [
    [
      'listing expiry', 'listing expiry date', 'listing expires', 'listing end date', 'ad expires',
      'aktiv bis', 'expires', 'expires at', 'expire date', 'expiration date', 'date expiration',
    ],
  ],
  allowedUses: [['mlg can use', 'feed types']],
  showAddress: [
    [
      'address visible', 'is address visible', 'address display yn', 'idx address display yn',
      'publish address', 'mostrar dirección', 'mostrar endereço', 'adressdruck',
    ],
  ],
  hideAddress: [
    [
      'street hide', 'address hide', 'hide street', 'hide exact address', 'undisclosed address',
      'ocultar dirección', 'ocultar endereço',
    ],
  ],
  showPosition: [['show on map', 'show map', 'display map', 'is map visible']],
  hidePosition: [['hide map', 'map hide', 'hide on map']],
  showPrice: [['price visible', 'publish price', 'web price', 'mostrar precio', 'mostrar preço']],
  hidePrice: [
    [
      'price hide', 'price on call', 'call for price', 'is price hidden', 'price upon request',
      'ocultar precio', 'sob consulta', 'price consultar', 'precio consultar',
    ],
  ],
};

/** Roles that a name may take by holding one of these words among others, if the values agree. */
export const KEYWORDS = {
  title: ['title', 'headline', 'título', 'titre', 'titolo', 'titel', 'başlık'],
  price: ['fiyat', 'fiyatı', 'harga'],
  rent: ['rental', 'renta', 'arriendo', 'locação', 'kira', 'nettomiete', 'mietzins'],
  bathrooms: ['bains'],
  area: ['size'],
  images: ['imágenes', 'imagens', 'immagini', 'bilder', 'gallery', 'pics'],
  district: ['neighborhood', 'neighbourhood', 'barrio', 'bairro', 'quartier'],
  features: ['features', 'amenities'],
  hidePrice: ['poa'],
  floorPlans: ['floorplan', 'floorplans'],
  lotArea: ['lot', 'plot', 'grundstück', 'terreno'],
  energyRating: ['epc', 'dpe', 'energy'],
} satisfies Partial<Record<Role, string[]>>;

/** Beside those that the core names have. */
// prettier-ignore
export const MORE_DECOYS: Partial<Record<Role, string[]>> = {
  title: ['seo', 'og', 'deed', 'job', 'sub', 'section', 'plan', 'video', 'project', 'building', 'fee'],
  rent: ['frequency', 'freq', 'period', 'term', 'months', 'duration', 'days', 'nights', 'count', 'units'],
  area: ['household', 'family', 'bed', 'font', 'rank', 'common', 'outdoor', 'parking', 'séjour', 'salon', 'cuisine'],
  price: ['was', 'orig'],
  district: ['overview', 'description', 'group', 'slug'],
  url: ['floorplanner', 'google', 'maps', 'whatsapp', 'brochure', 'pdf', 'youtube', 'epc', 'application', 'apply', 'agenda'],
};

/** Steps of a path that group a home's own facts, beside the core ones. */
// prettier-ignore
export const CONTAINERS = [
  'real', 'estate', 'resultlist', 'model', 'characteristics', 'specs', 'desc', 'interior', 'localization',
  'text', 'terms', 'bargain', 'param', 'params', 'building', 'flags', 'tenure', 'dates', 'sales', 'selling',
  'letting', 'lettings', 'textos', 'en', 'es', 'pt', 'de', 'fr', 'it', 'nl', 'pl',
];
