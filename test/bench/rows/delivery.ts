import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import lighthouse from 'lighthouse';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, fullBrowserOptions } from '../../browser/support/chromium.ts';
import { atMost, ratioOf } from '../findings.ts';
import { inTurns, median, pause } from '../timing.ts';

/** Every script that the page asks for on a first visit. The service worker stores the rest later, out of the way. */
async function scriptBytes({ context, site }) {
  const page = await context.newPage();
  const bodies = [];
  page.on('response', (response) => response.url().endsWith('.js') && bodies.push(response.body()));
  await page.goto(site.url);
  await page.locator('main li a[href^="#/product/"]').first().waitFor();
  await page.evaluate('navigator.serviceWorker.ready.then(() => undefined)');
  await pause(3000); // Anything that the page fetches late is counted too.
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
}

/** Run in a page: the size of all that the service worker has stored. */
async function storedBytes() {
  let bytes = 0;
  for (const name of await caches.keys()) {
    for (const response of await (await caches.open(name)).matchAll()) bytes += (await response.blob()).size;
  }
  return bytes;
}

/** What release 2833d7d stored. */
const RELEASED_MB = 3.5;

export async function offlineCopy({ site, withNewRig }) {
  const bytes = await withNewRig(async ({ context }) => {
    const page = await context.newPage();
    await page.goto(site.url);
    await page.getByText('The shop is stored on this device').waitFor();
    return page.evaluate(storedBytes);
  });
  return [atMost('Stored for offline use by a first visit', bytes / 1000, 'kB', Math.round(RELEASED_MB * 1100))];
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A run in which Lighthouse could not measure has no score, and is made again. */
async function lighthouseRun(url, settings, triesLeft = 2) {
  const port = await freePort();
  const browser = await chromium.launch({
    ...fullBrowserOptions(),
    args: [...CHROMIUM_ARGS, `--remote-debugging-port=${port}`],
  });
  try {
    const { lhr } = await lighthouse(url, { port, onlyCategories: ['performance'], logLevel: 'silent', ...settings });
    const { score } = lhr.categories.performance;
    if (score !== null) return { score: Math.round(score * 100), hostSpeed: lhr.environment.benchmarkIndex };
    const cause = lhr.runtimeError?.message ?? Object.values(lhr.audits).find((one) => one.errorMessage)?.errorMessage;
    if (triesLeft === 0) throw new Error(`Lighthouse gave no score: ${cause}`);
    console.error(`Lighthouse gave no score, and runs again: ${cause}`);
  } finally {
    await browser.close();
  }
  return lighthouseRun(url, settings, triesLeft - 1);
}

/** Lighthouse slows any processor fourfold. At this `benchmarkIndex` or below, it advises slowing it less. */
const SLOW_HOST = 1000;

async function lighthouseRuns(work, url, settings) {
  const [runs] = await inTurns([() => lighthouseRun(url, settings)], 5, 0);
  const scores = runs.map(({ score }) => score);
  const [score, hostSpeed] = [median(scores), Math.round(median(runs.map((run) => run.hostSpeed)))];
  const result = `${Math.min(...scores)} to ${Math.max(...scores)}`;
  return { score, hostSpeed, finding: { work, ours: String(score), beside: `host speed ${hostSpeed}`, result } };
}

export async function firstLoad({ site, withNewRig }) {
  const bytes = await withNewRig(scriptBytes);
  const { score, hostSpeed, finding } = await lighthouseRuns('Lighthouse mobile performance', site.url);
  const findings = [
    atMost('First load, gzipped JavaScript', bytes / 1000, 'kB', 135),
    { ...finding, target: '≥ 95', isMet: score >= 95 },
  ];
  if (hostSpeed > SLOW_HOST) return findings;
  const twofold = { throttling: { cpuSlowdownMultiplier: 2 } };
  return [...findings, (await lighthouseRuns('The same, slowed twofold for a slow host', site.url, twofold)).finding];
}

/** Two runs of one build differ by a few parts in a hundred, so less than five cannot be called a cost. */
const NOISE = 1.05;

/** A tab keeps a speed of its own for as long as it lives, so several are sampled. */
const TABS_A_SIDE = 4;

async function timesInNewTabs(rigs, name, count) {
  const times = rigs.map(() => []);
  for (let pair = 0; pair < TABS_A_SIDE; pair++) {
    const samplers = [];
    for (const rig of rigs) {
      await rig.closeTabs();
      const tab = await rig.shopTab('#/cart');
      samplers.push(() => tab.run(name));
    }
    (await inTurns(samplers, count, 10)).forEach((some, at) => times[at].push(...some));
  }
  return times;
}

export async function xray({ site, withNewRig, siteWithoutXray }) {
  const plainSite = await siteWithoutXray();
  const compare = async (rigs) => {
    for (const rig of rigs) {
      const tab = await rig.emptyShop();
      await tab.run('importSample', 40);
      await tab.run('waitUntilSettled');
    }
    const findings = [];
    for (const [work, name, count] of [
      ['X-ray off: ten quotes', 'timeQuotes', 101],
      ['X-ray off: checkout', 'timeCheckout', 41],
    ]) {
      const [ours, theirs] = await timesInNewTabs(rigs, name, count);
      findings.push(ratioOf(work, median(ours), 'a build without it', median(theirs), NOISE));
    }
    return findings;
  };
  return withNewRig((rig) => withNewRig((plain) => compare([rig, plain]), plainSite), site);
}
