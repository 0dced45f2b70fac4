import { render } from 'lit';
import '../../src/house-search/index.js';
import { renderReport } from './report.js';

const search = document.querySelector('house-search')!;
const report = document.querySelector<HTMLElement>('#report')!;
const picker = document.querySelector<HTMLInputElement>('#file')!;
const language = document.querySelector<HTMLSelectElement>('#language')!;
let ownFile: File | undefined;

function show(file?: File): void {
  if (!file) return;
  if (ownFile) URL.revokeObjectURL(search.src!);
  ownFile = file;
  report.hidden = true;
  document.querySelector('h1')!.textContent = file.name;
  document.querySelector('#lead')!.textContent =
    'Read in your browser, and sent nowhere. Photos load from wherever the file says they are.';
  search.reset();
  // The drawn map is of the invented island only.
  Object.assign(search, {
    src: URL.createObjectURL(file),
    mapTiles: undefined,
    storageKey: 'gable-demo-own-file',
  });
}

search.addEventListener('house-load', ({ detail }) => {
  if (!ownFile) return;
  render(renderReport(ownFile.name, detail), report);
  report.hidden = false;
});

picker.addEventListener('change', () => show(picker.files?.[0]));

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') show(event.dataTransfer.files[0]);
  });
}

language.addEventListener('change', () => {
  search.lang = language.value;
  search.dir = language.value === 'ar' ? 'rtl' : 'ltr';
});
