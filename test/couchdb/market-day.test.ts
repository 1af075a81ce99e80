import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../browser/support/journey.ts';
import { agree, auditOf, dialog, ordersOf, seeText } from '../browser/support/seller.ts';
import { button } from '../browser/support/shopper.ts';
import { PHONE } from '../browser/support/site.ts';
import { decrypted } from '../sharing/devices.ts';
import { addHelpersDevice, expectAccessible, goTo, reloadingWith, sellMug, startPottery } from '../sharing/screens.ts';
import { startCouchdb } from './server.ts';

const VITRINE = fileURLToPath(new URL('../../src/cli/vitrine.js', import.meta.url));
const BUYER = { name: 'Sample Buyer', email: 'sample.buyer@example.com' };

const visit = useBrowser();
let couch;
beforeAll(async () => void (couch = await startCouchdb()));
afterAll(() => couch?.close());

/** Runs the command as a seller would, and gives the line to paste. */
async function prepareServer(...more) {
  const args = [VITRINE, 'couchdb', couch.adminUrl('stall'), '--origin', visit.site.url, ...more];
  return /^http:\S+@\S+$/m.exec((await promisify(execFile)(process.execPath, args)).stdout)[0];
}

async function profile(route, options) {
  const { page, context } = await visit(route, { serviceWorkers: 'block', ...options });
  await context.route(
    (url) => url.origin === couch.origin,
    (route) => route.continue(),
  );
  return page;
}

const documents = async () =>
  (await (await couch.asAdmin('stall/_all_docs?include_docs=true')).json()).rows.map(({ doc }) => doc);
const invoicesOn = async (page) =>
  (await page.evaluate(async () => (await window.shop.orders()).map(({ invoice }) => invoice.reference))).sort();
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /stall\.\d+\.couch$/.test(name))
    .map((name) => join(folder, name));

test('a market day on three devices, with the server killed half way', async () => {
  const laptop = await profile('#/');
  await startPottery(laptop, { stock: 4 });
  await goTo(laptop, '#/manage/devices');
  await button(laptop, 'Use a server').click();
  const line = await prepareServer();
  await laptop.getByLabel('The line that it printed').fill(line.replace('@', 'x@'));
  await button(laptop, 'Connect').click();
  await seeText(laptop, 'The server refused the password.');
  await expectAccessible(laptop);
  await laptop.getByLabel('The line that it printed').fill(line);
  await button(laptop, 'Connect').click();
  await seeText(laptop, 'Change the server or password');

  const [phones, links] = [[], []];
  for (const name of ['Stall phone', 'Spare phone']) {
    links.push(await addHelpersDevice(laptop, name, { choosesPin: phones.length === 0 }));
    await button(dialog(laptop, `Invite ${name}`), 'Close').click();
    const phone = await profile(new URL(links.at(-1)).hash, { viewport: PHONE });
    await reloadingWith(phone, () => button(phone, 'Join').click());
    expect(phone.url()).not.toContain('invitation');
    phones.push(phone);
  }
  const [stall, spare] = phones;

  // Morning: a sale and a price show on the other devices with no tap.
  await goTo(laptop, '#/manage/orders');
  await sellMug(stall);
  await laptop.getByText('$12.34').first().waitFor();
  await seeText(stall, 'All sales sent');
  await laptop.evaluate(async (buyer) => {
    await window.shop.addProduct({ sku: 'JUG', name: 'Tall Jug', price: '21.99', stock: 5 });
    const address = { name: buyer.name, line1: '1 Sample Street', city: 'Springfield', postcode: '12345' };
    await window.shop.checkout({
      items: [{ sku: 'JUG', quantity: 1 }],
      ...buyer,
      address,
      payment: { method: 'cash' },
    });
  }, BUYER);
  await seeText(spare, '$21.99');
  await expect.poll(() => invoicesOn(stall)).toEqual(['INV-000001', 'INV-B-000001']);

  // Noon: the server dies. Both phones sell on, and between them one mug more than there is.
  await couch.kill();
  for (const phone of [stall, spare, stall, spare]) await sellMug(phone);
  for (const phone of phones) await seeText(phone, '2 sales not sent yet');
  await couch.start();
  const all = ['INV-000001', 'INV-B-000001', 'INV-B-000002', 'INV-B-000003', 'INV-C-000001', 'INV-C-000002'];
  for (const page of [laptop, ...phones]) {
    await expect.poll(() => invoicesOn(page), { timeout: 60_000 }).toEqual(all);
    expect(await page.evaluate(() => window.shop.stockOf('MUG'))).toBe(-1);
    expect(await page.evaluate(() => window.shop.attention())).toMatchObject([{ kind: 'oversold' }]);
    expect(await auditOf(page)).toEqual([]);
  }
  for (const phone of phones) await seeText(phone, 'All sales sent');

  // The server holds nothing readable, in its answers or in its files, although the key shows that it is all there.
  const secrets = /Sample Buyer|sample\.buyer|Hilltop|Speckled|Tall Jug|Stall phone|"12\.34"|"21\.99"/;
  expect(JSON.stringify(await documents())).not.toMatch(secrets);
  expect(filesIn(couch.data)).not.toEqual([]);
  for (const file of filesIn(couch.data)) expect(readFileSync(file, 'latin1')).not.toMatch(secrets);
  expect(await decrypted(await documents(), links[0])).toContain(BUYER.email);

  // An erased customer leaves the server, and every device.
  await goTo(laptop, '#/manage/customers');
  await laptop.getByRole('link', { name: BUYER.name }).click();
  await laptop.getByRole('button', { name: /^Erase/ }).click();
  await agree(laptop, 'Erase for good');
  const readable = () =>
    documents()
      .then((all) => decrypted(all, links[0]))
      .catch(() => BUYER.email);
  await expect.poll(readable, { timeout: 60_000 }).not.toContain(BUYER.email);
  expect(await readable()).not.toContain(BUYER.name);
  for (const phone of phones)
    await expect.poll(async () => JSON.stringify(await ordersOf(phone))).not.toContain(BUYER.email);

  // Evening: the spare phone is lost, and locked out. The other scans again, without the owner's PIN.
  await goTo(laptop, '#/manage/devices');
  await laptop.getByRole('button', { name: 'Spare phone' }).click();
  await button(laptop, 'Lock it out').click();
  await laptop.getByLabel('The line that it printed').fill(await prepareServer('--new-password'));
  await expectAccessible(laptop);
  await button(laptop, 'Lock it out').click();
  await button(laptop, 'Done').click();
  await expect(spare.evaluate(() => window.shop.sync())).rejects.toThrow(/refused the (password|account)/);
  await laptop.getByRole('button', { name: 'Stall phone' }).click();
  await button(laptop, 'Show its invitation').click();
  await sellMug(stall, { name: 'Tall Jug', total: '$21.99' });
  await goTo(stall, new URL(await laptop.getByLabel('Invitation link').inputValue()).hash);
  await reloadingWith(stall, () => button(stall, 'Use this invitation').click());
  await expect.poll(() => invoicesOn(laptop)).toContain('INV-B-000004');
});
