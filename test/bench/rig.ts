import { execSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { listen } from '../../src/cli/serve.js';
import { CHROMIUM_ARGS, fullBrowserOptions } from '../browser/support/chromium.ts';
import { BASE_PATH, confine, LAPTOP, staticFiles } from '../browser/support/site.ts';

const PATIENCE_MS = 60_000;

export function buildSite(folder, env = {}) {
  execSync(`npx vite build --logLevel warn --emptyOutDir --outDir "${folder}"`, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, ...env },
  });
}

/** Serves a build, with the benchmark's own script and a blank page beside it, on the same origin. */
export async function serveBuild(folder, wantedPort = 0) {
  const entry = fileURLToPath(new URL('in-page/entry.ts', import.meta.url));
  const options = { bundle: true, write: false, minify: true, target: 'es2022', globalName: 'bench' };
  const script = buildSync({ entryPoints: [entry], ...options }).outputFiles[0].text;
  const extras = {
    '/bench.js': ['text/javascript', script],
    '/blank': ['text/html', '<!doctype html><script src="/bench.js"></script>'],
  };
  const site = staticFiles(folder, BASE_PATH);
  const { server, port } = await listen((request, response) => {
    const [type, body] = extras[request.url] ?? [];
    // These two headers give `performance.now()` steps of 5 microseconds, in place of 100.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    if (body) response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    else site(request, response);
  }, wantedPort);
  const origin = `http://127.0.0.1:${port}`;
  return { folder, origin, port, url: origin + BASE_PATH, close: () => server.close().closeAllConnections() };
}

/** One browser with a profile on disk, because a private window keeps IndexedDB in memory. */
export class Rig {
  static async open(profile, site, size) {
    const args = [...CHROMIUM_ARGS, '--enable-blink-features=ForceEagerMeasureMemory'];
    const options = { ...fullBrowserOptions(), args, viewport: LAPTOP, locale: 'en-US', timezoneId: 'UTC' };
    // A kept profile would otherwise go on serving the build that it first saw.
    rmSync(join(profile, 'Default', 'Service Worker'), { recursive: true, force: true });
    const context = await chromium.launchPersistentContext(profile, options);
    context.setDefaultTimeout(PATIENCE_MS);
    await confine(context, site.origin);
    return Object.assign(new Rig(), { profile, site, size, context });
  }

  /** Makes it a seller's own shop with `size` products and as many orders, unless a kept profile is one already. */
  async stock() {
    const marker = join(this.profile, 'stocked');
    if (!existsSync(marker)) {
      const tab = await this.emptyShop();
      await tab.run('importSample', this.size);
      await tab.close();
      await this.onBlank('addSampleOrders', this.size);
      writeFileSync(marker, '');
    }
    const tab = await this.shopTab();
    await tab.run('waitUntilSettled');
    await tab.close();
    return this;
  }

  async emptyShop() {
    await this.onBlank('chooseShop', 'own');
    const tab = await this.shopTab('#/manage/import');
    await tab.evaluate(() => window.shop.updateSettings({ name: 'Benchmark' }).then(() => undefined));
    return tab;
  }

  /** A page whose `run(name, …)` calls a function of in-page/entry.ts. */
  async tab(url) {
    const page = await this.context.newPage();
    await page.goto(url);
    const run = async (name, ...values) => {
      await page.bringToFront(); // A tab behind another is painted once a second.
      return page.evaluate(([name, values]) => window.bench[name](...values), [name, values]);
    };
    return Object.assign(page, { run });
  }

  async shopTab(route = '#/') {
    const page = await this.tab(this.site.url + route);
    await page.waitForFunction(() => Boolean(window.shop));
    await page.addScriptTag({ url: '/bench.js' });
    return page;
  }

  async onBlank(name, ...values) {
    const page = await this.tab(`${this.site.origin}/blank`);
    return page.run(name, ...values).finally(() => page.close());
  }

  /** All but the empty one that the browser started with. */
  async closeTabs() {
    for (const page of this.context.pages().slice(1)) await page.close();
  }

  close() {
    return this.context.close();
  }
}
