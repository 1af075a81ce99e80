import { Money } from '../../domain/money/money.ts';
import { LinkRefused } from '../../domain/online/link-values.ts';
import type { OrderRequest } from '../../domain/online/order-request.ts';
import type { Order } from '../../domain/orders/order.ts';
import { PriceChanged } from '../../domain/orders/sale.ts';
import { hasPaymentCodes } from '../../domain/payment-codes/payment-codes.ts';
import { BANK_TRANSFER } from '../../domain/payments/method-names.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import { addDays } from '../../domain/shared/calendar.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import { Checkout, type CheckoutRequest } from '../checkout/checkout.ts';
import { methodsOffered, type OfferedMethod } from '../checkout/payment-choice.ts';
import type { Books } from '../ports/store.ts';
import { salesContext, type ShopContext } from '../shop-context.ts';
import { reviewRequest, type RequestReview } from './request-review.ts';
import { isOwnSite, loadSiteSettings } from './site-documents.ts';

export interface ReceiveOptions {
  /** The total that the seller agrees to. Without it, only the total that the visitor saw is accepted. */
  readonly expectedTotal?: string;
  /** Accepts what the shop can supply, in place of refusing the whole request. */
  readonly dropSoldOut?: boolean;
  /** The name of the method for which the order waits. */
  readonly payment?: string;
}

/** Either the order that a request has become already, or what accepting it would mean. */
export type OpenedRequest = { readonly request: OrderRequest } & (
  | { readonly order: Order; readonly review?: undefined }
  | { readonly order?: undefined; readonly review: RequestReview; readonly waysToPay: readonly OfferedMethod[] }
);

/** Takes order requests from the published site into the books. */
export class RequestDesk {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  /** `text` is the link, or a whole message that holds it. Nothing is changed. */
  async open(text: string): Promise<OpenedRequest> {
    const request = (await this.#context.siteTools()).readRequest(text);
    const { paymentMethods } = await this.#context.salesServices();
    return this.#context.store.read(async (books) => {
      if (!(await isOwnSite(books, request.shop))) {
        throw new LinkRefused(
          'other-shop',
          'This request was made on the site of another shop. If that site is yours, publish it again from here.',
        );
      }
      // An order that has lapsed or been cancelled counts too.
      const order = await books.orders.find(request.orderId);
      if (order) return { request, order };
      const review = await reviewRequest(books, request);
      return { request, review, waysToPay: waysToPay(paymentMethods, books, review) };
    });
  }

  /** Makes one pending order, however often the same request is received. */
  async receive(text: string, options: ReceiveOptions = {}): Promise<Order> {
    const context = await salesContext(this.#context);
    const { key } = (await context.siteTools()).readRequest(text);
    return context.locks.hold(key, async () => {
      const opened = await this.open(text);
      if (opened.order) return opened.order;
      const { request, review } = opened;
      const total = agreedTotal(request, review, options);
      const lapsesOn = await context.store.read(async (books) =>
        addDays(books.now.day, (await loadSiteSettings(books)).lapseDays),
      );
      return new Checkout(context).pay({
        ...review.basket,
        name: request.name,
        phone: request.phone,
        address: request.address?.toJSON(),
        payment: total.isZero ? undefined : chosen(opened.waysToPay, options.payment),
        expectedTotal: total.toJSON().amount,
        idempotencyKey: request.key,
        orderId: request.orderId,
        lapsesOn,
        buyersNote: request.note,
      });
    });
  }
}

/** The likeliest way comes first: a transfer, unless the order is collected and the seller has no code to send. */
function waysToPay(methods: PaymentMethods, { settings }: Books, { ships }: RequestReview): OfferedMethod[] {
  const ways = methodsOffered(methods, settings);
  const transfers = ways.filter(({ name }) => name === BANK_TRANSFER);
  const inPerson = ships ? [] : ways.filter(({ onCollection }) => onCollection);
  return hasPaymentCodes(settings) ? [...transfers, ...inPerson] : [...inPerson, ...transfers];
}

function chosen(ways: readonly OfferedMethod[], wanted?: string): CheckoutRequest['payment'] {
  const way = wanted === undefined ? ways[0] : ways.find(({ name }) => name === wanted);
  if (way) return { method: way.name };
  if (ways.length === 0)
    throw new InvalidValue('payment', 'This order has no way to be paid. Switch on bank transfer in Settings.');
  throw new InvalidValue(
    'payment',
    `This order can wait for ${ways.map(({ name }) => name).join(' or ')}, not for "${wanted}".`,
  );
}

/** Today's total, once the seller has agreed to whatever differs from what the visitor asked for. */
function agreedTotal(
  request: OrderRequest,
  review: RequestReview,
  { expectedTotal, dropSoldOut }: ReceiveOptions,
): Money {
  const { quote, lines, codeProblem } = review;
  const problem = lines.find((line) => line.problem)?.problem;
  if (!quote || (problem && !dropSoldOut)) throw problem;
  if (codeProblem && expectedTotal === undefined) throw codeProblem;
  const expected =
    expectedTotal === undefined ? request.totals.total : Money.of(expectedTotal, request.currency, 'expectedTotal');
  if (!expected.equals(quote.total)) throw new PriceChanged(expected, quote.total);
  return quote.total;
}
