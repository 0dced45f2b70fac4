import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import {
  animateProperties,
  blur,
  customEffect,
  dissolve,
  easingNames,
  fade,
  fadeIn,
  glow,
  iris,
  keyframes,
  move,
  parallel,
  pause,
  play,
  resize,
  rotate,
  sequence,
  trigger,
  wipe,
  zoom,
  type Effect,
  type TriggerName,
} from '../../src/motion/index.js';
import { cell, gallery } from './stage.js';

export default {
  title: 'Motion/Effects',
  argTypes: { ease: { control: 'select', options: easingNames() } },
  args: { duration: 700, ease: 'quad-out' },
} satisfies Meta;

const sample = ([label, effect]: [string, Effect]) =>
  cell(label, (tile) => play(effect, tile, { keep: false }));

export const EveryEffect: StoryObj = {
  render: ({ duration, ease }) => {
    const timing = { duration, ease };
    const effects = {
      fade: fade(timing),
      move: move({ ...timing, from: { x: -40 } }),
      zoom: zoom(timing),
      rotate: rotate(timing),
      resize: resize({ ...timing, from: { width: 110, height: 12 } }),
      blur: blur(timing),
      glow: glow({ ...timing, from: 16, color: 'orange' }),
      dissolve: dissolve(timing),
      'wipe right': wipe(timing),
      'wipe left': wipe({ ...timing, direction: 'left' }),
      'wipe up': wipe({ ...timing, direction: 'up' }),
      'wipe down': wipe({ ...timing, direction: 'down' }),
      iris: iris(timing),
      'any property': animateProperties({ ...timing, from: { borderRadius: 32, backgroundColor: 'tomato' } }),
    };
    return gallery([
      ...Object.entries(effects).map(sample),
      cell('fadeIn', (tile) => fadeIn(tile, { duration })),
    ]);
  },
};

export const ComposedAndCustom: StoryObj = {
  render: ({ duration, ease }) => {
    const timing = { duration, ease };
    const together = parallel(fade(timing), zoom(timing), rotate(timing));
    const count = customEffect(
      (element) => ({
        draw: (progress) => (element.textContent = Math.round(progress * 1250).toLocaleString()),
        undo: () => (element.textContent = (1250).toLocaleString()),
      }),
      timing,
    );
    const bars = Array.from({ length: 5 }, () => html`<div class="tile" style="width: 12px"></div>`);
    return gallery([
      sample(['parallel', together]),
      sample([
        'sequence',
        sequence(iris({ ...timing, out: true }), pause(300), parallel(wipe(timing), blur(timing))),
      ]),
      sample([
        'keyframes',
        keyframes(
          [0, -8, 8, -8, 0].map((x) => ({ translate: `${x}px` })),
          timing,
        ),
      ]),
      cell('custom', (text) => play(count, text), html`<b style="font-size: 2em">0</b>`),
      cell(
        'stagger',
        (row) => play(zoom({ ...timing, stagger: 80 }), row.children),
        html`<div style="display: flex; gap: 6px">${bars}</div>`,
      ),
    ]);
  },
};

export const Triggers: StoryObj = {
  render: () => {
    const bind = (effects: Partial<Record<TriggerName, Effect>>) => {
      let unbinds: (() => void)[] = [];
      return (element?: Element) => {
        for (const unbind of unbinds) unbind();
        unbinds = Object.entries(element ? effects : {}).map(([name, effect]) =>
          trigger(element!, name as TriggerName, effect),
        );
      };
    };
    const held = {
      hover: rotate({ to: 15 }),
      press: zoom({ to: 0.8 }),
      focus: glow({ to: 10, color: 'orange' }),
    };
    const addOrRemove = (row: HTMLElement) =>
      row.children.length > 1
        ? row.lastElementChild!.remove()
        : row.append(row.firstElementChild!.cloneNode());
    return gallery([
      cell(
        'hover, press, focus',
        (tile) => tile.focus(),
        html`<button class="tile" style="border: 0" aria-label="Sample" ${ref(bind(held))}></button>`,
      ),
      cell(
        'show, hide',
        (holder) => holder.firstElementChild!.toggleAttribute('hidden'),
        html`<div>
          <div class="tile" ${ref(bind({ show: iris(), hide: dissolve({ out: true }) }))}></div>
        </div>`,
      ),
      cell(
        'add, remove',
        addOrRemove,
        html`<div style="display: flex; gap: 6px" ${ref(bind({ add: zoom(), remove: fade({ to: 0 }) }))}>
          <div class="tile" style="width: 40px"></div>
        </div>`,
      ),
    ]);
  },
};
