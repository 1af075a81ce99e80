import { Money } from '../money/money.ts';
import type { PaymentResult } from '../payments/payment-result.ts';
import type { Payment } from '../payments/tender.ts';
import { totalsOf, type Quote, type Totals } from '../pricing/quote.ts';
import { optionalText, requiredText } from '../shared/checks.ts';
import { NotAllowed, NotFound } from '../shared/errors.ts';
import { deepFreeze } from '../shared/freeze.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';
import type { DownloadGrant } from './download-grant.ts';
import type { Invoice } from './invoice.ts';
import { canMove, IllegalMove, type OrderEvent, type OrderProgress, type OrderStatus } from './order-state.ts';
import type { OrderState, Shipment } from './order-state.ts';
import { lineOf, type LineQuantity } from './order-line.ts';
import type { OrderTerms } from './order-terms.ts';
import {
  planRefund,
  unitsRefunded,
  type Refund,
  type RefundPart,
  type RefundRoute,
  type RefundWish,
} from './refund.ts';
import type { ShippingAddress } from './shipping-address.ts';
import { withoutPromised } from './promised-payments.ts';

/** One purchase, from placing to delivery. It makes only moves that make sense, and each leaves an event. */
export class Order extends Observable {
  readonly terms: OrderTerms;
  #progress: OrderProgress;

  constructor(terms: OrderTerms, progress: OrderProgress) {
    super();
    this.terms = deepFreeze(terms);
    this.#progress = deepFreeze(progress);
  }

  static place(terms: OrderTerms, opening: Pick<OrderProgress, 'buyer' | 'address' | 'payments'>): Order {
    const history = [{ type: 'placed', at: terms.placedAt, text: 'Order placed' }] as const;
    return new Order(terms, { ...opening, status: 'pending', refunds: [], grants: [], pointsEarned: 0, history });
  }

  get id(): string {
    return this.terms.id;
  }

  get quote(): Quote {
    return this.terms.quote;
  }

  get totals(): Totals {
    return totalsOf(this.quote);
  }

  /** A frozen view. Only this class's methods can move it on. */
  get progress(): OrderProgress {
    return this.#progress;
  }

  get status(): OrderStatus {
    return this.#progress.status;
  }

  get payments(): readonly Payment[] {
    return this.#progress.payments;
  }

  get refunds(): readonly Refund[] {
    return this.#progress.refunds;
  }

  get invoice(): Invoice | undefined {
    return this.#progress.invoice;
  }

  get failedPayment(): Payment | undefined {
    return this.payments.find(({ result }) => result?.status === 'failed');
  }

  /** Every method has answered, and the money of at least one is still to come. */
  get isAwaitingPayment(): boolean {
    return (
      this.status === 'pending' && !this.failedPayment && this.payments.every(({ result }) => result) && !this.isCovered
    );
  }

  /** What is promised and has not arrived. */
  get amountDue(): Money {
    const amounts = this.awaitedPayments.map(({ amount }) => amount);
    return Money.sum(amounts, this.quote.total.currency);
  }

  get awaitedPayments(): Payment[] {
    return this.isAwaitingPayment ? this.payments.filter(({ result }) => result?.status === 'pending') : [];
  }

  get isCovered(): boolean {
    return this.payments.every(({ result, amount }) => result?.isSuccess && result.amount.equals(amount));
  }

  /** It is between two steps of a checkout or a refund. */
  get isUnfinished(): boolean {
    return this.status === 'pending' || this.refunds.some((refund) => !refund.creditNote);
  }

  get refunded(): Money {
    const amounts = this.refunds.map((refund) => refund.amount);
    return Money.sum(amounts, this.quote.total.currency);
  }

  /** Shown beside the status. */
  get refundStatus(): 'none' | 'partial' | 'full' {
    if (this.refunds.length === 0) return 'none';
    return this.#hasUnitsLeft || !this.refunded.equals(this.quote.total) ? 'partial' : 'full';
  }

  get canShip(): boolean {
    return this.status === 'paid' && this.#hasUnitsLeft && !this.refunds.some((refund) => refund.cancelsOrder);
  }

