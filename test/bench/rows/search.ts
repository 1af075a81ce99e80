import { milliseconds, ratioOf } from '../findings.ts';
import { inTurns, median, quantile } from '../timing.ts';

const WARM_UPS = 5;
const ROUNDS = 15;
const VISITS = 4;
const QUERIES_A_VISIT = 15;
const FRAME_MS = 1000 / 60;

const kindsIn = (times) => [...new Set(times.map(({ kind }) => kind))];

/** A kind's median. Over all kinds it is the mean of those, because they lie too far apart for one median. */
function timeOf({ times }, kind) {
  if (kind) return median(times.filter((one) => one.kind === kind).map(({ ms }) => ms));
  const each = kindsIn(times).map((one) => timeOf({ times }, one));
  return each.reduce((sum, ms) => sum + ms) / each.length;
}

/** Kind to the library: finding more than Vitrine is no fault, and nor is missing one item in ten. */
function findsTheSame(library, shop) {
  return shop.found.every((ours, at) => {
    const theirs = new Set(library.found[at].skus);
    return ours.skus.filter((sku) => theirs.has(sku)).length >= ours.skus.length * 0.9;
  });
}

export async function search({ rig }) {
  const tab = await rig.shopTab();
  const shop = { name: 'shop', tab, ...(await tab.run('prepareShop', rig.size)) };
  const empty = shop.found.find(({ skus }) => skus.length === 0);
  if (empty) throw new Error(`Vitrine found nothing for a query of the kind "${empty.kind}".`);

  const page = { name: 'page', tab };
  const blank = await rig.tab(`${rig.site.origin}/blank`);
  const library = { name: 'MiniSearch', tab: blank, ...(await blank.run('prepareLibrary', rig.size)) };
  if (!findsTheSame(library, shop)) throw new Error('MiniSearch does not find what Vitrine finds.');

  const sides = [shop, page, library];
  const batches = await rig.onBlank('queryBatches', rig.size, WARM_UPS + ROUNDS);
  const samplers = sides.map((side) => (round) => side.tab.run('timeBatches', side.name, batches[round]));
  (await inTurns(samplers, ROUNDS, WARM_UPS)).forEach((rounds, at) => (sides[at].times = rounds.flat()));

  return [
    ratioOf('Search, all six kinds: `shop.search`', timeOf(shop), library.name, timeOf(library), 0.5),
    ratioOf('A storefront page, with its products and stock read', timeOf(page), library.name, timeOf(library)),
  ];
}

/** Each visit has new tabs, because a tab remembers the products that it has shown. */
async function keysOfVisit(rigs, visit) {
  const tabs = [];
  for (const rig of rigs) tabs.push(await rig.shopTab());
  const typeIn = (tab, at) => (round) => tab.run('timeKeystrokes', rigs[at].size, visit * QUERIES_A_VISIT + round);
  const times = await inTurns(tabs.map(typeIn), QUERIES_A_VISIT - 1, 1);
  for (const tab of tabs) await tab.close();
  return times.map((rounds) => rounds.flat());
}

export async function keystroke({ rig, tiny }) {
  const visits = [];
  for (let visit = 0; visit < VISITS; visit++) visits.push(await keysOfVisit([rig, tiny], visit));
  const keysOf = (side) => visits.flatMap((times) => times[side]);
  const [ours, theirs] = [quantile(keysOf(0), 0.95), quantile(keysOf(1), 0.95)];
  return [
    {
      ...ratioOf('Keystroke to results on screen, p95', ours, '40 products', theirs),
      result: `${ours < theirs ? '' : '+'}${milliseconds(ours - theirs)}`,
      target: `≤ +${milliseconds(FRAME_MS)}`,
      isMet: ours - theirs <= FRAME_MS,
    },
  ];
}
