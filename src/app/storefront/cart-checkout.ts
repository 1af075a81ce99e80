import type { Handover } from '../../domain/orders/order-terms.ts';
import type { Order } from '../../domain/orders/order.ts';
import { CodeRefused } from '../../domain/pricing/promotion.ts';
import type { Quote } from '../../domain/pricing/quote.ts';
import { handoversOffered } from '../../domain/settings/policies.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { loadBasket, loadCode, type Basket } from '../checkout/basket.ts';
import type { CheckoutRequest } from '../checkout/checkout.ts';
import { methodsOffered, type OfferedMethod } from '../checkout/payment-choice.ts';
import type { Books } from '../ports/store.ts';
import { salesContext, type ShopContext } from '../shop-context.ts';
import { objectionTo, type Payer } from './payer.ts';
import type { Shopping } from './shopping.ts';
import { cartKey, saveCart } from './stored-cart.ts';

/** What the checkout form adds to the cart that changes its price. Pass `email` only once it is a valid one. */
export type CartOptions = Pick<Basket, 'email' | 'points' | 'handover'>;

export type CartPayment = CartOptions &
  Pick<CheckoutRequest, 'name' | 'phone' | 'address' | 'payment' | 'expectedTotal' | 'secondPlan'>;

export interface CartSummary {
  readonly quote: Quote;
  /** Why the cart's code does not apply. The quote is then without it. */
  readonly codeProblem?: string;
  /** Why a line cannot be bought as it is, by the line's id. */
  readonly lineProblems: ReadonlyMap<string, string>;
}

/** Until a guest gives their email, they are shown what a new customer would pay. No order is placed with this one. */
const NEWCOMER = 'newcomer@example.invalid';

/** Prices the shopper's cart, and buys it. */
export class CartCheckout {
  readonly #context: ShopContext;
  readonly #shopping: Shopping;
  #paying: Promise<Order> | undefined;

  constructor(context: ShopContext, shopping: Shopping) {
    this.#context = context;
    this.#shopping = shopping;
  }

  summary(options: CartOptions = {}): Promise<CartSummary> {
    return this.#context.store.read((books) =>
      summarise(books, this.#basket({ ...options, email: options.email ?? NEWCOMER })),
    );
  }

  /** Keeps the code with the cart, or throws `CodeRefused` with the reason why it does not apply. */
  async applyCode(typed: string, options: CartOptions = {}): Promise<void> {
    await this.#setCode(async (books) => {
      const basket = this.#basket({ ...options, email: options.email ?? NEWCOMER });
      const { cart, pricing, offers } = await loadBasket(books, { ...basket, code: undefined });
      const code = await loadCode(books, typed);
      pricing.quote(cart, { ...offers, code });
      return code.code;
    });
  }

  async removeCode(): Promise<void> {
    await this.#setCode(async () => undefined);
  }

  /** The ways to pay that this shopper may choose for this cart. */
  async paymentOptions({ handover }: CartOptions = {}): Promise<OfferedMethod[]> {
    const { paymentMethods } = await this.#context.salesServices();
    const settings = await this.#context.store.read((books) => books.settings);
    const payer = this.#payer(handover ?? handoversOffered(settings)[0]);
    return methodsOffered(paymentMethods, settings).filter((option) => !objectionTo(option, payer));
  }

  /** A second tap while the first is still at work gets the first one's order. */
  pay(form: CartPayment): Promise<Order> {
    this.#paying ??= this.#pay(form).finally(() => (this.#paying = undefined));
    return this.#paying;
  }

  async #pay(form: CartPayment): Promise<Order> {
    const { cartId, cartRevision } = this.#shopping;
    const basket = this.#basket(form);
    const [{ Checkout }, context] = await Promise.all([import('../checkout/checkout.ts'), salesContext(this.#context)]);
    const payer = this.#payer(
      form.handover ?? handoversOffered(await context.store.read((books) => books.settings))[0],
    );
    for (const { method } of [form.payment ?? []].flat()) {
      const objection = objectionTo(context.paymentMethods.get(method), payer);
      if (objection) throw new InvalidValue('payment', objection);
    }
    // A code that does not apply refuses the order, unless the total that was shown is already without it.
    const isCodeDropped =
      basket.code && form.expectedTotal && (await this.#wasShownWithoutCode(basket, form.expectedTotal));
    const code = isCodeDropped ? undefined : basket.code;

    const order = await context.locks.hold(`cart:${cartId}`, async () => {
      const { revision } = await context.store.read((books) => books.documents.get(cartKey(cartId)));
      if (revision !== cartRevision) {
        throw new NotAllowed('This cart has just been changed or paid for in another tab. Nothing more was charged.');
      }
      // The key stays the same until the cart changes, so a second try, even from another tab, is the same order.
      return new Checkout(context).pay({ ...form, ...basket, code, cartId, idempotencyKey: `cart-${revision}` });
    });
    this.#shopping.history.forget();
    await this.#shopping.refresh().catch(() => undefined); // The sale is saved, and must not look failed.
    return order;
  }

  async #wasShownWithoutCode(basket: Basket, expectedTotal: string): Promise<boolean> {
    const { quote, codeProblem } = await this.#context.store.read((books) => summarise(books, basket));
    return codeProblem !== undefined && quote.total.toJSON().amount === expectedTotal;
  }

  #payer(handover: Handover): Payer {
    const { cart, customer } = this.#shopping;
    return {
      isCustomer: customer !== undefined,
      isInRealShop: this.#context.kind === 'own',
      hasParcel: cart.requiresShipping && handover === 'ship',
    };
  }

  #basket({ email, points, handover }: CartOptions): Basket {
    const { cart, code, customer } = this.#shopping;
    return { items: cart.toJSON().items, code, customerId: customer?.id, email, handover, points: customer && points };
  }

  async #setCode(choose: (books: Books) => Promise<string | undefined>): Promise<void> {
    const { cartId } = this.#shopping;
    await this.#context.store.change(async (books) => {
      saveCart(books, cartId, { ...(await books.documents.get(cartKey(cartId))), code: await choose(books) });
    });
    await this.#shopping.refresh();
  }
}

async function summarise(books: Books, basket: Basket): Promise<CartSummary> {
  const { cart, pricing, offers } = await loadBasket(books, { ...basket, code: undefined });
  const inventory = await books.stock.load(cart.stockDemands.map(({ sku }) => sku));
  const lineProblems = new Map<string, string>();
  for (const { id, product, stockDemands } of cart) {
    const shared = cart.stockDemands.filter(({ sku }) => stockDemands.some((own) => own.sku === sku));
    const problem = product.isForSale ? inventory.shortage(shared)?.message : `${product.name} is no longer for sale.`;
    if (problem) lineProblems.set(id, problem);
  }
  try {
    const code = basket.code ? await loadCode(books, basket.code) : undefined;
    return { quote: pricing.quote(cart, { ...offers, code }), lineProblems };
  } catch (error) {
    if (!(error instanceof CodeRefused)) throw error;
    return { quote: pricing.quote(cart, offers), codeProblem: error.message, lineProblems };
  }
}
