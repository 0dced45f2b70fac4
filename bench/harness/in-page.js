// The page's side of a race. A contender is a function from the suite's input to these, of which only `run` is timed:
//   prepare()        once, after the memory baseline is taken
//   before(turn)     before each run
//   run(turn)        the work; every contender gets the same turns, and no turn comes twice
//   answer(result)   an object whose entries must equal those of the other contenders
import { Bench } from 'tinybench';

async function time(contender, firstTurn, { iterations, time = 0 }) {
  const answers = [];
  let turn = firstTurn;
  let result;
  const bench = new Bench({ iterations, time, warmup: false, throws: true });
  bench.add('run', async () => void (result = await contender.run(turn)), {
    beforeEach: () => contender.before?.(turn),
    afterEach() {
      answers.push(contender.answer ? contender.answer(result) : result);
      turn++;
    },
  });
  const [task] = await bench.run();
  return { samples: task.result.latency.samples, answers };
}

export function enter(setUp) {
  let contender;
  globalThis.race = {
    setUp: async (input) => void (contender = await setUp(input)),
    prepare: async () => void (await contender.prepare?.()),
    warmUp: async (length) => void (await time(contender, 1_000_000, length)),
    time: (firstTurn, iterations) => time(contender, firstTurn, { iterations }),
    overhead: async () => (await time({ run() {} }, 0, { iterations: 500 })).samples,
  };
}
