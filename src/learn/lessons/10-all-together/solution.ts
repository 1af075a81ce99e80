import {
  Money,
  NotAllowed,
  OrderProcessor,
  PaymentResult,
  Product,
  productDetails,
  type ChargeRequest,
  type DeliveryTerms,
  type Fulfilment,
  type Order,
  type OrderItem,
  type PaymentMethod,
  type RefundRequest,
  type Reversal,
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

/** Names one card's sale, so that a refund can find the card again. */
const saleOf = (order: Order, item: OrderItem): string =>
  `${order.id} ${item.sku}`;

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
      const sale = saleOf(order, item);
      const code = this.#cards.issue(worth, sale);
      order.announce(`Your gift card code is ${code}`, now);
    }
  }

  override validateRefund(
    items: readonly OrderItem[],
    { order }: Reversal,
  ): void {
    if (items.some((item) => this.#cards.isUsed(saleOf(order, item))))
      throw new NotAllowed(
        'A gift card that has been used cannot be refunded.',
      );
  }

  override undo(items: readonly OrderItem[], { order }: Reversal): void {
    for (const item of items) this.#cards.cancel(saleOf(order, item));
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
  readonly #sold = new Map<string, { code: string; worth: Money }>();
  readonly #chargesSeen = new Set<string>();

  /** Makes a card, and returns its code. `sale` is for a card that was bought. */
  issue(worth: Money, sale?: string): string {
    const code = `GIFT-${this.#balances.size + 1}`;
    this.#balances.set(code, worth);
    if (sale) this.#sold.set(sale, { code, worth });
    return code;
  }

  isUsed(sale: string): boolean {
    const card = this.#sold.get(sale);
    return card !== undefined && !this.covers(card.code, card.worth);
  }

  /** Empties the card. Its code is never given out again. */
  cancel(sale: string): void {
    const card = this.#sold.get(sale);
    if (card)
      this.#balances.set(card.code, Money.zero(card.worth.currency));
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
