// The build's own rewriting of classes and templates.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compact } from '../../scripts/compact/index.js';

const run = (code) => import(`data:text/javascript,${encodeURIComponent(compact(code))}`);

test('private members leave the instance, and are still set in the order written', async () => {
  const { Box } = await run(`export class Box {
    first = 1;
    private second = this.first + 1;
    private get third() { return this.second + 1; }
    private add(a: number) { return a + this.first; }
    read() {
      const { first, second, third: last } = this;
      return [first, second, last].map((each) => this.add(each));
    }
  }`);
  assert.deepEqual(new Box().read(), [2, 3, 4]);
  assert.deepEqual(Object.keys(new Box()), ['first']);
  assert.deepEqual(Object.getOwnPropertyNames(Box.prototype), ['constructor', 'read']);
});

for (const [way, body] of Object.entries({
  'through another variable': 'const peer = this; return peer.secret;',
  'by a string': "return this['secret'];",
  'with a default': 'const { secret = 0 } = this; return secret;',
  'from a parameter': 'return [this].map(({ secret }) => secret)[0];',
  'by a pattern that assigns': 'let secret; ({ secret } = this); return secret;',
  'through a rest': 'const { ...rest } = this; return rest.secret;',
  'beside an inner this': 'return { secret: 3, get() { return this.secret; } }.get() + this.secret - 3;',
})) {
  test(`a private member can still be read ${way}`, async () => {
    const { Box } = await run(`export class Box { private secret = 7; read() { ${body} } }`);
    assert.equal(new Box().read(), 7);
  });
}

test('decorators become the same declarations, and an unknown one stops the build', async () => {
  const { Box } = await run(`import { property, state } from 'lit/decorators.js';
    export class Box {
      @property() label = '';
      @property({ reflect: true }) get size() { return 1; }
      @state({ useDefault: true }) private open = false;
    }`);
  assert.deepEqual(Box.properties, {
    label: {},
    size: { reflect: true },
    open: { useDefault: true, state: true },
  });
  assert.equal(new Box().open, false);
  assert.throws(() => compact("class Box { @query('p') text; }"), /not @query/);
});

test('templates lose their layout, and keep their text', async () => {
  const { styles, markup } = await run(`const css = String.raw, html = String.raw;
    export const styles = css\`a :hover { --_a: var(--b, 1px); content: 'x, y: z'; }\`;
    export const markup = html\`<p>
      <b>one</b> <i>\${2}</i>
      <u>three</u>
    </p>\`;`);
  assert.equal(styles, 'a :hover{--_a:var(--b,1px);content:"x, y: z"}');
  assert.equal(markup, '<p><b>one</b> <i>2</i> <u>three</u></p>');
});