  get canCancel(): boolean {
    return canMove(this.status, 'cancelled');
  }

  get canRefund(): boolean {
    return this.invoice !== undefined && this.status !== 'cancelled' && this.refundStatus !== 'full';
  }

  get canCorrectAddress(): boolean {
    return this.#progress.address !== undefined && this.canCancel;
  }

  /** The lines that have units which are not refunded, and how many. */
  get linesLeft(): LineQuantity[] {
    const lines = this.quote.lines.map((_, line) => ({ line, quantity: this.unitsLeft(line) }));
    return lines.filter(({ quantity }) => quantity > 0);
  }

  unitsLeft(line: number): number {
    return (this.quote.lines[line]?.quantity ?? 0) - unitsRefunded(this, line);
  }

  isCustomAmount(sku: string): boolean {
    return this.terms.customSkus?.includes(sku) ?? /^CUSTOM-\d+$/.test(sku);
  }

  /** Whether one of its payments, or a part of one of its refunds, moved no real money. */
  isSimulated({ method }: Pick<Payment | RefundPart, 'method'>): boolean {
    return this.payments.some((payment) => payment.method === method && payment.simulated);
  }

  /** A final answer stands: only a payment that is unanswered or pending can take another. */
  recordPayment(key: string, result: PaymentResult, now: Moment): void {
    const payment = this.payments.find((candidate) => candidate.key === key);
    const earlier = payment?.result?.status;
    if (!payment || (earlier && earlier !== 'pending') || earlier === result.status) return;
    const payments = this.payments.map((one) => (one === payment ? { ...one, result } : one));
    this.#record('payment', `${payment.label}, ${payment.amount}: ${result.message}`, now, { payments });
  }

  /** Money that the seller has taken by hand stands in for as much of what was promised. */
  payInPerson(payment: Payment, now: Moment): void {
    const payments = [...withoutPromised(this, payment.amount), payment];
    this.#record('payment', `${payment.label}, ${payment.amount}: ${payment.result?.message}`, now, { payments });
  }

  validate(now: Moment): void {
    if (!this.isCovered) throw new NotAllowed(`The payments for ${this.id} do not cover its total.`);
    this.#move('validated', 'Order checked', now);
  }

  markPaid(invoice: Invoice, pointsEarned: number, now: Moment): void {
    this.#move('paid', `Invoice ${invoice.reference} issued`, now, { invoice, pointsEarned });
  }

