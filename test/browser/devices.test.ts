import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { agree, auditOf, ordersOf, seeText } from './support/seller.ts';
import { button } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';
import {
  addHelpersDevice,
  expectAccessible,
  goTo,
  reloadingWith,
  sellMug,
  startPottery,
  unlock,
} from '../sharing/screens.ts';

const visit = useBrowser();

async function downloadWith(page, name) {
  await expect.poll(() => button(page, name).getAttribute('aria-disabled')).toBe('false');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: download.suggestedFilename(), mimeType: 'text/plain', buffer: readFileSync(await download.path()) };
}

const SHARING_CHUNKS = ['browser-sharing', 'recorder', 'screens', 'stored-journal'];
const sharingChunksAmong = (urls) =>
  SHARING_CHUNKS.filter((name) => urls.some((url) => url.includes(`/${name}-`) && url.endsWith('.js')));

const storedOn = (page) =>
  page.evaluate(async () => {
    const stored = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return stored.flat().map(({ url }) => url);
  });

async function goOfflineShared(page) {
  await expect.poll(async () => sharingChunksAmong(await storedOn(page)), { timeout: 60_000 }).toEqual(SHARING_CHUNKS);
  await goOffline(page);
}

test('with no server, a helper joins, both sell offline, and the day’s file goes through the share sheet', async () => {
  const owner = await visit('#/');
  const fetched = [];
  owner.context.on('request', (request) => fetched.push(request.url()));
  await startPottery(owner.page, { stock: 1 });
  await goTo(owner.page, '#/manage/till');
  await sellMug(owner.page);
  await goTo(owner.page, '#/manage/devices');
  await seeText(owner.page, 'One shop, several devices');
  await expectAccessible(owner.page);
  await owner.page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  expect(sharingChunksAmong([...fetched, ...(await storedOn(owner.page))])).toEqual([]);
  await owner.page.evaluate(() =>
    window.shop.addProduct({ sku: 'JUG', name: 'Jug', price: '20.00', stock: 1 }).then(() => {}),
  );

  const link = await addHelpersDevice(owner.page, 'Stall phone', { choosesPin: true });
  const shopFile = await downloadWith(owner.page, 'Send the shop’s file');
  await expectAccessible(owner.page);
  await goOfflineShared(owner.page);
  await unlock(owner.page);

  const { page, context } = await visit('#/manage/devices/join', { viewport: PHONE });
  await context.addInitScript(() => {
    navigator.canShare = () => true;
    navigator.share = async ({ files: [file] }) => void (window.shared = { name: file.name, text: await file.text() });
  });
  await page.getByLabel('Paste the invitation').fill(link.slice(0, -20));
  await seeText(page, 'This invitation is cut short or damaged.');
  await expectAccessible(page);
  await page.getByLabel('Paste the invitation').fill(link);
  await button(page, 'Join').click();
  await seeText(page, 'joining needs its file too');
  await page.getByLabel('Choose the shop’s file').setInputFiles(shopFile);
  await expectAccessible(page);
  await reloadingWith(page, () => button(page, 'Join').click());

  await seeText(page, 'All sales sent');
  await goOfflineShared(page);
  await button(page, 'Who is selling?').click();
  await page.getByLabel('Name').fill('Ben');
  await expectAccessible(page);
  await button(page, 'Start selling').click();
  await sellMug(page, { name: 'Jug', total: '$20.00' });
  await button(page, '1 sale not sent yet').click();
  await expect.poll(() => button(page, 'Send my changes').getAttribute('aria-disabled')).toBe('false');
  await button(page, 'Send my changes').click();
  await seeText(page, '1 sale in a file, not confirmed');
  await expectAccessible(page);
  const { name, text } = await page.evaluate(() => window.shared);
  expect(name).toMatch(/^Hilltop Pottery changes .*\.txt$/);

  await goTo(owner.page, '#/manage/till');
  await sellMug(owner.page, { name: 'Jug', total: '$20.00' });
  await goTo(owner.page, '#/manage/backup');
  await seeText(owner.page, 'are in no backup.');
  await goTo(owner.page, '#/manage/devices');
  const open = (text) =>
    owner.page
      .getByLabel('Open a file of changes')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await open(text.slice(0, 200));
  await seeText(owner.page, 'This file is cut short.');
  await open(text);
  await seeText(owner.page, /Took in \d+ changes?\./);
  const helpersSale = (await ordersOf(owner.page)).find(({ servedBy }) => servedBy?.person);
  expect(helpersSale.servedBy).toEqual({ device: 'Stall phone', person: 'Ben' });
  expect(await auditOf(owner.page)).toEqual([]);

  const attention = owner.page.getByRole('region', { name: 'Needs attention' });
  await attention.getByText('Jug').first().waitFor();
  await expectAccessible(owner.page);
  await button(attention, 'Mark as seen').click();
  await attention.waitFor({ state: 'detached' });

  // The helper's phone: reports need the owner's PIN, and it cannot leave with a sale that is not confirmed.
  await page.keyboard.press('Escape');
  await goTo(page, '#/manage/reports');
  await seeText(page, 'For the owner');
  await expectAccessible(page);
  await unlock(page);
  await page.getByRole('heading', { name: 'Reports', level: 1 }).waitFor();
  await goTo(page, '#/manage/devices');
  await button(page, 'Leave the shared shop').click();
  await agree(page, 'Leave');
  await seeText(page, '1 sale is only on this device.');
  await expectAccessible(page);
});

test('on one device, a helper has the till and nothing else, also after a reload', async () => {
  const { page } = await visit('#/', { viewport: PHONE });
  await startPottery(page);
  await goTo(page, '#/manage/devices');
  await button(page, 'Hand to a helper').click();
  await page.getByLabel('New PIN').fill('2468');
  await page.getByLabel('The same again').fill('2468');
  await button(page, 'Lock and hand over').click();
  await seeText(page, 'Who is selling?');
  await page.reload();
  await shopIsReady(page);
  await sellMug(page);

  for (const route of ['orders', 'products/MUG', 'reports', 'devices/join']) {
    await goTo(page, `#/manage/${route}`);
    await seeText(page, 'For the owner');
  }
  await goTo(page, '#/manage/devices');
  await unlock(page);
  await seeText(page, 'On this device the till opens without the PIN.');
  await goTo(page, '#/manage/till');
  await seeText(page, 'The back office is unlocked.');
  await expectAccessible(page);
  await button(page, 'Lock it').click();
  await page.getByRole('link', { name: 'Back office' }).waitFor();
  await goTo(page, '#/manage/devices');
  await unlock(page);
  await button(page, 'Lock the till too').click();
  await seeText(page, 'The till needs the PIN again.');
  await goTo(page, '#/manage/till');
  await page.reload();
  await seeText(page, 'The back office is locked.');
});
