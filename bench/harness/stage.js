// A Chromium and a loopback site, on which each contender gets a page and a process of its own.
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { openPage, serve } from '../../tests/checks/support/site.js';
import { exportedFiles } from '../../scripts/sizes.js';

/** Isolation gives `performance.now()` its finest grain. */
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

async function bundle(module) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import setUp from './contenders/${module}.js';
        import { enter } from './harness/in-page.js';
        enter(setUp);`,
      resolveDir: 'bench',
    },
    alias: exportedFiles,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'unwritten',
    write: false,
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

export async function openStage() {
  const files = {};
  const site = await serve({ files, headers, folders: { '/gable/': 'dist/browser' } });
  const browser = await puppeteer.launch({
    ...(await chromiumOptions()),
    // Watching the network would make the page copy each response for the debugger, in a long task.
    networkEnabled: false,
    // Some libraries need minutes for a million listings on a slow machine.
    protocolTimeout: 1_800_000,
  });

  async function visit(html) {
    const { page, errors } = await openPage(browser);
    const cdp = await page.createCDPSession();
    files['/'] = html;
    await page.goto(site.origin);
    return {
      page,
      cdp,
      /** The bytes that scripts, typed arrays and the DOM hold after a collection. */
      async memory() {
        await cdp.send('HeapProfiler.collectGarbage');
        await cdp.send('HeapProfiler.collectGarbage');
        const heap = await cdp.send('Runtime.getHeapUsage');
        return heap.usedSize + heap.backingStorageSize + heap.embedderHeapUsedSize;
      },
      async close() {
        await page.close();
        if (errors.length) throw new Error(`A page reported errors:\n${errors.join('\n')}`);
      },
    };
  }

  return {
    browser,
    files,
    visit,
    async visitContender(module) {
      const { script, styles } = await bundle(module);
      Object.assign(files, { '/contender.js': script, '/contender.css': styles });
      return visit(`<!doctype html><html lang="en"><link rel="stylesheet" href="contender.css">
        <script type="module" src="contender.js"></script><body>`);
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
