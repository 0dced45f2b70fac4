// The browser engines that the tests can run in, each as a launcher for the test runner.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions, findOnPath } from './chromium.js';

function needed(commands, packages) {
  const path = findOnPath(commands);
  if (!path) throw new Error(`${commands[0]} is not on the PATH. On Debian: apt install ${packages}`);
  return path;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit() {
  const packages = 'webkit2gtk-driver xvfb xauth';
  const port = await freePort();
  const command = [
    '-a',
    '-s',
    '-screen 0 1280x1024x24',
    needed(['WebKitWebDriver'], packages),
    `--port=${port}`,
    '--host=127.0.0.1',
  ];
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn(needed(['xvfb-run'], packages), command, { detached: true, stdio: 'ignore' });
  process.on('exit', () => driver.exitCode === null && process.kill(-driver.pid));
  driver.unref();
  for (let tries = 0; !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)); tries++) {
    if (tries === 300) throw new Error('WebKitWebDriver did not start.');
    await setTimeout(100);
  }
  const { webdriverLauncher } = await import('@web/test-runner-webdriver');
  const capabilities = { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true };
  return webdriverLauncher({ hostname: '127.0.0.1', port, path: '/', capabilities });
}

const launchers = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  firefox() {
    const executablePath = needed(['firefox', 'firefox-esr'], 'firefox-esr');
    const extraPrefsFirefox = { 'network.dns.disabled': true };
    return chromeLauncher({ launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox } });
  },
  webkit,
};

export function launcherFor(name = 'chromium') {
  if (!Object.hasOwn(launchers, name))
    throw new Error(`TEST_BROWSER must be one of ${Object.keys(launchers).join(', ')}.`);
  return launchers[name]();
}
