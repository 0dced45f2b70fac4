// A site with a page and its search endpoint: `npm run example:server`.
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { createSearchHandler } from '../../src/server/index.js';
import { browserFiles, file, inventedPhoto } from './files.js';
import { listen } from './listen.js';
import { chooseSource } from './source.js';

const search = createSearchHandler(await chooseSource());
const files = browserFiles().set(
  '/',
  file('text/html', readFileSync(new URL('index.html', import.meta.url), 'utf8')),
);

function route(request: Request): Response | Promise<Response> {
  const { pathname } = new URL(request.url);
  if (pathname === '/search') return search(request);
  return (files.get(pathname) ?? inventedPhoto(pathname))?.() ?? new Response('Not found', { status: 404 });
}

const server = await listen(route, Number(process.env.PORT || 8080));
console.log(`Serving http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
