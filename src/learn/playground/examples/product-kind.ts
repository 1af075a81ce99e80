import { Product, productDetails, type Money } from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

/** Every third one is free. */
export class ThreeForTwo extends Product {
  readonly type = 'three-for-two';

  get requiresShipping(): boolean {
    return true;
  }

  finalPrice(quantity = 1): Money {
    return this.price.times(quantity - Math.floor(quantity / 3));
  }
}

export async function install(shop: PracticeShop): Promise<void> {
  shop.productKinds.register('three-for-two', (data, context) => {
    return new ThreeForTwo(productDetails(data, context));
  });
  await shop.addProduct({
    type: 'three-for-two',
    sku: 'HOME-900',
    name: 'Beeswax candle, three for two',
    price: '6.00',
  });
}
