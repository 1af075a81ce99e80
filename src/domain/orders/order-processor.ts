import { becauseOfOrder } from '../customers/cause.ts';
import { Money } from '../money/money.ts';
import type { ChargeRequest, PaymentMethod } from '../payments/payment-method.ts';
import type { PaymentResult } from '../payments/payment-result.ts';
import { paymentKey, type Payment } from '../payments/tender.ts';
import { trialOf } from '../pricing/pricing.ts';
import type { Quote } from '../pricing/quote.ts';
import { InvalidValue, NotAllowed } from '../shared/errors.ts';
import type { Fulfilment } from './fulfilment.ts';
import { stockHeldBy } from './holds.ts';
import { Invoice } from './invoice.ts';
import { lineOf } from './order-line.ts';
import type { OrderItem } from './order-terms.ts';
import { Order } from './order.ts';
import type { Reversal } from './reversal.ts';
import { billOf, customSkusOf, itemsOf, PriceChanged, sharesOf, withCosts, type Sale } from './sale.ts';

/**
 * The steps that every order goes through: validate, reserve stock, total, charge, fulfil, confirm.
 * A subclass says what it needs (`validateItems`) and how it delivers (`fulfil`); the order of the steps is not its
 * to change. The template comes in three parts, because a charge cannot happen inside a database transaction.
 * The paperwork is private: writing the order also holds its code, points and credit, and completing it issues the
 * invoice before anything is delivered.
 */
export abstract class OrderProcessor {
  /** Part one, in a transaction. */
  place(sale: Sale): Order {
    const id = sale.origin.id ?? `ORD-${sale.now.newId()}`;
    this.validate(sale);
    this.reserveStock(sale, id);
    const quote = this.total(sale);
    return this.#writeOrder(sale, id, quote);
  }

  /** Part two, between the transactions, once for each payment. */
  async charge(method: PaymentMethod, request: ChargeRequest): Promise<PaymentResult> {
    return method.charge(request);
  }

  /** Part three, in a transaction, once the money has arrived. */
  complete(fulfilment: Fulfilment): void {
    this.#invoice(fulfilment);
    this.fulfil(fulfilment.order.terms.items, fulfilment);
    this.confirm(fulfilment);
  }

  /** Throws what `place` would, short of the payments, and changes nothing. The till asks before it takes any money. */
  checkSale(sale: Sale): void {
    this.validate(sale);
    const shortage = sale.inventory.shortage(sale.cart.stockDemands);
    if (shortage) throw shortage;
    this.total(sale);
  }

  /** Throws when these items cannot be delivered to this buyer. Nothing is reserved yet. */
  validateItems(_items: readonly OrderItem[], _sale: Sale): void {}

  /** Delivers the items, or arranges for it. */
  abstract fulfil(items: readonly OrderItem[], fulfilment: Fulfilment): void;

  /** Throws when these items cannot be taken back, as a spent gift card cannot. No money has moved yet. */
  validateRefund(_items: readonly OrderItem[], _reversal: Reversal): void {}

  /** Takes back what `fulfil` delivered, for the units that are refunded. The money has gone, so it must not throw. */
  undo(_items: readonly OrderItem[], _reversal: Reversal): void {}

  protected validate(sale: Sale): void {
    if (sale.cart.isEmpty) throw new InvalidValue('items', 'The cart is empty. Add something to it first.');
    for (const { product } of sale.cart) {
      if (!product.isForSale) throw new NotAllowed(`${product.name} is not for sale. Take it out of the cart.`);
    }
    this.validateItems(itemsOf(sale.cart), sale);
  }

  protected reserveStock({ inventory, cart, now }: Sale, orderId: string): void {
    inventory.reserve(cart.stockDemands, orderId, now);
  }

  protected total({ pricing, cart, offers, expectedTotal }: Sale): Quote {
    const quote = pricing.quote(cart, offers);
    pricing.checkRecordable(quote);
    if (expectedTotal && !expectedTotal.equals(quote.total)) throw new PriceChanged(expectedTotal, quote.total);
    return quote;
  }

  /** An order with no parcel to wait for is finished. */
  protected confirm({ order, now }: Fulfilment): void {
    if (!order.progress.shipment) order.markFulfilled(now);
  }

  #writeOrder(sale: Sale, id: string, quote: Quote): Order {
    const { cart, offers, tip, buyer, address, now } = sale;
    const items = itemsOf(cart).map((item) => ({ ...item, trialDays: quote.lines[lineOf(quote, item)]!.trialDays }));
    const stock = [...cart].flatMap(({ product, unitDemands }, line) =>
      unitDemands.map((one) => ({ ...one, line, lineSku: product.sku })),
    );
    const last = sale.tenders.at(-1);
    const renewWith = last && { method: last.name, details: last.method.renewalDetails ?? {} };

    const payments = this.#holdPayments(sale, id, quote.total);
    this.#holdOffers(sale, id, quote);
    const customerId = offers.customer?.id;
    const exchange = sale.exchange?.termsFor(billOf(sale, quote.total), id, now);
    const goods = { quote: withCosts(quote, sale), items, stock, customSkus: customSkusOf(sale) };
    const terms = { ...sale.origin, id, placedAt: now.at, day: now.day, ...goods, customerId, renewWith };
    return Order.place({ ...terms, tip, exchange }, { buyer, address, payments }, now);
  }

  #holdPayments(sale: Sale, orderId: string, total: Money): Payment[] {
    const { offers, origin, now } = sale;
    return sharesOf(sale, total).map((tender, i) => {
      const { name, method, amount, beforeRounding, refundsTo, fee, simulated = false, inDrawer = false } = tender;
      const isAttended = origin.channel !== 'renewal';
      if (isAttended) method.validate?.(amount, now);
      method.hold?.({ amount, customer: offers.customer, orderId, now });
      const key = paymentKey(origin.key, orderId, i + 1);
      const cost = fee?.of(amount) ?? Money.zero(amount.currency);
      const inPerson = isAttended ? tender.inPerson : undefined;
      const money = { amount: amount.recordable('payment'), beforeRounding, refundsTo, fee: cost };
      return { key, method: name, label: method.displayName, ...money, simulated, inDrawer, inPerson };
    });
  }

  /** Takes the code's use, the points and any trial now, so that no other order can. `releaseHolds` undoes it. */
  #holdOffers({ offers, now }: Sale, orderId: string, quote: Quote): void {
    const { customer, code, rules = [], day } = offers;
    const promotion = [code, ...rules].find((one) => one && one.code === quote.offer?.code);
    promotion?.use({ subtotal: quote.subtotal, customer, day });
    if (quote.redeemed.points > 0)
      customer?.points.redeem(quote.redeemed.points, becauseOfOrder('spent', orderId), now);
    for (const line of quote.lines) if (line.trialDays > 0) customer?.claim(trialOf(line.sku, line.arrival));
  }

  #invoice(fulfilment: Fulfilment): void {
    const { order, customer, inventory, loyalty, invoiceNumber: number, letter, seller, letterhead, now } = fulfilment;
    const { buyer, address } = order.progress;
    const billTo = [buyer.name, buyer.email, ...(address?.address.lines ?? [])].filter((line) => line !== undefined);
    const fields = { number, letter, issuedAt: now.at, day: now.day, seller, letterhead, buyer: billTo };
    const points = customer ? loyalty.pointsFor(order.quote.total) : 0;

    order.validate(now);
    order.markPaid(new Invoice(fields, order.quote), points, now);
    inventory.sell(stockHeldBy(order), order.id, now);
    if (points > 0) customer?.points.earn(points, becauseOfOrder('earned', order.id), now);
  }
}
