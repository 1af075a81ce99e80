import { Money } from '../money/money.ts';
import { settledBy } from '../payments/cash-rounding.ts';
import type { PaymentResult } from '../payments/payment-result.ts';
import type { Payment } from '../payments/tender.ts';
import { totalsOf, type Quote, type Totals } from '../pricing/quote.ts';
import type { Day } from '../shared/calendar.ts';
import { optionalText, requiredText } from '../shared/checks.ts';
import { NotAllowed, NotFound } from '../shared/errors.ts';
import { deepFreeze } from '../shared/freeze.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';
import { amountsOf } from './collected.ts';
import type { DownloadGrant } from './download-grant.ts';
import type { Invoice } from './invoice.ts';
import { isCustomAmount, notesOf, withNames, withNotes, withoutNames, withoutNotes } from './line-notes.ts';
import { withoutPersonal, type CancelReason, type OrderFact, type OrderHappening } from './order-facts.ts';
import type { ReturnedPayment } from './order-facts.ts';
import { canMove, IllegalMove, type OrderProgress, type OrderStatus } from './order-state.ts';
import type { OrderJson, Shipment } from './order-state.ts';
import type { LineQuantity } from './order-line.ts';
import { afterFact, NO_PROGRESS } from './order-progress.ts';
import type { OrderTerms } from './order-terms.ts';
import type { Payout } from './payout.ts';
import { planRefund, unitsRefunded, type CreditNote, type Refund, type RefundPart } from './refund.ts';
import type { RefundWish } from './refund.ts';
import type { ShippingAddress } from './shipping-address.ts';
import { isPayableInPerson } from './promised-payments.ts';

/**
 * One purchase, from placing to delivery. It makes only moves that make sense, and each is recorded as a fact.
 * Its terms and its facts are all that there is to it: the rest is worked out from them.
 */
export class Order extends Observable {
  readonly terms: OrderTerms;
  #facts: readonly OrderFact[] = [];
  #progress = NO_PROGRESS;

  constructor(terms: OrderTerms, facts: readonly OrderFact[] = []) {
    super();
    this.terms = deepFreeze(terms);
    this.apply(facts);
  }

  static place(terms: OrderTerms, opening: Pick<OrderProgress, 'buyer' | 'address' | 'payments'>, now: Moment): Order {
    const { payments, buyer, address } = opening;
    const order = new Order(withoutNotes(terms));
    const personal = { buyer, address: address?.toJSON(), lineNotes: notesOf(terms) };
    order.#record({ code: 'placed', payments, personal }, now);
    return order;
  }

  get id(): string {
    return this.terms.id;
  }

