import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs a script of examples/server with only these variables. */
function run(script, env) {
  const options = { env, stdio: ['ignore', 'pipe', 'inherit'] };
  return spawn(process.execPath, ['--import', 'tsx', `examples/server/${script}.ts`], options);
}

export const loadExample = async (env) => (await once(run('load', env), 'exit'))[0];

/** Starts the example site for the length of a test, and gives its address. */
export async function startExample(env, test) {
  const child = run('server', { ...env, PORT: '0' });
  test.after(() => child.kill());
  for await (const line of child.stdout) return `${line}`.match(/http:\S+/)[0];
  throw new Error('The example site did not start.');
}
