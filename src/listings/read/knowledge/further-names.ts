// Names that are tried only for a file that lacks a main field: rarer words, and more languages. Model-written.
import type { Role } from './roles.js';

/** All of these are from countries that measure in square metres. */
// prettier-ignore
export const FURTHER_AREAS = [
  'construcción', 'const', 'm2c', 'woonopp', 'kvm', 'areal', 'boyta', 'velikost', 'výměra', 'rozloha', 'úžitková plocha',
  'pindala', 'plotas', 'platība', 'méret', 'quadratura', 'εμβαδόν', 'τετραγωνικά', 'τ.μ.', 'שטח', 'מ"ר', 'พื้นที่',
  'พื้นที่ใช้สอย', 'متراژ', 'площа', 'загальна площа', 'площ', 'квадратура',
];

// prettier-ignore
export const FURTHER_NAMES: Partial<Record<Role, string[]>> = {
  price: [
    'total cost', 'budget', 'demand', 'ask', 'list $', 'starting at', 'investimento', 'inversión', 'montant ttc',
    'preu', 'prezioa', 'totalpris', 'kontantpris', 'verð', 'myyntihinta', 'velaton hinta', 'kaina', 'hind',
    'τιμή', 'מחיר', 'ราคา', 'ราคาขาย', 'قیمت', 'قیمت کل', 'çmimi', 'ფასი', 'գին', 'qiymət', 'narx',
  ],
  bedrooms: [
    'brs', 'rec', 'recs', 'piezas', 'habitacions', 'logelak', 'spalnice', 'spavaće sobe', 'spálne', 'makuuhuoneet',
    'soveværelser', 'hálószoba', 'hálószobák', 'magamistoad', 'miegamieji', 'υπνοδωμάτια', 'חדרי שינה', 'ห้องนอน',
    'اتاق خواب', 'خواب', 'спальні', 'спални', 'bilik tidur',
  ],
  bathrooms: [
    'bas', 'wcs', 'toilet', 'restrooms', 'washroom', 'cr', 't&b', 'sde', 'banys', 'sanitarios', 'kopalnice',
    'kupatila', 'kúpeľne', 'badeværelser', 'fürdőszoba', 'kylpyhuoneet', 'μπάνια', 'חדרי רחצה', 'ห้องน้ำ',
    'санвузли', 'бани', 'bilik air',
  ],
  area: [...FURTHER_AREAS, 'floor space', 'built up', 'carpet', 'gla', 'extent', 'sba', 'sbua', 'saleable', 'under roof'],
  city: [
    'wohnort', 'ortsname', 'poblacio', 'municipi', 'kabupaten', 'by', 'sted', 'poststed', 'kunta', 'linn',
    'miestas', 'pilsēta', 'település', 'πόλη', 'περιοχή', 'עיר', 'เมือง', 'شهر', 'місто', 'град', 'settlement',
    'partido', 'loc', 'secteur', 'lga',
  ],
  address: ['situs', 'adreça', 'aadress', 'adresas', 'adrese', 'cím', 'διεύθυνση', 'כתובת', 'ที่อยู่', 'آدرس'],
  title: ['libellé', 'títol', 'pealkiri', 'pavadinimas', 'τίτλος', 'כותרת', 'หัวข้อ', 'заглавие'],
  description: ['descripció', 'kirjeldus', 'aprašymas', 'περιγραφή', 'תיאור', 'รายละเอียด', 'توضیحات'],
  postcode: ['postnummer', 'postnr', 'psč', 'irsz', 'postinumero'],
};
