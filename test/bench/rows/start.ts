import { ratioOf } from '../findings.ts';
import { sampleCatalog, sampleQueries } from '../sample-catalog.ts';
import { inTurns, median, pause } from '../timing.ts';

/** Runs before the page's own code, and notes when the first product is in the page. */
const STOPWATCH = `window.firstProduct = new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error('No product was shown.')), 60000);
  new MutationObserver(() => document.querySelector('main li a[href^="#/product/"]') && resolve(performance.now()))
    .observe(document, { subtree: true, childList: true });
})`;

/** A new tab with the network cut, timed from the start of its navigation. */
async function timeStart({ context, site }, route) {
  await context.setOffline(true);
  const page = await context.newPage();
  await page.addInitScript(STOPWATCH);
  await pause(300); // The new tab's process finishes starting.
  await page.goto(site.url + route, { waitUntil: 'commit' });
  const ms = await page.evaluate('window.firstProduct');
  await page.close();
  await context.setOffline(false);
  return ms;
}

export async function warmStart({ rig, tiny }) {
  const [ours, theirs] = await inTurns([() => timeStart(rig, '#/'), () => timeStart(tiny, '#/')], 9);
  return [ratioOf('Warm start, offline, to products shown', median(ours), '40 products', median(theirs), 1.5)];
}

export async function firstSearch({ rig }) {
  await rig.onBlank('plainImport', rig.size);
  const { text } = sampleQueries(sampleCatalog(rig.size), 1).find(({ kind }) => kind === 'several words');
  const route = `#/?q=${encodeURIComponent(text)}`;
  const samplers = [() => timeStart(rig, route), () => rig.onBlank('plainFirstSearch', text)];
  const [ours, theirs] = await inTurns(samplers, 3, 0);
  return [ratioOf('Warm start to a first search shown', median(ours), 'all rows + MiniSearch', median(theirs), 0.25)];
}
