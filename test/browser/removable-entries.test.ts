import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { button, open } from './support/shopper.ts';

const visit = useBrowser();

test('an own field and a modifier set are each removed once the seller agrees', async () => {
  const { page } = await visit('#/cart', { serviceWorkers: 'block' });
  await page.evaluate(async () => {
    await window.shop.updateSettings({
      features: ['ownFields', 'modifiers'],
      ownFields: [{ name: 'Author', shown: true }],
    });
    await window.shop.addModifierSet({ name: 'Milk', min: 0, max: 1, choices: [{ name: 'Oat', price: '0.40' }] });
  });
  for (const [part, name, empty] of [
    ['fields', 'Author', 'No fields yet'],
    ['modifiers', 'Milk', 'No modifier sets yet'],
  ]) {
    await open(page, `#/manage/products/${part}`);
    await button(page, `Remove ${name}`).click();
    await page.getByRole('button', { name: 'Remove', exact: true }).click();
    await page.getByText(empty).waitFor();
    expect(await button(page, `Remove ${name}`).count()).toBe(0);
  }
});
