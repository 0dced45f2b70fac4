import { readdirSync, readFileSync } from 'node:fs';
import { drawShot } from '../demo/invented/draw.js';

type File = () => Response;

export function file(type: string, content: string): File {
  return () => new Response(content, { headers: { 'content-type': `${type}; charset=utf-8` } });
}

/** The library's build, under /gable/. Only these names are served, so no path can lead elsewhere. */
export function browserFiles(): Map<string, File> {
  const folder = new URL('../../dist/browser/', import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  return new Map(
    scripts.map((name) => [
      `/gable/${name}`,
      file('text/javascript', readFileSync(new URL(name, folder), 'utf8')),
    ]),
  );
}

/** The drawings that homes.csv names. */
export function inventedPhoto(pathname: string): File | undefined {
  const [, type, seed] = pathname.match(/^\/photos\/([A-Za-z-]+)-(\d{1,4})\.svg$/) ?? [];
  return seed
    ? file('image/svg+xml', drawShot({ seed: +seed, type: type.replace('-', ' '), view: 0 }))
    : undefined;
}
