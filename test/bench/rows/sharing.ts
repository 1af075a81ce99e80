import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { prepareCouchdb } from '../../../src/cli/couchdb.js';
import { confine, LAPTOP } from '../../browser/support/site.ts';
import { startCouchdb } from '../../couchdb/server.ts';
import { atMost, ratioOf } from '../findings.ts';
import { Rig, serveBuild } from '../rig.ts';
import { inTurns, median, pause, timed } from '../timing.ts';

const OFFLINE_SALES = Number(process.env.OFFLINE_SALES ?? 5000);

const allow = (context, origin) =>
  context.route(
    (url) => url.origin === origin,
    (route) => route.continue(),
  );

/** Runs `work` with devices that are origins of one browser: each has its own storage on disk, and its own locks. */
async function withDevices({ site, withNewRig }, count, work) {
  const sites = await Promise.all(Array.from({ length: count }, () => serveBuild(site.folder)));
  return withNewRig(async ({ context }) => {
    for (const { origin } of sites) await allow(context, origin);
    return work(sites.map((its) => Object.assign(new Rig(), { context, site: its })));
  }).finally(() => sites.forEach((its) => its.close()));
}

/** The same, with a real CouchDB. `database(name)` prepares one of its databases. */
async function withServer(surroundings, count, work) {
  execFileSync(fileURLToPath(new URL('../../couchdb/install', import.meta.url)), { stdio: ['ignore', 2, 2] });
  const couch = await startCouchdb();
  return withDevices(surroundings, count, async (devices) => {
    await allow(devices[0].context, couch.origin);
    return work(devices, (name) =>
      prepareCouchdb(
        couch.adminUrl(name),
        devices.map(({ site }) => site.origin),
      ),
    );
  }).finally(() => couch.close());
}

async function shopWithMugs(device) {
  const tab = await device.emptyShop();
  await tab.evaluate(() =>
    window.shop.addProduct({ sku: 'MUG', name: 'Mug', price: '12.00', stock: 90_000 }).then(() => {}),
  );
  return tab;
}

async function join(main, device, route) {
  const link = await main.evaluate(async (name) => (await window.shop.invite(name)).link, `Port ${device.site.port}`);
  const joining = await device.emptyShop();
  await Promise.all([joining.waitForEvent('load'), joining.evaluate((link) => void window.shop.join(link), link)]);
  await joining.close();
  return device.shopTab(route);
}

const share = (tab, server) => tab.evaluate((server) => window.shop.share({ server }), server);

/** From the moment at which `send` has stored something to the moment at which `arrival` has it. */
async function trip(arrival, send) {
  const arriving = arrival();
  await pause(1000);
  const sent = await send();
  return (await arriving) - sent;
}

export function liveSharing(surroundings) {
  return withServer(surroundings, 2, async ([first, second], database) => {
    const [server, main] = [await database('shop'), await shopWithMugs(first)];
    await share(main, server);
    const helper = await join(main, second, '#/manage/orders');
    return [await saleOnScreen(main, helper, database), ...(await offlineSales(main, helper, server, database))];
  });
}

async function saleOnScreen(main, helper, database) {
  const bare = await database('bare');
  for (const tab of [main, helper]) await tab.run('openBare', bare, 'bare').then(() => tab.run('keepBareInSync'));
  const buyer = (round) => `Buyer ${100 + round}`;
  const [ours, theirs] = await inTurns(
    [
      (round) =>
        trip(
          () => helper.run('whenShown', buyer(round)),
          () => main.run('sellTo', buyer(round)),
        ),
      (round) =>
        trip(
          () => helper.run('whenBareArrives', round),
          () => main.run('putBare', round),
        ),
    ],
    15,
  );
  for (const tab of [main, helper]) await tab.run('stopBareSync');
  return ratioOf('A sale, on another device’s screen', median(ours), 'a bare document’s trip', median(theirs), 4);
}

