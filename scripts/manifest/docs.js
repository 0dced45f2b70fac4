// Rewrites the reference, and records new public names. It never forgets an old one.
import { writeFileSync } from 'node:fs';
import { analyze } from './analyze.js';
import { referenceFiles } from './reference.js';
import { recordedSurface, surfaceFile, surfaceOf } from './surface.js';

const api = await analyze();
for (const [path, text] of await referenceFiles(api)) writeFileSync(path, text);

const names = new Set([...recordedSurface(), ...surfaceOf(api)]);
writeFileSync(surfaceFile, `${[...names].sort().join('\n')}\n`);
