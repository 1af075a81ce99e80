import { expect, test } from 'vitest';
import { useBrowser } from './support/journey.ts';
import { expectMessage, field, fillIn, openFold } from './support/office.ts';
import { seeText } from './support/seller.ts';
import { button, heading } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();

test('a product of an added kind is made and edited on the form', async () => {
  const { page } = await visit('#/manage/products', { serviceWorkers: 'block', viewport: PHONE });
  await heading(page, 'Products').waitFor();
  await page.evaluate(() => {
    const { productKinds } = window.shop.context;
    const extra = [{ name: 'release', label: 'Release', hint: 'Such as “in May”.' }];
    const kind = { label: 'Pre-order', sections: ['price', 'parcel'], extra };
    productKinds.register('pre-order', productKinds.get('physical'), kind);
    location.hash = '#/manage/products/new';
  });
  await openFold(page, 'Kind');
  await page.getByText('Pre-order').click();
  await openFold(page, 'Codes and tax');
  await openFold(page, 'Parcel');
  await fillIn(page, { Name: 'Desk', Price: '90', SKU: 'DESK-001', 'Weight (kg)': '8', Release: 'x'.repeat(201) });
  await expectMessage(field(page, 'Release'), /at most 200/);
  await fillIn(page, { Release: 'in May' });
  expect(await page.getByLabel('Keep count of stock').count()).toBe(0);
  await button(page, 'Save product').click();
  await heading(page, 'Products').waitFor();

  await page.evaluate(() => (location.hash = '#/manage/products/edit/DESK-001'));
  await expect.poll(() => field(page, 'Release').inputValue()).toBe('in May');
  await fillIn(page, { Release: 'in June' });
  await button(page, 'Save').click();
  await seeText(page, 'Saved.');
  const stored = await page.evaluate(() =>
    window.shop.context.store.read(async ({ products }) => (await products.dataOf(['DESK-001'])).get('DESK-001')),
  );
  expect(stored).toMatchObject({ type: 'pre-order', weightKg: '8', extra: { release: 'in June' } });
});

test('an import is checked by a kind that was put in place of a standard one', async () => {
  const { page } = await visit('#/', { serviceWorkers: 'block' });
  await page.waitForFunction(() => window.shop);
  const importing = page.evaluate(async () => {
    const { productKinds } = window.shop.context;
    const standard = productKinds.get('physical');
    productKinds.register('physical', (data, context) =>
      standard(data.sku === 'DESK' ? { ...data, name: '' } : data, context),
    );
    await window.shop.importCatalog(new File(['sku,name,price\nDESK,Desk,90'], 'desk.csv'));
  });
  await expect(importing).rejects.toThrow('Row 2: Enter the name.');
});
