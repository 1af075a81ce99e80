import { atMost, ratioOf } from '../findings.ts';
import { inTurns, median, quantile } from '../timing.ts';

const AS_AT_A_THOUSAND = {
  Checkout: 'timeCheckout',
  'Add to cart': 'timeAddToCart',
  'Open an order': 'timeOpenOrder',
  'Filter, then sort': 'timeFilterAndSort',
};

export async function checkout({ rig }) {
  const tab = await rig.shopTab('#/cart');
  const [ours, bare] = await inTurns([() => tab.run('timeCheckout'), () => tab.run('timeBareCheckout')], 61, 5);
  return [ratioOf('Checkout', median(ours), 'two bare transactions', median(bare), 5), await regular(tab)];
}

async function regular(tab) {
  const email = await tab.run('addRegular', 5000);
  const [ours, guests] = await inTurns([() => tab.run('timeCheckout', email), () => tab.run('timeCheckout')], 31, 5);
  return ratioOf('Checkout with 5,000 entries', median(ours), 'a guest', median(guests), 1.5);
}

export async function tillTap({ rig }) {
  const [till, bare] = [await rig.shopTab('#/manage/till'), await rig.tab(`${rig.site.origin}/blank`)];
  for (const tab of [till, bare]) {
    await (await rig.context.newCDPSession(tab)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  }
  const [ours, theirs] = await inTurns([() => till.run('timeTileTap'), () => bare.run('timeBareTap')], 40, 3);
  const work = 'A tile tapped to its line, slowed fourfold, p95';
  return [ratioOf(work, quantile(ours, 0.95), 'a bare strict write', quantile(theirs, 0.95), 2)];
}

export async function growth({ rig, small }) {
  if (rig === small) return [];
  const tabs = [await rig.shopTab('#/cart'), await small.shopTab('#/cart')];
  const findings = [];
  for (const [work, name] of Object.entries(AS_AT_A_THOUSAND)) {
    const samplers = tabs.map((tab) => () => tab.run(name));
    const [ours, theirs] = await inTurns(samplers, 15, 3);
    findings.push(ratioOf(work, median(ours), '1,000 of each', median(theirs), 1.5));
  }
  return findings;
}

export async function scrolling({ rig }) {
  const tab = await rig.shopTab();
  const dropped = [];
  for (const route of ['#/', '#/manage/products', '#/manage/orders']) {
    dropped.push(await tab.run('countDroppedFrames', route));
  }
  return [atMost('Dropped while scrolling three lists, of 360', dropped[0] + dropped[1] + dropped[2], 'frames', 0)];
}

export async function memory({ rig, withNewRig }) {
  const tab = await rig.context.newPage();
  await tab.goto(`${rig.site.url}#/`);
  for (const text of ['oak', 'linen jacket', 'teapto', 'a']) {
    await tab.getByRole('searchbox').fill(text);
    await tab.evaluate((text) => window.shop.search(text).then(() => undefined), text);
  }
  const { bytes } = await tab.evaluate(() => performance.measureUserAgentSpecificMemory());
  const importing = await withNewRig(async (fresh) => (await fresh.emptyShop()).run('mostMemoryInImport', rig.size));
  return [
    atMost('Memory of the page and its workers, searching', bytes / 1e6, 'MB', 200),
    atMost('The same, most seen while importing and indexing', importing / 1e6, 'MB', 200),
  ];
}
