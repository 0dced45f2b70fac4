import { examples, retainedBy } from '../../tests/checks/support/leaks.js';
import { htmlPage } from '../../tests/checks/support/site.js';
import { atMost, faster } from '../harness/goals.js';
import { race } from '../harness/race.js';

const peers = {
  'Web Awesome': 'controls/web-awesome',
  Material: 'controls/material',
  Vaadin: 'controls/vaadin',
  Spectrum: 'controls/spectrum',
};

async function controls(stage, kind) {
  const figures = await race(stage, {
    contenders: { Gable: 'controls/gable', ...peers, native: 'controls/native' },
    input: { kind, count: 500 },
    warmUp: { iterations: 2 },
    rounds: 11,
  });
  const [fastest] = Object.keys(peers).sort((a, b) => figures[a].median - figures[b].median);
  const share = figures.Gable.median / figures[fastest].median;
  const goals = [atMost(`share of the fastest peer's time (${fastest})`, share, 0.6)];
  return { work: `Creating 500 ${kind}s`, figures, goals };
}

export const sliders = (stage) => controls(stage, 'slider');
export const buttons = (stage) => controls(stage, 'button');

export async function tweens(stage) {
  const figures = await race(stage, {
    contenders: { Gable: 'tween/gable', GSAP: 'tween/gsap' },
    input: { count: 10_000 },
    warmUp: { iterations: 300 },
    rounds: 20,
    runs: 30,
  });
  return { work: 'One frame of 10,000 tweens', figures, goals: [faster(figures, 'GSAP')] };
}

export async function combobox(stage) {
  const figures = await race(stage, {
    contenders: { Gable: 'combobox/gable', Vaadin: 'combobox/vaadin' },
    input: { count: 50_000 },
    warmUp: { iterations: 5 },
    rounds: 21,
  });
  return { work: 'Opening and filtering 50,000 options', figures, goals: [faster(figures, 'Vaadin')] };
}

export async function leaks(stage) {
  const { page, close } = await stage.visit(htmlPage(''));
  let retained = 0;
  for (const example of Object.values(examples)) {
    const { elements, nodes, listeners } = await retainedBy(page, example);
    retained += elements + nodes + listeners;
  }
  await close();
  const goals = [atMost('nodes and listeners retained', retained, 0)];
  return { work: 'Mounting and removing each element 200 times', figures: {}, goals };
}
