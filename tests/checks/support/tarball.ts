// The package as a user gets it, in a folder outside the checkout.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';

const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };

/** Runs a command. A failure's message holds what it printed. */
export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).catch(({ message, stdout }) => {
    throw new Error(`${message}\n${stdout}`);
  });

export const npmInstall = (cwd, ...args) =>
  run(cwd, 'npm', ...args, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund');

/** A folder that is removed when this file's tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gable-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the present build into the folder, and gives the file's path. */
export async function pack(folder) {
  await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}
