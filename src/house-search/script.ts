// `gable/house-search.js`: starts a page's data at once, shows its cards, and lets the controls follow.
// It imports nothing statically, since it would then have to wait for that before it could run.
/** The controls wait no longer than this for results that are slow to come. */
const patienceMilliseconds = 3000;

const searches = [...document.querySelectorAll('house-search')];
const files = searches.flatMap((search) =>
  search.hasAttribute('endpoint') ? [] : search.getAttribute('src') || [],
);

/** Only the default layout holds the places of its controls, and only cards can show without them. */
const showsCardsFirst = (search: Element): boolean =>
  search.matches(':is([src], [endpoint]):not([manual], [action], [view=map], [view=saved], [home])') &&
  !search.querySelector('[slot=layout]');

const isStaged = searches.length && searches.every(showsCardsFirst) && !/(view|home)=/.test(location.search);
const needsReader = files.some((src) => !/\.gable\.json($|[?#])/.test(src));

/** A failure here is met again, and reported, when the search itself asks for the module. */
const early = (module: Promise<unknown>): unknown => module.catch(() => {});

// What can run by itself is asked for first, and so runs while the rest is on its way.
if (needsReader) early(import('../listings/read/columns/match-name.js').then(({ warmUp }) => warmUp()));
const firstResults = isStaged ? import('./first-results.js') : undefined;

for (const href of files.filter((src) => !/^(blob|data):/.test(src))) {
  const link = Object.assign(document.createElement('link'), {
    rel: 'preload',
    as: 'fetch',
    crossOrigin: '',
    href,
  });
  link.onload = link.onerror = () => link.remove();
  document.head.append(link);
}

if (needsReader) early(import('../listings/read/read-listings.js'));
if (files.some((src) => /[.=]csv($|[?#&])/i.test(src))) early(import('../listings/read/formats/csv.js'));
if (files.length) early(import('../listings/sources/memory/memory-source.js'));
if (searches.some((search) => search.hasAttribute('endpoint')))
  early(import('../listings/sources/http/http-source.js'));

// The first use of each loads its tables, which is best done while waiting for the network.
setTimeout(() => new Intl.Collator());
setTimeout(() => [new Intl.NumberFormat(), new Intl.PluralRules()]);

async function untilCardsShow(): Promise<void> {
  await firstResults;
  await new Promise((resolve) => {
    const afterPaint = (): unknown => requestAnimationFrame(() => setTimeout(resolve));
    for (const type of ['house-results', 'house-error'])
      searches[0].addEventListener(type, afterPaint, { once: true });
    setTimeout(resolve, patienceMilliseconds);
  });
}

const loadAll = (): Promise<unknown> => import('./index.js');

/** The build has the script await this, and export what it holds. */
export const wholeEntry = firstResults ? untilCardsShow().then(loadAll) : loadAll();
