import {
  InvalidValue,
  NotAllowed,
  OrderProcessor,
  PhysicalProduct,
  productDetails,
  type DeliveryTerms,
  type Fulfilment,
  type OrderItem,
  type Sale,
} from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

const MOST_COPIES = 2;

// @ts-expect-error The missing method is the exercise.
export class PreOrderProcessor extends OrderProcessor {
  override validateItems(
    items: readonly OrderItem[],
    { origin, address }: Sale,
  ): void {
    if (origin.handover === 'ship' && !address)
      throw new InvalidValue('address', 'Enter a delivery address.');
    // Refuse too many copies here.
  }

  // Write fulfil here.
}

/** Ready to use: a product that your processor delivers. */
export class PreOrderProduct extends PhysicalProduct {
  override readonly type = 'pre-order';

  override get processor(): string {
    return 'pre-order';
  }

  override get deliveryTerms(): DeliveryTerms {
    return { ships: 'in March' };
  }
}

/** Ready to use: it registers both classes, and puts a book on sale. */
export async function install(shop: PracticeShop): Promise<void> {
  shop.processors.register('pre-order', new PreOrderProcessor());
  shop.productKinds.register(
    'pre-order',
    (data, context) => new PreOrderProduct(productDetails(data, context)),
  );
  await shop.addProduct({
    type: 'pre-order',
    sku: 'BOOK-900',
    name: 'The Winter Garden',
    price: '24.00',
  });
}