  get quote(): Quote {
    return withNotes(this.terms.quote, this.#progress.lineNotes);
  }

  get totals(): Totals {
    return totalsOf(this.quote);
  }

  /** Oldest first. */
  get facts(): readonly OrderFact[] {
    return this.#facts;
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
    return this.#hasUnitsLeft || this.refunded.isLessThan(this.quote.total) ? 'partial' : 'full';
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
    return Math.max(0, (this.quote.lines[line]?.quantity ?? 0) - unitsRefunded(this, line));
  }

  isCustomAmount(sku: string): boolean {
    return isCustomAmount(this.terms, sku);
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
    this.#record({ code: 'payment-answered', key, result }, now);
  }

  /** Money that the seller has taken by hand stands in for as much of what was promised. */
  payInPerson(payment: Payment, now: Moment): void {
    if (!isPayableInPerson(this)) throw new NotAllowed(`Order ${this.id} waits for no payment that the till can take.`);
    if (settledBy(payment).isGreaterThan(this.amountDue)) {
      throw new NotAllowed(`${payment.amount} is more than is left to pay on ${this.id}.`);
    }
    this.#record({ code: 'paid-in-person', payment }, now);
  }

  recordReturnedPayment(returned: ReturnedPayment, now: Moment): void {
    this.#record({ code: 'payment-returned', ...returned }, now);
  }

  validate(now: Moment): void {
    if (!this.isCovered) throw new NotAllowed(`The payments for ${this.id} do not cover its total.`);
    this.#move('validated', { code: 'validated' }, now);
  }

  markPaid(issued: Invoice, pointsEarned: number, now: Moment): void {
    const { buyer, notes, ...invoice } = issued.toJSON();
    this.#move('paid', { code: 'invoiced', invoice, pointsEarned, personal: { buyer } }, now);
  }

  prepareShipment(items: Shipment['items'], now: Moment): void {
    this.#record({ code: 'packed', items: items.map(({ sku, name, quantity }) => ({ sku, name, quantity })) }, now);
  }

  grant(download: DownloadGrant, now: Moment): void {
    this.#record({ code: 'download-granted', grant: download }, now);
  }

  /** Tells the customer, on the order's timeline, how something is being delivered. */
  announce(text: string, now: Moment): void {
    this.#record({ code: 'announced', personal: { text: requiredText('text', text, 500) } }, now);
  }

  /** For a processor's `fulfil`, which may have a gift card's code or a seat's number to print. */
  addReceiptLine(text: string, now: Moment): void {
    this.#record({ code: 'receipt-line-added', personal: { text: requiredText('text', text, 500) } }, now);
  }

  recordPlanStart(name: string, dueOn: Day, now: Moment): void {
    this.#record({ code: 'plan-started', name, dueOn }, now);
  }

  recordIssuedCode(issued: string, now: Moment): void {
    this.#record({ code: 'code-issued', issued }, now);
  }

  markFulfilled(now: Moment): void {
    this.#move('fulfilled', { code: 'delivered' }, now);
  }

  ship(tracking: string | undefined, now: Moment): void {
    if (this.status !== 'paid') throw new IllegalMove(this, 'shipped');
    if (!this.canShip) throw new NotAllowed(`Everything on ${this.id} was refunded, so there is nothing to ship.`);
    const trackingNumber = optionalText('trackingNumber', tracking, 100);
    this.#move('fulfilled', { code: 'shipped', personal: { trackingNumber } }, now);
  }

  correctAddress(address: ShippingAddress, now: Moment): void {
    if (!this.canCancel) throw new IllegalMove(this, 'sent to another address');
    if (!this.canCorrectAddress) throw new NotAllowed(`Order ${this.id} has no delivery address to correct.`);
    this.#record({ code: 'address-corrected', personal: { address: address.toJSON() } }, now);
  }

  /** Counts one download. A file bought twice on one order has two grants, which are used in turn. */
  download(sku: string, now: Moment): DownloadGrant {
    const grants = this.#progress.grants.filter((grant) => grant.sku === sku);
    const grant = grants.find(({ remaining }) => remaining > 0) ?? grants[0];
    if (!grant) throw new NotFound(`Order ${this.id} has no download of ${sku}.`);
    grant.check();
    this.#record({ code: 'downloaded', grant: this.#progress.grants.indexOf(grant) }, now);
    return grant.afterDownload();
  }

  /** Sets the units aside, so that they cannot be refunded twice while the money is on its way back. */
  startRefund(wish: RefundWish, now: Moment, cancelsOrder = false, payout?: Payout): Refund {
    if (!this.invoice || this.status === 'cancelled') throw new IllegalMove(this, 'refunded');
    if (cancelsOrder && !this.canCancel) throw new IllegalMove(this, 'cancelled');
    return this.startAgreedRefund({ ...planRefund(this, wish, now, payout), cancelsOrder }, now);
  }

  /**
   * An exchange plans its refund first, and starts it once the new goods are paid for. It cannot be refused by then,
   * even if another device has refunded the same units meanwhile.
   */
  startAgreedRefund({ reason, cancelsOrder = false, ...refund }: Refund, now: Moment): Refund {
    const lines = withoutNames(refund.lines, this.terms);
    this.#record({ code: 'refund-started', refund: { ...refund, lines, cancelsOrder }, personal: { reason } }, now);
    return this.refunds.at(-1)!;
  }

  /** Each of the refund's parts must have its result by now. */
  completeRefund({ id, parts, creditNote }: Refund & { creditNote: CreditNote }, now: Moment): void {
    this.#record({ code: 'refunded', refundId: id, results: parts.map(({ result }) => result!), creditNote }, now);
  }

  cancel(reason: CancelReason, now: Moment): void {
    if (this.invoice && this.canCancel && this.refundStatus !== 'full') {
      throw new NotAllowed(`Order ${this.id} is paid. Refund it in order to cancel it.`);
    }
    this.#move('cancelled', { code: 'cancelled', reason }, now);
  }

  /** Ends a cancellation whose money has gone back. It stands, even if another device has shipped the order meanwhile. */
  finishCancelling(now: Moment): void {
    if (!this.refunds.some(({ cancelsOrder, creditNote }) => cancelsOrder && creditNote)) {
      throw new NotAllowed(`Order ${this.id} is paid. Refund it in order to cancel it.`);
    }
    this.#record({ code: 'cancelled', reason: 'refunded' }, now);
  }

  addNote(text: string, now: Moment): void {
    this.#record({ code: 'note-added', personal: { text: requiredText('note', text, 2000) } }, now);
  }

  addInvoiceNote(text: string, now: Moment): void {
    if (!this.invoice) throw new NotAllowed(`Order ${this.id} has no invoice.`);
    const personal = { text: requiredText('note', text, 2000) };
    this.#record({ code: 'invoice-note-added', day: now.day, personal }, now);
  }

  /** Deletes the buyer's details, and any free text that might hold them. Every fact stays, and so every figure. */
  eraseBuyer(): void {
    const facts = this.#facts.map(withoutPersonal);
    this.#facts = [];
    this.#progress = NO_PROGRESS;
    this.apply(facts);
  }

  /**
   * The one way in which an order changes, whether a fact is new or comes from storage. It checks no rule, because a
   * fact has already happened. One that the order has already is passed over.
   */
  apply(facts: readonly OrderFact[]): void {
    for (const fact of facts) {
      if (this.#facts.some(({ id }) => id === fact.id)) continue;
      this.#progress = afterFact(this.#progress, deepFreeze(fact), this.terms);
      this.#facts = Object.freeze([...this.#facts, fact]);
    }
    deepFreeze(this.#progress);
    this.changed();
  }

  toJSON(): OrderJson {
    const { quote, totals, refunded, refundStatus } = this;
    const { tip, rounding, collected } = amountsOf(this);
    const money = { totals, tip, rounding: rounding.toJSON().amount, collected, refunded };
    const { lineNotes, ...progress } = this.#progress;
    const items = withNames(this.terms.items, quote, lineNotes);
    return { ...this.terms, ...progress, quote, items, ...money, refundStatus };
  }

  get #hasUnitsLeft(): boolean {
    return this.linesLeft.length > 0;
  }

  #move(status: OrderStatus, happening: OrderHappening, now: Moment): void {
    if (!canMove(this.status, status)) throw new IllegalMove(this, status);
    this.#record(happening, now);
  }

  #record(happening: OrderHappening, now: Moment): void {
    // Two `Moment.on` of one day give the same ids. With its place in front, no fact is taken for a repeat.
    this.apply([{ ...happening, id: `${this.#facts.length}-${now.newId()}`, at: now.at }]);
  }
}
