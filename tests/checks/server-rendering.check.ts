import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import 'gable-elements';
import { html, unsafeStatic } from 'lit/static-html.js';
import { recordedSurface } from '../../scripts/manifest/surface.js';

const rendered = (markup) => collectResultSync(render(html`${unsafeStatic(markup)}`));
const surface = recordedSurface().map((line) => line.split(' '));

for (const [tag] of surface.filter(([, kind]) => kind === 'tag')) {
  test(`${tag} renders on a server: bare, with each attribute, and with all`, () => {
    const names = surface
      .filter((each) => each[0] === tag && each[1] === 'attribute')
      .map(([, , name]) => name);
    const attributes = names.map((name) => `${name}="2"`);
    for (const chosen of ['', ...attributes, attributes.join(' ')]) {
      assert.match(rendered(`<${tag} ${chosen}></${tag}>`), /<template shadowroot/, chosen);
    }
  });
}

for (const [markup, expected] of [
  ['<gable-slider range start="20" end="70" ticks histogram="[1,2]"></gable-slider>', /aria-valuenow="70"/],
  ['<gable-paginator total="480" page="2" page-size="10"></gable-paginator>', /11–20 of 480/],
  ['<gable-fancy-button href="/help">Help</gable-fancy-button>', /<a[^>]+href="\/help"/],
  ['<house-search src="homes.csv" view="map" map-tiles="/{z}"></house-search>', /part="filters"/],
  ['<house-search src="homes.csv" view="saved"></house-search>', /part="filters"/],
]) {
  test(`the server draws ${markup}`, () => assert.match(rendered(markup), expected));
}
