import type { Shop } from '../../../app/shop.ts';
import type { CartOptions, CartSummary } from '../../../app/storefront/cart-checkout.ts';
import type { CartLine } from '../../../domain/cart/cart-line.ts';
import type { Customer } from '../../../domain/customers/customer.ts';
import { InvalidValue } from '../../../domain/shared/errors.ts';

/** The cart and its price at one moment. */
export interface PricedCart extends CartSummary {
  readonly lines: readonly CartLine[];
  readonly requiresShipping: boolean;
  readonly customer?: Customer;
  /** Why the points that were asked for are not in the quote. */
  readonly pointsProblem?: string;
}

export async function priceCart(shop: Shop, options: CartOptions): Promise<PricedCart> {
  const checkout = await shop.cartCheckout();
  const { cart, customer } = shop.shopping;
  const contents = { lines: [...cart], requiresShipping: cart.requiresShipping, customer };
  try {
    return { ...contents, ...(await checkout.summary(options)) };
  } catch (error) {
    if (!(error instanceof InvalidValue && error.field === 'points')) throw error;
    return {
      ...contents,
      ...(await checkout.summary({ ...options, points: undefined })),
      pointsProblem: error.message,
    };
  }
}
