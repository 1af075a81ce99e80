import {
  Money,
  OrderProcessor,
  PaymentResult,
  Product,
  productDetails,
  type ChargeRequest,
  type DeliveryTerms,
  type Fulfilment,
  type OrderItem,
  type PaymentMethod,
  type RefundRequest,
} from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

export class GiftCardProduct extends Product {
  readonly type = 'gift-card';

  get requiresShipping(): boolean {
    return false;
  }

  override get processor(): string {
    return 'gift-card';
  }

  override get deliveryTerms(): DeliveryTerms {
    return { worth: this.price.toJSON().amount };
  }

  finalPrice(): Money {
    return this.price;
  }
}

export class GiftCardProcessor extends OrderProcessor {
  readonly #cards: GiftCards;

  constructor(cards: GiftCards) {
    super();
    this.#cards = cards;
  }

  fulfil(items: readonly OrderItem[], { order, now }: Fulfilment): void {
    for (const item of items) {
      const worth = Money.of(
        String(item.terms.worth),
        order.totals.total.currency,
      );
      order.announce(
        `Your gift card code is ${this.#cards.issue(worth)}`,
        now,
      );
    }
  }
}

export class GiftCardPayment implements PaymentMethod {
  readonly displayName = 'Gift card';
  readonly #cards: GiftCards;
  readonly #code: string;

  constructor(cards: GiftCards, code = '') {
    this.#cards = cards;
    this.#code = code.trim().toUpperCase();
  }

  charge(request: ChargeRequest): PaymentResult {
    if (!this.#cards.covers(this.#code, request.amount)) {
      return PaymentResult.failed(
        request,
        'GC',
        `That gift card does not cover ${request.amount}.`,
      );
    }
    this.#cards.spend(this.#code, request);
    return PaymentResult.success(request, 'GC');
  }

  refund(request: RefundRequest): PaymentResult {
    return PaymentResult.refunded(
      request,
      `Returned as gift card ${this.#cards.issue(request.amount)}`,
    );
  }
}

/** Ready to use: every card's balance. None goes below zero. */
export class GiftCards {
  readonly #balances = new Map<string, Money>();
  readonly #chargesSeen = new Set<string>();

  /** Makes a card, and returns its code. */
  issue(worth: Money): string {
    const code = `GIFT-${this.#balances.size + 1}`;
    this.#balances.set(code, worth);
    return code;
  }

  covers(code: string, amount: Money): boolean {
    const balance = this.#balances.get(code);
    return balance !== undefined && !balance.isLessThan(amount);
  }

  /** The same request, made twice, spends once. */
  spend(code: string, { key, amount }: ChargeRequest): void {
    if (this.#chargesSeen.has(key)) return;
    const balance = this.#balances.get(code) ?? Money.zero(amount.currency);
    this.#balances.set(code, balance.minus(amount));
    this.#chargesSeen.add(key);
  }
}

/** Ready to use: it hands one GiftCards to both classes that need it. */
export async function install(shop: PracticeShop): Promise<void> {
  const cards = new GiftCards();
  shop.productKinds.register(
    'gift-card',
    (data, context) => new GiftCardProduct(productDetails(data, context)),
  );
  shop.processors.register('gift-card', new GiftCardProcessor(cards));
  shop.paymentMethods.register('gift-card', {
    label: 'Gift card',
    fields: [{ name: 'code', label: 'Gift card code' }],
    create: (details) => new GiftCardPayment(cards, details.code),
  });
  await shop.addProduct({
    type: 'gift-card',
    sku: 'GIFT-050',
    name: 'Gift card',
    price: '50.00',
    taxRate: '0',
  });
}
