// The main fields in Indonesian, Vietnamese, Romanian, Czech, Hungarian, Croatian and the Nordic languages. Model-written.
import type { Role, Tiers } from './roles.js';

/** All of these countries measure in square metres. */
// prettier-ignore
export const RARER_AREAS = [
  'luas bangunan', 'diện tích', 'suprafață utilă', 'suprafață', 'užitná plocha', 'plocha', 'alapterület',
  'površina', 'kvadratura', 'boarea', 'boligareal', 'bruksareal', 'asuinpinta-ala', 'pinta-ala',
];

// prettier-ignore
export const RARER_NAMES: Partial<Record<Role, Tiers>> = {
  title: [['judul', 'tiêu đề', 'titlu', 'název', 'naslov', 'rubrik', 'tittel', 'otsikko']],
  description: [
    ['deskripsi', 'mô tả', 'descriere', 'popis', 'leírás', 'beskrivning', 'beskrivelse', 'kuvaus'],
  ],
  images: [['gambar', 'hình ảnh', 'imagini', 'poze', 'fotky', 'obrázky', 'képek', 'slike', 'billeder', 'kuvat']],
  price: [['harga jual', 'giá', 'giá bán', 'mức giá', 'preț', 'cijena', 'utgångspris', 'prisantydning', 'hinta'], ['ár']],
  rent: [['harga sewa', 'giá thuê', 'chirie', 'nájem', 'nájemné', 'hyra', 'husleje', 'vuokra']],
  type: [['tipe', 'jenis', 'tipe properti', 'loại hình', 'loại bds', 'típus', 'bostadstyp', 'boligtype']],
  bedrooms: [['kamar tidur', 'phòng ngủ', 'số phòng ngủ', 'dormitoare', 'ložnice', 'sovrum', 'soverom', 'kt']],
  rooms: [['szobák', 'szobaszám', 'sobe', 'broj soba', 'rum', 'antal rum', 'værelser', 'huoneet']],
  bathrooms: [['kamar mandi', 'phòng tắm', 'số phòng tắm', 'băi', 'koupelny', 'kupaonice', 'badrum'], ['km']],
  area: [RARER_AREAS, ['lb']],
  lotArea: [['luas tanah', 'suprafață teren', 'plocha pozemku', 'tomtarea'], ['lt']],
  address: [['alamat', 'địa chỉ', 'adresa', 'adress', 'gatuadress', 'osoite']],
  city: [
    ['kota', 'thành phố', 'oraș', 'localitate', 'město', 'obec', 'város', 'kommun', 'kommune', 'kaupunki'],
    ['lokasi', 'vị trí', 'locație', 'lokalita', 'lokacija', 'grad'],
  ],
  district: [['kecamatan', 'quận', 'quận huyện', 'cartier', 'kerület']],
};
