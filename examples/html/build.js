// A plain page needs no bundler: its site is these three copies.
import { cpSync } from 'node:fs';

cpSync('index.html', 'dist/index.html');
cpSync('../homes.json', 'dist/homes.json');
cpSync('../node_modules/gable-elements/dist/browser', 'dist/gable', { recursive: true });
