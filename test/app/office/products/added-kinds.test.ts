import { expect, test } from 'vitest';
import { ProductDesk } from '../../../../src/app/office/products/product-desk.ts';
import { PhysicalProduct, requiredText } from '../../../../src/domain/vitrine.ts';
import { recordsOf } from '../../../files/support/reading.ts';
import { fileOf, shopFrom } from '../../transfer/support.ts';
import { create, edit } from './support.ts';

class PreOrder extends PhysicalProduct {
  type = 'pre-order';

  static fromData(data, context) {
    requiredText('due', data.extra?.due);
    return super.fromData(data, context);
  }
}

const DESK = { sku: 'DESK', name: 'Desk', price: '90', type: 'pre-order', weightKg: '8', extra: { due: ' May ' } };
const dataOf = (shop) => new ProductDesk(shop.context).data('DESK');

async function shopWithPreOrders() {
  const shop = await shopFrom();
  shop.context.productKinds.register('pre-order', (data, context) => PreOrder.fromData(data, context), {
    label: 'Pre-order',
    sections: ['price', 'stock', 'parcel'],
    extra: [{ name: 'due', label: 'Due in' }],
  });
  return shop;
}

test('the form makes and edits a product of an added kind, with its sections and its own fields', async () => {
  const shop = await shopWithPreOrders();
  await create(shop, { ...DESK, trialDays: '7' });
  expect(await dataOf(shop)).toMatchObject({ type: 'pre-order', weightKg: '8', extra: { due: 'May' } });
  expect(await dataOf(shop)).not.toHaveProperty('trialDays');
  await edit(shop, 'DESK', { weightKg: '9', extra: { due: 'June' } });
  expect(await dataOf(shop)).toMatchObject({ weightKg: '9', extra: { due: 'June' } });
});

test('what its class refuses is shown at the field', async () => {
  const shop = await shopWithPreOrders();
  await create(shop, DESK);
  await expect(edit(shop, 'DESK', { extra: { due: '' } })).rejects.toMatchObject({ errors: [{ field: 'due' }] });
});

test('it goes out to a file and comes back whole', async () => {
  const [shop, other] = [await shopWithPreOrders(), await shopWithPreOrders()];
  await create(shop, DESK);
  await other.importCatalog(fileOf(await (await shop.exportCatalog('vitrine')).text()));
  expect(await dataOf(other)).toMatchObject({ type: 'pre-order', weightKg: '8', extra: { due: 'May' } });
});

test('its own fields are columns, known by their name or their label', async () => {
  const shop = await shopWithPreOrders();
  await shop.importCatalog(fileOf('sku,name,type,price,Due in\nDESK,Desk,pre-order,90,May'));
  expect((await dataOf(shop)).extra).toEqual({ due: 'May' });
  await shop.importCatalog(fileOf('sku,due\nDESK,June'));
  expect(recordsOf(await (await shop.exportCatalog('vitrine')).text())).toMatchObject([
    { 'extra.due': 'June', extra: '' },
  ]);
});

test('a new factory for a known kind keeps its form, and an unknown section is refused', async () => {
  const { productKinds } = (await shopFrom()).context;
  const build = (data, context) => PhysicalProduct.fromData(data, context);
  expect(productKinds.register('Physical', build).describe('physical').sections).toContain('parcel');
  expect(() => productKinds.register('crate', build, { label: 'Crate', sections: ['box'] })).toThrow('parcel');
});
