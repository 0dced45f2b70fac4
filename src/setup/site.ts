// The text of an owner's site. The preview, the HTML to paste and the zip are all made from it.
import type { Report } from '../report/inspect.js';
import { legibleAccent } from './accent.js';
import { type Design, enquiryAddress, type OwnColumn } from './choices.js';

export const dataFile = 'homes.gable.json';

export interface Site {
  design: Design;
  own: OwnColumn[];
  report: Pick<Report, 'fields'>;
}

type Attributes = Record<string, string | boolean | undefined>;

const sidebarFilters = ['offer', 'city', 'price', 'bedrooms', 'rooms', 'type', 'features'];
const scriptTag = '<script type="module" src="gable/house-search.js"></script>';

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

function tag(name: string, attributes: Attributes = {}, children: string[] = []): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value || value === '')
    .map(([key, value]) => (value === true ? ` ${key}` : ` ${key}="${escape(value as string)}"`));
  const content = children.length ? `\n${indent(children.join('\n'))}\n` : '';
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function sidebarLayout({ own, report }: Site): string {
  const filters = [
    ...sidebarFilters.filter((name) => name === 'offer' || report.fields.some(({ field }) => field === name)),
    ...own.filter(({ isFilter }) => isFilter).map(({ name }) => name),
  ];
  return tag('div', { slot: 'layout', class: 'homes-layout' }, [
    tag('house-filters', {}, [tag('house-text')]),
    tag('div', { class: 'homes-filters' }, [
      tag('house-text'),
      ...filters.map((field) => tag('house-filter', { field })),
    ]),
    tag('div', { class: 'homes-results' }, [
      tag('div', { class: 'homes-toolbar' }, [tag('house-count'), tag('house-sort'), tag('house-views')]),
      ...['house-chips', 'house-results', 'house-saved', 'house-pages'].map((name) => tag(name)),
    ]),
  ]);
}

const sidebarStyles = `
.homes-layout { display: flex; flex-wrap: wrap; gap: 1.5rem 2rem; align-items: start; }
.homes-filters { flex: 1 1 15rem; }
.homes-results { flex: 999 1 22rem; }
.homes-filters, .homes-results { display: flex; flex-direction: column; gap: 1rem; min-width: 0; }
.homes-toolbar { display: flex; flex-wrap: wrap; gap: 0.75rem; align-items: center; }
.homes-toolbar house-count { margin-inline-end: auto; }
.homes-layout > house-filters { flex: 1 1 100%; }
@container (width < 640px) { .homes-filters { display: none; } }
@container (width >= 640px) { .homes-layout > house-filters { display: none; } }`;

export function stylesOf({ accent, layout }: Design): string {
  return `house-search {
  --gable-accent: light-dark(${legibleAccent(accent, 'light')}, ${legibleAccent(accent, 'dark')});
  --gable-on-accent: light-dark(#fff, #000);
  min-height: 100vh;
}
house-search:not(:defined) { display: block; }${layout === 'sidebar' ? sidebarStyles : ''}`;
}

/** `overrides` replaces attributes of the search. */
export function searchOf(site: Site, overrides: Attributes = {}): string {
  const { layout, language, enquiry } = site.design;
  const attributes = {
    src: dataFile,
    'url-sync': true,
    lang: language,
    dir: language === 'ar' && 'rtl',
    view: layout === 'list' && 'list',
    enquiry: enquiryAddress(enquiry),
    ...overrides,
  };
  const fields = site.own.map(({ name, label, isFilter, isOnCard }) =>
    tag('house-field', { name, label, filter: isFilter, card: isOnCard }),
  );
  return tag('house-search', attributes, layout === 'sidebar' ? [...fields, sidebarLayout(site)] : fields);
}

/** For a page that the owner has already. */
export function snippetOf(site: Site): string {
  return [scriptTag, tag('style', {}, [stylesOf(site.design)]), searchOf(site)].join('\n');
}

export function pageOf(site: Site): string {
  const { title, language } = site.design;
  return `<!doctype html>
<html lang="${language}"${language === 'ar' ? ' dir="rtl"' : ''}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escape(title)}</title>
${scriptTag}
<style>
  body { max-width: 76rem; margin: 0 auto; padding: 1rem; font: 1rem / 1.45 system-ui, sans-serif; }
${indent(stylesOf(site.design))}
</style>
<main>
  <h1>${escape(title)}</h1>
  <p id="needs-server" lang="en" hidden>
    A browser will not run this page from a folder. Upload the folder to your web host, or run "npx gable serve" with its path.
  </p>
  <script>document.getElementById('needs-server').hidden = location.protocol !== 'file:';</script>
${indent(searchOf(site))}
</main>
</html>
`;
}
