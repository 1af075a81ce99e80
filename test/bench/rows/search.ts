import { atMost, milliseconds, ratioOf } from '../findings.ts';
import { inTurns, median, quantile } from '../timing.ts';

const LIBRARIES = ['MiniSearch', 'FlexSearch', 'Orama', 'uFuzzy'];
const FRAME_MS = 1000 / 60;

const medianOf = ({ times }, kind) => median(times.filter((one) => !kind || one.kind === kind).map(({ ms }) => ms));

/** Kind to the libraries: finding more than Vitrine is no fault, and nor is missing one item in ten. */
function findsTheSame(library, shop, kind) {
  return shop.found.every((ours, at) => {
    const theirs = new Set(library.found[at].skus);
    return (kind && ours.kind !== kind) || ours.skus.filter((sku) => theirs.has(sku)).length >= ours.skus.length * 0.9;
  });
}

export async function search({ rig }) {
  const tab = await rig.shopTab();
  const shop = await tab.run('searchWithShop', rig.size);
  await tab.close();
  const empty = shop.found.find(({ skus }) => skus.length === 0);
  if (empty) throw new Error(`Vitrine found nothing for a query of the kind "${empty.kind}".`);

  const index = await rig.onBlank('searchWithLibrary', 'Vitrine', rig.size);
  const libraries = [];
  for (const name of LIBRARIES) libraries.push({ name, ...(await rig.onBlank('searchWithLibrary', name, rig.size)) });

  const beside = (work, ours, kind, limit) => {
    const able = libraries.filter((library) => findsTheSame(library, shop, kind));
    const [fastest] = able.sort((a, b) => medianOf(a, kind) - medianOf(b, kind));
    return ratioOf(work, medianOf(ours, kind), fastest.name, medianOf(fastest, kind), limit);
  };
  const kinds = [...new Set(shop.times.map(({ kind }) => kind))];
  return [
    beside('Search, all six kinds: `shop.search`', shop, undefined, 1),
    beside('Search, all six kinds: the index alone', index, undefined, 1),
    ...kinds.map((kind) => beside(`The index alone: ${kind}`, index, kind, 1)),
    beside('A storefront page, with its products and stock read', { times: shop.pageTimes }),
    ...[{ name: 'Vitrine', ...index }, ...libraries].map(({ name, bytes }) =>
      atMost(`Size of the index: ${name}`, bytes / 1e6, 'MB'),
    ),
  ];
}

export async function keystroke({ rig, tiny }) {
  const [large, small] = [await rig.shopTab(), await tiny.shopTab()];
  const samplers = [
    (round) => large.run('timeKeystrokes', rig.size, round),
    (round) => small.run('timeKeystrokes', tiny.size, round),
  ];
  const [ours, theirs] = (await inTurns(samplers, 14, 1)).map((rounds) => quantile(rounds.flat(), 0.95));
  return [
    {
      ...ratioOf('Keystroke to results on screen, p95', ours, '40 products', theirs),
      result: `${ours < theirs ? '' : '+'}${milliseconds(ours - theirs)}`,
      target: `≤ +${milliseconds(FRAME_MS)}`,
      isMet: ours - theirs <= FRAME_MS,
    },
  ];
}