  prepareShipment(items: Shipment['items'], now: Moment): void {
    const added = items.map(({ sku, name, quantity }) => ({ sku, name, quantity }));
    const shipment = { items: [...(this.#progress.shipment?.items ?? []), ...added] };
    this.#record('delivery', 'Being packed', now, { shipment });
  }

  grant(download: DownloadGrant, now: Moment): void {
    const grants = [...this.#progress.grants, download];
    this.#record('delivery', `${download.name} is ready to download`, now, { grants });
  }

  /** Tells the customer, on the order's timeline, how something is being delivered. */
  announce(text: string, now: Moment): void {
    this.#record('delivery', requiredText('text', text, 500), now);
  }

  recordIssuedCode(code: string): void {
    this.#update({ issuedCodes: [...(this.#progress.issuedCodes ?? []), code] });
  }

  markFulfilled(now: Moment): void {
    this.#move('fulfilled', this.terms.handover === 'in-person' ? 'Handed over' : 'Delivered', now);
  }

  ship(tracking: string | undefined, now: Moment): void {
    if (this.status !== 'paid') throw new IllegalMove(this, 'shipped');
    if (!this.canShip) throw new NotAllowed(`Everything on ${this.id} was refunded, so there is nothing to ship.`);
    const trackingNumber = optionalText('trackingNumber', tracking, 100);
    const shipment = { items: this.#progress.shipment?.items ?? [], sentAt: now.at, trackingNumber };
    const shipped = trackingNumber ? `Shipped, tracking number ${trackingNumber}` : 'Shipped';
    this.#move('fulfilled', this.terms.handover === 'collect' ? 'Collected' : shipped, now, { shipment });
  }

  correctAddress(address: ShippingAddress, now: Moment): void {
    if (!this.canCancel) throw new IllegalMove(this, 'sent to another address');
    if (!this.canCorrectAddress) throw new NotAllowed(`Order ${this.id} has no delivery address to correct.`);
    this.#record('address', 'Delivery address corrected', now, { address });
  }

  /** Counts one download. A file bought twice on one order has two grants, which are used in turn. */
  download(sku: string): DownloadGrant {
    const grants = this.#progress.grants.filter((grant) => grant.sku === sku);
    const grant = grants.find(({ remaining }) => remaining > 0) ?? grants[0];
    if (!grant) throw new NotFound(`Order ${this.id} has no download of ${sku}.`);
    const counted = grant.afterDownload();
    this.#update({ grants: this.#progress.grants.map((one) => (one === grant ? counted : one)) });
    return counted;
  }

  /** Sets the units aside, so that they cannot be refunded twice while the money is on its way back. */
  startRefund(wish: RefundWish, now: Moment, cancelsOrder = false, route?: RefundRoute): Refund {
    if (!this.invoice || this.status === 'cancelled') throw new IllegalMove(this, 'refunded');
    if (cancelsOrder && !this.canCancel) throw new IllegalMove(this, 'cancelled');
    const refund = { ...planRefund(this, wish, now, route), cancelsOrder };
    this.#update({ refunds: [...this.refunds, refund] });
    return refund;
  }

  completeRefund(done: Refund, now: Moment): void {
    const refunds = this.refunds.map((refund) => (refund.id === done.id ? done : refund));
    const grants = this.#progress.grants.map((grant) =>
      this.unitsLeft(lineOf(this.quote, grant)) > 0 ? grant : grant.revoked(),
    );
    this.#record('refund', `Refunded ${done.amount}`, now, { refunds, grants });
  }

  cancel(reason: string, now: Moment): void {
    if (this.invoice && this.canCancel && this.refundStatus !== 'full') {
      throw new NotAllowed(`Order ${this.id} is paid. Refund it in order to cancel it.`);
    }
    this.#move('cancelled', reason, now);
  }

  addNote(text: string, now: Moment): void {
    this.#record('note', requiredText('note', text, 2000), now);
  }

  addInvoiceNote(text: string, now: Moment): void {
    if (!this.invoice) throw new NotAllowed(`Order ${this.id} has no invoice.`);
    this.#update({ invoice: this.invoice.withNote(text, now) });
  }

  /** Removes the buyer's details, and any free text that might hold them. Every figure stays. */
  eraseBuyer(): void {
    const { shipment, history, refunds } = this.#progress;
    const withoutTracking = (event: OrderEvent): OrderEvent =>
      event.type === 'fulfilled' && shipment?.trackingNumber ? { ...event, text: 'Shipped' } : event;
    this.#update({
      buyer: {},
      address: undefined,
      invoice: this.invoice?.withoutBuyer(),
      shipment: shipment && { ...shipment, trackingNumber: undefined },
      refunds: refunds.map((refund) => ({ ...refund, reason: undefined })),
      history: history.filter((event) => event.type !== 'note').map(withoutTracking),
    });
  }

  toJSON(): OrderState & { totals: Totals; refunded: Money; refundStatus: string } {
    const { totals, refunded, refundStatus } = this;
    return { ...this.terms, ...this.#progress, totals, refunded, refundStatus };
  }

  get #hasUnitsLeft(): boolean {
    return this.linesLeft.length > 0;
  }

  #move(status: OrderStatus, text: string, now: Moment, changes: Partial<OrderProgress> = {}): void {
    if (!canMove(this.status, status)) throw new IllegalMove(this, status);
    this.#record(status, text, now, { ...changes, status });
  }

  #record(type: OrderEvent['type'], text: string, now: Moment, changes: Partial<OrderProgress> = {}): void {
    this.#update({ ...changes, history: [...this.#progress.history, { type, at: now.at, text }] });
  }

  #update(changes: Partial<OrderProgress>): void {
    this.#progress = deepFreeze({ ...this.#progress, ...changes });
    this.changed();
  }
}
