import { fold } from '../../fold.js';
import { Lexicon } from './lexicon.js';

/** Those that often end an address, after its town. */
// prettier-ignore
export const COUNTRIES = new Lexicon({
  country: [
    'usa', 'us', 'united states', 'united states of america', 'uk', 'united kingdom', 'england', 'scotland',
    'wales', 'ireland', 'canada', 'australia', 'new zealand', 'south africa', 'india', 'pakistan', 'nigeria',
    'kenya', 'egypt', 'uae', 'united arab emirates', 'saudi arabia', 'spain', 'españa', 'portugal', 'france',
    'germany', 'deutschland', 'österreich', 'schweiz', 'switzerland', 'italy', 'italia', 'netherlands',
    'nederland', 'belgium', 'poland', 'polska', 'greece', 'cyprus', 'turkey', 'türkiye', 'russia', 'brazil',
    'brasil', 'mexico', 'argentina', 'chile', 'colombia', 'peru', 'thailand', 'malaysia', 'indonesia',
    'philippines', 'república dominicana', 'estados unidos', 'marruecos', 'maroc', 'algérie', 'tunisie',
    'espagne', 'spanien', 'espanha', 'spagna', 'suisse', 'svizzera', 'belgique', 'belgië', 'frankreich',
    'italien', 'hrvatska', 'česko', 'românia', 'magyarország', 'sverige', 'norge', 'danmark', 'suomi', 'ksa',
    'россия', 'украина', 'україна', 'беларусь', 'казахстан', 'việt nam',
  ],
});

// prettier-ignore
const COUNTIES = new Lexicon({
  county: [
    'cornwall', 'devon', 'dorset', 'somerset', 'kent', 'essex', 'surrey', 'sussex', 'east sussex',
    'west sussex', 'middlesex', 'norfolk', 'suffolk', 'cumbria', 'northumberland', 'merseyside', 'rutland',
    'greater london', 'greater manchester', 'west midlands', 'tyne and wear', 'isle of wight', 'powys',
    'gwynedd', 'fife',
  ],
});

/** New York and Washington are towns too. */
// prettier-ignore
const STATES = new Lexicon({
  state: [
    'alabama', 'alaska', 'arizona', 'arkansas', 'california', 'colorado', 'connecticut', 'delaware',
    'florida', 'georgia', 'hawaii', 'idaho', 'illinois', 'indiana', 'iowa', 'kansas', 'kentucky', 'louisiana',
    'maine', 'maryland', 'massachusetts', 'michigan', 'minnesota', 'mississippi', 'missouri', 'montana',
    'nebraska', 'nevada', 'new jersey', 'new mexico', 'north carolina', 'north dakota', 'ohio', 'oklahoma',
    'oregon', 'pennsylvania', 'rhode island', 'south carolina', 'south dakota', 'tennessee', 'texas', 'utah',
    'vermont', 'virginia', 'west virginia', 'wisconsin', 'wyoming', 'ontario', 'alberta', 'british columbia',
    'queensland', 'new south wales', 'western australia', 'south australia', 'tasmania', 'manitoba',
    'saskatchewan', 'nova scotia', 'newfoundland', 'gauteng', 'western cape', 'eastern cape', 'kwazulu natal',
    'maharashtra', 'karnataka', 'kerala', 'tamil nadu', 'telangana', 'gujarat', 'haryana', 'punjab', 'goa',
    'rajasthan', 'uttar pradesh', 'west bengal', 'sindh', 'bali', 'selangor', 'jawa barat', 'jawa timur',
    'jawa tengah', 'banten', 'quintana roo', 'jalisco', 'yucatán', 'nuevo león', 'nayarit', 'baja california',
    'baja california sur', 'guanacaste', 'la altagracia', 'antioquia', 'cundinamarca', 'minas gerais',
    'santa catarina', 'bahia', 'andalucía', 'andalusia', 'cataluña', 'catalonia', 'asturias', 'cantabria',
    'galicia', 'mallorca', 'tenerife', 'algarve', 'tuscany', 'toscana', 'lombardia', 'sicily', 'sicilia',
    'sardegna', 'puglia', 'liguria', 'bavaria', 'bayern', 'crete', 'new hampshire', 'new brunswick',
    'prince edward island', 'northern territory', 'mpumalanga', 'limpopo', 'free state', 'northern cape',
    'andhra pradesh', 'madhya pradesh', 'odisha', 'bihar', 'uttarakhand', 'himachal pradesh', 'johor', 'perak',
    'sabah', 'sarawak', 'metro manila', 'cavite', 'pampanga', 'dki jakarta', 'chon buri', 'surat thani',
    'prachuap khiri khan', 'guerrero', 'sinaloa', 'sonora', 'morelos', 'chiapas', 'michoacán', 'coahuila',
    'tamaulipas', 'estado de méxico', 'puntarenas', 'valle del cauca', 'atlántico', 'paraná', 'pernambuco',
    'ceará', 'goiás', 'rio grande do sul', 'rio grande do norte', 'espírito santo', 'mato grosso', 'paraíba',
    'región metropolitana', 'costa blanca', 'costa del sol', 'costa brava', 'costa cálida', 'gran canaria',
    'lanzarote', 'fuerteventura', 'menorca', 'islas baleares', 'balearic islands', 'canary islands', 'madeira',
    'alentejo', 'provence', 'bretagne', 'brittany', 'normandie', 'normandy', 'occitanie', 'île de france',
    'bizkaia', 'vizcaya', 'gipuzkoa', 'guipúzcoa', 'álava', 'navarra', 'la rioja', 'extremadura', 'aragón',
    'dordogne', 'lazio', 'veneto', 'piemonte', 'umbria', 'abruzzo', 'calabria', 'campania', 'hessen', 'sachsen',
    'nordrhein westfalen', 'baden württemberg', 'niedersachsen', 'tirol', 'istria', 'dalmatia',
  ],
});

/** Whether a part of an address is a country, a state, a province or a county. */
export function isLargerThanTown(part: string): boolean {
  const name = fold(part).trim();
  return (
    /shire$|^county |^co\. |^provinc(?:e|ia) | (?:province|state|county|prefecture|governorate|oblast|область|обл\.?|кра[ий])$|^республика /.test(
      name,
    ) || Boolean(COUNTIES.exact(name) ?? STATES.exact(name) ?? COUNTRIES.exact(name))
  );
}

/** These are the names of towns or states too. */
const ALSO_SMALLER =
  /singapore|monaco|luxembourg|hong kong|macao|panama|guatemala|kuwait|gibraltar|san marino|djibouti|georgia/;
let countryNames: Set<string> | undefined;

/** By the English names that the platform knows. Towns share some, so this is only for the very end of an address. */
export function isAnyCountry(part: string): boolean {
  if (!countryNames) {
    const names = new Intl.DisplayNames('en', { type: 'region' });
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const all = letters.flatMap((first) => letters.map((second) => fold(names.of(first + second)!)));
    countryNames = new Set(all.filter((name) => name.length > 2 && !ALSO_SMALLER.test(name)));
  }
  return countryNames.has(fold(part).trim());
}
