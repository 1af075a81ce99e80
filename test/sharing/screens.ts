import axe from 'axe-core';
import { expect } from 'vitest';
import { chargeButton, dialog, sold, tile } from '../browser/support/seller.ts';
import { button } from '../browser/support/shopper.ts';
import { shopIsReady } from '../browser/support/site.ts';

const PIN = '2468';

export const goTo = (page, hash) => page.evaluate((hash) => void (location.hash = hash), hash);

/** Runs axe over what is on screen, in light and in dark, and checks that it does not scroll sideways. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const faults = await page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
      const { scrollWidth, clientWidth } = document.documentElement;
      const found = violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
      return scrollWidth > clientWidth ? [...found, 'scrolls sideways'] : found;
    });
    expect.soft(faults).toEqual([]);
  }
}

export async function reloadingWith(page, deed) {
  await Promise.all([page.waitForEvent('load'), deed()]);
  await shopIsReady(page);
}

export async function startPottery(page, { stock = 50 } = {}) {
  await reloadingWith(page, () =>
    page.evaluate(() => void window.shop.startOwnShop({ name: 'Hilltop Pottery', taxRate: '0' })),
  );
  const mug = { sku: 'MUG', name: 'Speckled Mug', price: '12.34', stock };
  await page.evaluate((mug) => window.shop.addProduct(mug).then(() => undefined), mug);
}

/** From Manage → Devices. It leaves the invitation open, and gives its link. */
export async function addHelpersDevice(page, name, { choosesPin = false } = {}) {
  await button(page, 'Add a device').click();
  await page.getByLabel('Its name').fill(name);
  await button(page, 'Make its invitation').click();
  if (choosesPin) {
    await page.getByLabel('New PIN').fill(PIN);
    await page.getByLabel('The same again').fill(PIN);
    await button(page, 'Save PIN').click();
  }
  return dialog(page, `Invite ${name}`).getByLabel('Invitation link').inputValue();
}

export async function unlock(page) {
  await page.getByLabel('PIN', { exact: true }).fill(PIN);
  await button(page, 'Unlock').click();
}

/** At the till, for the exact cash. */
export async function sellMug(page, { name = 'Speckled Mug', total = '$12.34' } = {}) {
  await tile(page, name).first().click();
  await chargeButton(page, total).click();
  await page.locator('dialog:modal').getByRole('button', { name: /exact/i }).click();
  await sold(page);
}
