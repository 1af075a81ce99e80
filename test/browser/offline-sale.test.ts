import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { button, fillInCheckout, invoice, pay, totals } from './support/shopper.ts';
import { goOffline, PHONE, shopIsReady } from './support/site.ts';

const visit = useBrowser();

const SHOPIFY_EXPORT = `Handle,Title,Body (HTML),Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Requires Shipping,Image Src
quilted-apron,Quilted Apron,<p>Two <b>deep</b> pockets.</p>,TRUE,Size,Small,APR-S,shopify,4,deny,23.90,TRUE,https://pictures.invalid/apron.jpg
quilted-apron,,,,,Large,APR-L,shopify,3,deny,25.93,TRUE,
`;

test('import a Shopify export, go offline, reload, buy, and get a correct receipt', async () => {
  const { page, foreignRequests } = await visit('#/manage/import', { viewport: PHONE });
  const file = { name: 'products_export.csv', mimeType: 'text/csv', buffer: Buffer.from(SHOPIFY_EXPORT) };
  await page.locator('input[type="file"]').setInputFiles(file);
  await button(page, 'Import 2 items').click();
  await page.getByRole('link', { name: 'See the shop' }).click();

  await goOffline(page);
  await page.getByRole('status').getByText('Offline', { exact: true }).waitFor();
  await page.getByRole('searchbox').fill('apron');
  await page.getByRole('link', { name: 'Quilted Apron' }).click();
  await page.getByText('Two deep pockets.').waitFor();
  await page.getByRole('radio', { name: 'Large' }).click();
  await page.getByText('APR-L', { exact: true }).waitFor();
  await page.getByRole('button', { name: /^One more/ }).click();
  await button(page, 'Add to cart').click();
  await page.getByRole('link', { name: 'Cart, 2 items' }).waitFor();
  await fillInCheckout(page);
  await button(page, 'Succeeds').click();
  await pay(page, '$63.50');
  await invoice(page).waitFor();

  await page.reload();
  await shopIsReady(page);
  expect(await invoice(page).innerText()).toMatch(/INV-000001[^]*Sam Reed[^]*APR-L · \$25\.93 each\s+2\s+\$51\.86/);
  // 2 × 25.93; 8% of that is 4.1488; shipping is 5.99 and 1.50 for the second unit.
  expect(await totals(page)).toEqual({ Subtotal: '$51.86', 'Tax at 8%': '$4.15', Shipping: '$7.49', Total: '$63.50' });
  expect(await page.evaluate(() => window.shop.stockOf('APR-L'))).toBe(1);
  expect(foreignRequests).toEqual([]);
});

test('saying that it is offline keeps the top bar on one line, on any phone', async () => {
  const { page, context } = await visit('#/cart', { viewport: PHONE });
  const bar = page.getByRole('navigation', { name: 'Vitrine' });
  const { height } = await bar.boundingBox();
  await context.setOffline(true);
  await bar.getByText('Offline').waitFor();
  for (const width of [360, 390, 412, 430]) {
    await page.setViewportSize({ ...PHONE, width });
    expect([width, (await bar.boundingBox()).height]).toEqual([width, height]);
  }
});
