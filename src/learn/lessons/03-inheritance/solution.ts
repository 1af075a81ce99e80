import {
  PhysicalProduct,
  productDetails,
  type Money,
  type PhysicalDetails,
} from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

/** Hired for a number of days. Its `price` is for one day. */
export class RentalProduct extends PhysicalProduct {
  override readonly type = 'rental';
  readonly days: number;

  constructor(details: PhysicalDetails, days: number) {
    super(details);
    this.days = days;
  }

  override finalPrice(quantity = 1): Money {
    return super.finalPrice(quantity).times(this.days);
  }

  override get facts(): string[] {
    return [...super.facts, `Yours for ${this.days} days`];
  }
}

/** Ready to use: it registers your class, and puts a tent on sale. */
export async function install(shop: PracticeShop): Promise<void> {
  shop.productKinds.register('rental', (data, context) => {
    return new RentalProduct(
      { ...productDetails(data, context), weightKg: data.weightKg },
      3,
    );
  });
  await shop.addProduct({
    type: 'rental',
    sku: 'RENT-001',
    name: 'Tent for the weekend',
    price: '12.00',
    weightKg: '2.5',
  });
}
