import type { PracticeShop } from 'vitrine-shop/practice';

// Your classes go here.

export async function install(shop: PracticeShop): Promise<void> {
  // Plug them in here. After that, this puts a workshop on sale:
  //
  // await shop.addProduct({
  //   type: 'workshop',
  //   sku: 'POT-001',
  //   name: 'Throw a pot',
  //   price: '40.00',
  //   extra: { seats: 6 },
  // });
}