async function offlineSales(main, helper, server, database) {
  await main.run('stopListening');
  const before = await main.run('countOrders');
  await share(helper, null);
  const entryLength = await helper.run('sellMany', OFFLINE_SALES);
  await share(helper, server);
  await helper.close();
  const { ms, longestTask, write, orders } = await main.run('timeSync');
  if (orders !== before + OFFLINE_SALES) throw new Error(`Only ${orders - before} sales were taken in.`);

  await main.run('openBare', await database('bare-day'), 'bare-day');
  await main.run('fillBareServer', OFFLINE_SALES, Math.round(entryLength));
  const pull = await main.run('timeBarePull');
  return [
    ratioOf(
      `Taking in ${OFFLINE_SALES.toLocaleString('en')} offline sales`,
      ms,
      'a bare pull and write',
      pull + write,
      2,
    ),
    atMost('Longest task on the page meanwhile (0: none above 50)', longestTask, 'ms', 50),
  ];
}

export function journalCost(surroundings) {
  return withDevices(surroundings, 2, async (devices) => {
    const tabs = [await devices[0].emptyShop(), await devices[1].emptyShop()];
    for (const tab of tabs) await tab.run('importSample', 1000);
    await share(tabs[0]);
    const [ours, plain] = await inTurns(
      tabs.map((tab) => () => tab.run('timeCheckout')),
      61,
      5,
    );
    return [ratioOf('Checkout in a shared shop', median(ours), 'one that is not', median(plain), 1.25)];
  });
}

/** A browser allows six connections to a host, which ten long polls would use up. A private window has its own six. */
async function inOwnWindow({ context, site }, serverOrigin) {
  const own = await context.browser().newContext({ viewport: LAPTOP, serviceWorkers: 'block' });
  own.setDefaultTimeout(120_000);
  await confine(own, site.origin);
  await allow(own, serverOrigin);
  return Object.assign(new Rig(), { context: own, site });
}

export function tenDevices(surroundings) {
  return withServer(surroundings, 10, async (devices, database) => {
    const server = await database('shop');
    const [first, ...others] = await Promise.all(devices.map((one) => inOwnWindow(one, new URL(server.url).origin)));
    const tabs = [await shopWithMugs(first)];
    await share(tabs[0], server);
    for (const device of others) tabs.push(await join(tabs[0], device, '#/manage/till'));
    await Promise.all(tabs.map((tab) => tab.run('sellMany', 20)));
    const ms = await timed(async () => {
      for (const tab of tabs) await untilOrders(tab, 200);
    });
    const problems = await Promise.all(
      tabs.map((tab) => tab.evaluate(async () => (await window.shop.audit()).problems)),
    );
    return [
      atMost('Ten devices agree, after selling 20 each at once', ms, 'ms'),
      atMost('Faults that their audits then find', problems.flat().length, 'faults', 0),
    ];
  });
}

async function untilOrders(tab, count) {
  for (let tries = 0; (await tab.run('countOrders')) !== count; tries++) {
    if (tries > 600) throw new Error(`A device never came to have ${count} orders.`);
    await pause(100);
  }
}

async function withFile(device, download) {
  const tab = await device.emptyShop();
  await tab.evaluate(() =>
    document.body.append(Object.assign(document.createElement('input'), { type: 'file', id: 'backup' })),
  );
  await tab.locator('#backup').setInputFiles(await download.path());
  return tab;
}

/** The stocked shop stays unshared: a copy of it is restored, and that copy is the one joined. */
export async function joining({ rig, withNewRig }) {
  const stocked = await rig.shopTab('#/cart');
  await stocked.run('timeBackup');
  const [backup] = await Promise.all([stocked.waitForEvent('download'), stocked.run('saveBackup')]);
  return withDevices({ site: rig.site, withNewRig }, 2, async ([first, second]) => {
    const main = await withFile(first, backup);
    const restored = await main.run('timeRestore', rig.size);
    const [file, link] = await Promise.all([main.waitForEvent('download', { timeout: 0 }), main.run('saveInvitation')]);
    const newcomer = await withFile(second, file);
    await main.close();
    await newcomer.run('startJoining', link);
    await newcomer.waitForFunction(() => sessionStorage.getItem('joined-in'), undefined, { timeout: 0, polling: 500 });
    const outcome = await newcomer.evaluate(() => sessionStorage.getItem('joined-in'));
    if (!Number(outcome)) throw new Error(outcome);
    return [ratioOf('Joining the shop', Number(outcome), 'restoring its backup', restored.ms, 1.5)];
  });
}
