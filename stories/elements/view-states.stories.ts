import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button-group/index.js';
import '../../src/elements/fancy-button/index.js';
import type { GableViewStates, ViewState } from '../../src/elements/view-states/index.js';
import '../../src/elements/view-states/index.js';
import { fade, move, parallel } from '../../src/motion/index.js';

const styles = html`<style>
  .account {
    display: grid;
    gap: 1em;
    max-width: 20em;
    padding: 1.5em;
    border: 1px solid light-dark(#dde2df, #36403c);
    border-radius: 0.75em;
  }
  .account :is(h2, p) {
    margin: 0;
  }
  .account label {
    display: grid;
    gap: 0.3em;
  }
  .account input {
    min-width: 0;
    padding: 0.65em;
    border: 1px solid #848f8b;
    border-radius: 0.5em;
    font: inherit;
  }
</style>`;

function toggle(event: Event & { target: Element }) {
  const states = event.target.closest('gable-view-states')!;
  states.current = states.current ? '' : 'register';
}

export default {
  title: 'Elements/View states',
  component: 'gable-view-states',
  argTypes: {
    current: { control: 'inline-radio', options: ['', 'register', 'agent'] },
  },
  args: { current: '', transition: 'wipe' },
  render: (args) =>
    html`${styles}
      <gable-view-states .current=${args.current} transition=${args.transition}>
        <form class="account" @submit=${(event: Event) => event.preventDefault()}>
          <h2>Log in</h2>
          <label>Email <input type="email" autocomplete="off" /></label>
          <label class="password">Password <input type="password" autocomplete="off" /></label>
          <p class="hint">Forgotten it? We can email you a link.</p>
          <gable-fancy-button class="go" type="submit" variant="primary">Log in</gable-fancy-button>
          <gable-fancy-button class="switch" @click=${toggle}>I need an account</gable-fancy-button>
        </form>

        <template data-state="register">
          <set-property target="h2" name="textContent" value="Register"></set-property>
          <set-property target=".go" name="textContent" value="Create account"></set-property>
          <set-property target=".switch" name="textContent" value="I have an account"></set-property>
          <remove-child target=".hint"></remove-child>
          <add-child target=".password" position="after">
            <label>Password again <input type="password" autocomplete="off" /></label>
          </add-child>
        </template>
        <template data-state="agent" data-based-on="register">
          <set-property target="h2" name="textContent" value="Register as an agent"></set-property>
          <add-child target=".go" position="before"
            ><label>Agency <input /></label
          ></add-child>
        </template>
      </gable-view-states>`,
} satisfies Meta;

export const LogInAndRegister: StoryObj = {};

export const BasedOnAnother: StoryObj = { args: { current: 'agent' } };

const note = (text: string) => () => Object.assign(document.createElement('p'), { textContent: text });
const states: Record<string, ViewState> = {
  open: { overrides: [{ type: 'add', target: '.account', child: note('Three bedrooms, with a garden.') }] },
  offer: {
    basedOn: 'open',
    overrides: [
      { type: 'add', target: '.account', child: note('Under offer.'), create: 'up-front' },
      { type: 'style', target: 'h2', name: 'text-decoration', value: 'line-through' },
      { type: 'attribute', target: '.account', name: 'title', value: 'Under offer' },
    ],
  },
};
const transitions = [{ effect: parallel(fade({ stagger: 80 }), move({ from: { y: -8 }, stagger: 80 })) }];

export const FromScript: StoryObj = {
  render: () =>
    html`${styles}
      <gable-button-group
        label="State"
        value="base"
        effect="none"
        style="margin-bottom: 1em"
        @change=${({ target }: { target: HTMLInputElement }) =>
          (target.nextElementSibling as GableViewStates).goTo(target.value.replace('base', ''))}
      >
        ${['base', 'open', 'offer'].map((name) => html`<gable-fancy-button>${name}</gable-fancy-button>`)}
      </gable-button-group>
      <gable-view-states .states=${states} .transitions=${transitions}>
        <div class="account"><h2>£325,000</h2></div>
      </gable-view-states>`,
};
