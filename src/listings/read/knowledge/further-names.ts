// Names that are tried only for a file that lacks a main field: rarer words, and more languages. Model-written.
import type { Role } from './roles.js';

/** All of these are from countries that measure in square metres. */
// prettier-ignore
export const FURTHER_AREAS = [
  'construcción', 'm cons', 'm2 construcción', 'metraje', 'cubierta', 'a priv', 'útil', 'metros cubiertos',
  'metros construidos', 'metros útiles', 'metros totales', 'área interna', 'luas', 'const', 'm2c', 'woonopp',
  'kvm', 'areal', 'boyta', 'velikost', 'výměra', 'rozloha', 'úžitková plocha', 'pindala', 'plotas', 'platība',
  'méret', 'quadratura', 'εμβαδόν', 'τετραγωνικά', 'τ.μ.', 'שטח', 'מ"ר', 'พื้นที่', 'พื้นที่ใช้สอย', 'متراژ',
  'площа', 'загальна площа', 'площ', 'квадратура',
];

// prettier-ignore
export const FURTHER_NAMES: Partial<Record<Role, string[]>> = {
  price: [
    'list', 'sale', 'euro', 'expected', 'цена 100%', 'цена при 100% оплате', 'базовая цена', 'price range',
    'rent range', 'starting from', 'total amount', 'vlr venda', 'vl venda', 'venda', 'venta', 'monto venta',
    'tarif', 'tarifa', 'rate', 'tcp', 'srp', 'ticket size', 'current rate', 'total cost', 'quote', 'budget',
    'demand', 'ask', 'list $', 'starting at', 'investimento', 'inversión', 'montant ttc', 'preu', 'prezioa',
    'totalpris', 'kontantpris', 'verð', 'myyntihinta', 'velaton hinta', 'kaina', 'hind', 'τιμή', 'מחיר',
    'ราคา', 'ราคาขาย', 'قیمت', 'قیمت کل', 'çmimi', 'ფასი', 'գին', 'qiymət', 'narx',
  ],
  rent: ['canon'],
  bedrooms: [
    'bhk type', 'qts', 'kamar', 'jumlah kamar tidur', 'brs', 'rec', 'recs', 'piezas', 'habitacions', 'logelak',
    'spalnice', 'spavaće sobe', 'spálne', 'makuuhuoneet', 'soveværelser', 'hálószoba', 'hálószobák',
    'magamistoad', 'miegamieji', 'υπνοδωμάτια', 'חדרי שינה', 'ห้องนอน', 'اتاق خواب', 'خواب', 'спальні',
    'спални', 'bilik tidur',
  ],
  bathrooms: [
    'nb salles de bain', 'salles bain', 'salle eau', 'bwc', 'servizi', 'jumlah kamar mandi', 'số toilet',
    'ss hh', 'banyos', 'banheiro social qtd', 'bas', 'wcs', 'toilet', 'restrooms', 'washroom', 'cr', 't&b',
    'sde', 'banys', 'sanitarios', 'kopalnice', 'kupatila', 'kúpeľne', 'badeværelser', 'fürdőszoba',
    'kylpyhuoneet', 'μπάνια', 'חדרי רחצה', 'ห้องน้ำ', 'санвузли', 'бани', 'bilik air',
  ],
  area: [
    ...FURTHER_AREAS, 'floor space', 'built up', 'carpet', 'gla', 'extent', 'sba', 'sbua', 'saleable',
    'under roof', 'net', 'brüt', 'unit size', 'room size', 'interior', 'space', 'square', 'footage', 'usable',
    'built m2', 'built sqft', 'gfa', 'dimensions',
  ],
  city: [
    'city area', 'pobl', 'local', 'pueblo', 'delegación', 'alcaldía', 'gorod', 'tỉnh thành',
    'wohnort', 'ortsname', 'poblacio', 'municipi', 'kabupaten', 'by', 'sted', 'poststed', 'kunta', 'linn',
    'miestas', 'pilsēta', 'település', 'πόλη', 'περιοχή', 'עיר', 'เมือง', 'شهر', 'місто', 'град', 'settlement',
    'partido', 'loc', 'secteur', 'lga',
  ],
  address: [
    'addr full', 'full addr', 'premises', 'situs', 'adreça', 'aadress', 'adresas', 'adrese', 'cím',
    'διεύθυνση', 'כתובת', 'ที่อยู่', 'آدرس',
  ],
  title: [
    'display name', 'encabezado', 'chamada', 'accroche', 'pro name', 'unit name', 'subject', 'tagline', 'tên',
    'libellé', 'títol', 'pealkiri', 'pavadinimas', 'τίτλος', 'כותרת', 'หัวข้อ', 'заглавие',
  ],
  description: ['descripció', 'kirjeldus', 'aprašymas', 'περιγραφή', 'תיאור', 'รายละเอียด', 'توضیحات'],
  postcode: ['c postal', 'kode pos', 'postnummer', 'postnr', 'psč', 'irsz', 'postinumero'],
};
