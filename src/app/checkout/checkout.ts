import type { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import type { Customer } from '../../domain/customers/customer.ts';
import { Money } from '../../domain/money/money.ts';
import { SELLER_INBOX } from '../../domain/notifications/notification.ts';
import type { Buyer } from '../../domain/orders/order-state.ts';
import type { Order } from '../../domain/orders/order.ts';
import { billOf, itemsOf, type Sale } from '../../domain/orders/sale.ts';
import { ShippingAddress, type ShippingAddressFields } from '../../domain/orders/shipping-address.ts';
import { CashRounding } from '../../domain/payments/cash-rounding.ts';
import { PaymentFailed, type Tender } from '../../domain/payments/tender.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { oneOf, optionalText } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import type { SalesContext } from '../shop-context.ts';
import { inboxOfGuest } from '../storefront/visit.ts';
import { takeIntoDrawer } from '../till/drawer-entries.ts';
import { loadCart, loadTerms, type Basket } from './basket.ts';
import { tipOf, type BillExtras } from './bill.ts';
import { loadCosts } from './costs.ts';
import { checkExchange, loadExchange } from './exchanges.ts';
import { deviceOnRecord, loadProcessorStates, sellerOnRecord } from './order-books.ts';
import { offeredTender, tenderFor, type PaymentChoice } from './payment-choice.ts';
import { checkRepeat } from './repeated-sale.ts';
import { refuseSecondPlan } from './second-plan.ts';
import { lockFor, Settlement } from './settlement.ts';

export interface CheckoutRequest extends Basket, BillExtras {
  readonly name?: string;
  readonly phone?: string;
  readonly address?: ShippingAddressFields;
  /** A list makes a split payment. A total of 0 needs none. */
  readonly payment?: PaymentChoice | readonly PaymentChoice[];
  /** A second checkout with the same key returns the first one's order, and charges nothing. */
  readonly idempotencyKey?: string;
  /** The total that was shown. Any other is refused. */
  readonly expectedTotal?: string;
  /** The id for the order, where two devices may each place it. */
  readonly orderId?: string;
  /** The last day on which the order waits for its money. */
  readonly lapsesOn?: Day;
  /** What the buyer wrote to the seller. It is saved with the order, as its first note. */
  readonly buyersNote?: string;
  /** The stored cart that gives up these items when the order is accepted. */
  readonly cartId?: string;
  /** The buyer has agreed to a plan that they have already. */
  readonly secondPlan?: boolean;
  /** The positions in `payment` of the parts that the till has taken already. */
  readonly takenAtTill?: readonly number[];
}

type Precondition = (books: Books) => Promise<void>;

/**
 * Buying, as a saga. A payment cannot be inside a database transaction, so:
 * one transaction reserves everything and writes a pending order; the methods are charged; and a second transaction
 * completes the order or gives everything back. `Settlement` does the last two steps.
 */
export class Checkout {
  readonly #context: SalesContext;
  readonly #settlement: Settlement;

  constructor(context: SalesContext) {
    this.#context = context;
    this.#settlement = new Settlement(context);
  }

  /** `precondition` runs in the transaction that writes the order, and throws to prevent that. */
  async pay(request: CheckoutRequest, precondition?: Precondition): Promise<Order> {
    const key = optionalText('idempotencyKey', request?.idempotencyKey, 200) ?? this.#context.newId();
    const order = await this.#context.locks.hold(lockFor(key), () => this.#attempt({ ...request }, key, precondition));
    const failure = order.failedPayment?.result;
    if (failure) throw new PaymentFailed(failure.message, order.id);
    return order;
  }

  /** Throws when `pay` would refuse the sale itself, however it was paid for. It places no order. */
  async check(books: Books, request: CheckoutRequest): Promise<void> {
    const cart = await loadCart(books, request);
    const sale = await this.#loadSale(books, request, cart, request.idempotencyKey ?? '');
    this.#context.processors.forItems(itemsOf(cart)).checkSale(sale);
    const { exchange, pricing, offers } = sale;
    const terms = exchange?.termsFor(billOf(sale, pricing.quote(cart, offers).total), '', books.now);
    await checkExchange(books, terms, this.#context);
  }

  async #attempt(request: CheckoutRequest, key: string, precondition?: Precondition): Promise<Order> {
    const { order, sale } = await this.#context.store.change(async (books) => {
      const [attempts, cart] = await Promise.all([books.orders.withKey(key), loadCart(books, request)]);
      const earlier = attempts.find((one) => one.status === 'pending' || one.invoice);
      if (earlier) return { order: checkRepeat(earlier, cart, request), sale: undefined };
      await precondition?.(books);
      if (request.orderId && (await books.orders.find(request.orderId))) {
        throw new NotAllowed(`There is already an order ${request.orderId}.`);
      }
      const placed = this.#place(books, await this.#loadSale(books, request, cart, key));
      if (request.buyersNote) placed.order.addNote(`From the customer: ${request.buyersNote}`, books.now);
      await checkExchange(books, placed.order.terms.exchange, this.#context);
      await rememberBuyer(books, placed.sale, request);
      const justTaken = placed.order.payments.filter(({ inPerson }) => inPerson && !inPerson.isOnTicket);
      await takeIntoDrawer(books, justTaken);
      return placed;
    });
    if (sale) return this.#settlement.collect(order, sale);

    // The key has an order already. If that one turns out to have failed, the key is free for a new attempt.
    const resumed = await this.#settlement.resume(order);
    return resumed.failedPayment ? this.#attempt(request, key, precondition) : resumed;
  }

  #place(books: Books, sale: Sale): { order: Order; sale: Sale } {
    const order = this.#context.processors.forItems(itemsOf(sale.cart)).place(sale);
    books.orders.add(order);
    return { order, sale };
  }

  async #loadSale(books: Books, request: CheckoutRequest, cart: ShoppingCart, key: string): Promise<Sale> {
    const { settings, now } = books;
    const { orderId: id, cartId, lapsesOn } = request;
    const channel = oneOf('channel', request.channel ?? 'online', ['online', 'till']);
    if (channel !== 'till' && [...cart].some(({ choices }) => choices.price)) {
      throw new InvalidValue('price', 'An item can have another price only at the till.');
    }
    const [{ pricing, offers, handover }, inventory, stateOf, costs, servedBy] = await Promise.all([
      loadTerms(books, request),
      books.stock.load(cart.stockDemands.map(({ sku }) => sku)),
      loadProcessorStates(books, itemsOf(cart)),
      loadCosts(
        books,
        request.items.map(({ sku }) => skuOf(sku)),
      ),
      channel === 'till' ? sellerOnRecord(books) : deviceOnRecord(books),
    ]);
    if (!request.secondPlan) await refuseSecondPlan(books, { cart, offers });

    const isShipped = handover === 'ship' && cart.requiresShipping;
    const address = isShipped && request.address ? new ShippingAddress(request.address) : undefined;
    const inbox =
      request.customerId ??
      (channel === 'till' ? (offers.customer?.id ?? SELLER_INBOX) : await inboxOfGuest(books, request));
    return {
      cart,
      pricing,
      offers,
      inventory,
      address,
      now,
      stateOf,
      costs,
      tip: tipOf(request, settings.currency),
      cashRounding: new CashRounding(settings.cashRounding, settings.currency),
      exchange: request.exchange && (await loadExchange(books, request.exchange, offers.customer, this.#context)),
      tenders: this.#tendersOf(request, books),
      buyer: buyerOf(request, offers.customer),
      expectedTotal: request.expectedTotal ? Money.of(request.expectedTotal, settings.currency) : undefined,
      origin: { id, key, channel, handover, inbox, cartId, lapsesOn, servedBy },
    };
  }

  #tendersOf({ payment, takenAtTill = [] }: CheckoutRequest, { settings }: Books): Tender[] {
    const methods = this.#context.paymentMethods;
    return [payment ?? []].flat().map((choice, i) => {
      if (!takenAtTill.includes(i)) return offeredTender(choice, methods, settings);
      // Money that is already taken counts, even if its method has been switched off since.
      const tender = tenderFor(choice, methods, settings);
      return { ...tender, inPerson: tender.inPerson && { ...tender.inPerson, isOnTicket: true } };
    });
  }
}

/** Anybody can type an email, so a guest's details are kept only for a customer who is new. */
async function rememberBuyer(books: Books, { offers, buyer, address }: Sale, request: CheckoutRequest): Promise<void> {
  const { customer } = offers;
  if (!customer) return;
  const isKnown = (await books.customers.find(customer.id)) !== undefined;
  if (isKnown && !request.customerId) return;
  customer.name ??= buyer.name;
  customer.phone ??= buyer.phone;
  if (address) customer.addAddress(address.address);
  books.customers.add(customer);
}

/** A guest's order shows only what the guest typed, even when the email is a known customer's. */
function buyerOf({ name, phone, address, customerId }: CheckoutRequest, customer: Customer | undefined): Buyer {
  const chosen = customerId ? customer : undefined;
  return {
    name: optionalText('name', name || address?.name) ?? chosen?.name,
    phone: optionalText('phone', phone || address?.phone, 40) ?? chosen?.phone,
    email: customer?.email,
  };
}
