import assert from 'node:assert/strict';
import { quantile, summarize } from './statistics.js';

async function enter(stage, [name, module], input, warmUp) {
  const visit = await stage.visitContender(module);
  const call = (method, ...values) =>
    visit.page.evaluate((method, values) => globalThis.race[method](...values), method, values);
  await call('setUp', input);
  const overhead = quantile(await call('overhead'), 0.5);
  const baseline = await visit.memory();
  await call('prepare');
  await call('warmUp', warmUp);
  return { name, visit, call, overhead, baseline, samples: [], answers: [] };
}

function checkAnswers([first, ...others]) {
  for (const { name, answers } of others) {
    answers.forEach((answer, turn) => {
      assert.ok(Object.keys(answer).length, `${name} gave no answer.`);
      const expected = Object.fromEntries(Object.keys(answer).map((key) => [key, first.answers[turn][key]]));
      assert.deepEqual(answer, expected, `${name} and ${first.name} disagree on turn ${turn}.`);
    });
  }
}

/**
 * Times the contenders in interleaved rounds, each led by another, and throws unless all give the same
 * answers. `contenders` maps a name to a module of bench/contenders. Returns each one's figures by name.
 */
export async function race(
  stage,
  { contenders, input, rounds, runs = 1, warmUp = { iterations: 1, time: 500 } },
) {
  const entrants = [];
  for (const contender of Object.entries(contenders))
    entrants.push(await enter(stage, contender, input, warmUp));

  for (let round = 0; round < rounds; round++) {
    for (const place of entrants.keys()) {
      const entrant = entrants[(round + place) % entrants.length];
      await entrant.visit.page.bringToFront();
      const { samples, answers } = await entrant.call('time', round * runs, runs);
      entrant.samples.push(...samples.map((sample) => Math.max(0, sample - entrant.overhead)));
      entrant.answers.push(...answers);
    }
  }
  checkAnswers(entrants);

  const figures = {};
  for (const { name, visit, samples, baseline } of entrants) {
    figures[name] = { ...summarize(samples), bytes: Math.max(0, (await visit.memory()) - baseline) };
    await visit.close();
  }
  return figures;
}
