import { atMost, milliseconds, ratioOf } from '../findings.ts';
import { inTurns, median, quantile } from '../timing.ts';

const LIBRARIES = ['MiniSearch', 'FlexSearch', 'Orama', 'uFuzzy'];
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

/** Kind to the libraries: finding more than Vitrine is no fault, and nor is missing one item in ten. */
function findsTheSame(library, shop, kind) {
  return shop.found.every((ours, at) => {
    const theirs = new Set(library.found[at].skus);
    return (kind && ours.kind !== kind) || ours.skus.filter((sku) => theirs.has(sku)).length >= ours.skus.length * 0.9;
  });
}

async function prepared(rig, name) {
  const tab = await rig.tab(`${rig.site.origin}/blank`);
  return { name, tab, ...(await tab.run('prepareLibrary', name, rig.size)) };
}

export async function search({ rig }) {
  const tab = await rig.shopTab();
  const shop = { name: 'shop', tab, ...(await tab.run('prepareShop', rig.size)) };
  const empty = shop.found.find(({ skus }) => skus.length === 0);
  if (empty) throw new Error(`Vitrine found nothing for a query of the kind "${empty.kind}".`);

  const page = { name: 'page', tab };
  const index = await prepared(rig, 'Vitrine');
  const libraries = [];
  for (const name of LIBRARIES) libraries.push(await prepared(rig, name));

  const sides = [shop, page, index, ...libraries];
  const batches = await rig.onBlank('queryBatches', rig.size, WARM_UPS + ROUNDS);
  const samplers = sides.map((side) => (round) => side.tab.run('timeBatches', side.name, batches[round]));
  (await inTurns(samplers, ROUNDS, WARM_UPS)).forEach((rounds, at) => (sides[at].times = rounds.flat()));

  const beside = (work, ours, kind, limit) => {
    const able = libraries.filter((library) => findsTheSame(library, shop, kind));
    const [fastest] = able.sort((a, b) => timeOf(a, kind) - timeOf(b, kind));
    return ratioOf(work, timeOf(ours, kind), fastest.name, timeOf(fastest, kind), limit);
  };
  return [
    beside('Search, all six kinds: `shop.search`', shop, undefined, 1),
    beside('Search, all six kinds: the index alone', index, undefined, 1),
    ...kindsIn(shop.times).map((kind) => beside(`The index alone: ${kind}`, index, kind, 1)),
    beside('A storefront page, with its products and stock read', page),
    ...[index, ...libraries].map(({ name, bytes }) => atMost(`Size of the index: ${name}`, bytes / 1e6, 'MB')),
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
