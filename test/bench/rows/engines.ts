import { listen } from '../../../src/cli/serve.js';
import { startFirefox } from '../../engines/support/puppeteer.ts';
import { startWebKit } from '../../engines/support/webkit.ts';
import { ratioOf } from '../findings.ts';
import { serveBuild } from '../rig.ts';
import { inTurns, median } from '../timing.ts';

const SIZES = [10_000, 40];

/** Each size has a server, and so an origin, of its own. */
async function compareSizes(engine, browser, sites) {
  async function onBlank({ origin }, name, ...values) {
    await browser.goto(`${origin}/blank`);
    return browser.evaluate((name, values) => window.bench[name](...values), [name, values]);
  }
  for (const [at, site] of sites.entries()) {
    await onBlank(site, 'chooseShop', 'own');
    await onBlank(site, 'stockInFrame', site.url, SIZES[at]);
  }
  const samplers = sites.map((site) => () => onBlank(site, 'timeInFrame', site.url));
  const [large, small] = await inTurns(samplers, 21, 1);
  const medianOf = (samples, work) => median(samples.map((sample) => sample[work]));
  return Object.keys(large[0]).map((work) =>
    ratioOf(`${engine}, 10,000 products: ${work}`, medianOf(large, work), '40 products', medianOf(small, work), 1.5),
  );
}

export async function engines({ site }) {
  const findings = [];
  for (const [engine, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
    // Every request that is not to loopback goes to this proxy, which aborts it.
    const proxy = await listen((request) => request.destroy(), 0);
    const sites = await Promise.all(SIZES.map(() => serveBuild(site.folder)));
    const browser = await start(proxy.port);
    try {
      findings.push(...(await compareSizes(engine, browser, sites)));
    } finally {
      await browser.close();
      for (const server of [...sites, proxy.server]) server.close();
    }
  }
  return findings;
}
