import { Currency } from '../money/currency.ts';
import type { Money } from '../money/money.ts';
import type { Order } from '../orders/order.ts';
import { transferDue } from '../payment-codes/transfer-due.ts';
import type { QuoteLine, Totals } from '../pricing/quote.ts';
import { validDay, type Day } from '../shared/calendar.ts';
import { oneOf, requiredText, yesOrNo } from '../shared/checks.ts';
import { NotAllowed } from '../shared/errors.ts';
import { checkedAmount, checkedId, checkedLines, checkedTotals, linkTotalsOf } from './link-values.ts';
import type { LinkLine, LinkTotals } from './link-values.ts';
import { requestIdOf } from './order-request.ts';

const WAYS_TO_PAY = ['transfer', 'collection', 'paid'] as const;

export interface OrderReplyData {
  readonly shop: string;
  readonly request: string;
  readonly reference: string;
  readonly currency: string;
  readonly lines: readonly LinkLine[];
  readonly totals: LinkTotals;
  readonly pricesIncludeTax: boolean;
  readonly pay: (typeof WAYS_TO_PAY)[number];
  readonly due: string;
  readonly lapsesOn?: Day;
  /** The fingerprint of the account that the seller expects the site to hold. */
  readonly account: string;
}

/**
 * The seller's answer to a request. Anybody can forge one, so it names no account and holds no free text:
 * the site that shows it takes the payee and the products' names from its own files.
 */
export class OrderReply {
  readonly shop: string;
  readonly request: string;
  readonly reference: string;
  readonly currency: string;
  readonly lines: readonly LinkLine[];
  readonly totals: Totals;
  readonly pricesIncludeTax: boolean;
  readonly pay: OrderReplyData['pay'];
  readonly due: Money;
  readonly lapsesOn: Day | undefined;
  readonly account: string;

  constructor(data: OrderReplyData) {
    this.shop = checkedId('shop', data.shop);
    this.request = checkedId('request', data.request);
    this.reference = checkedId('reference', data.reference);
    this.currency = Currency.of(requiredText('currency', data.currency, 3)).code;
    this.lines = checkedLines(data.lines, this.currency);
    this.totals = checkedTotals(data.totals, this.currency);
    this.pricesIncludeTax = yesOrNo('pricesIncludeTax', data.pricesIncludeTax);
    this.pay = oneOf('pay', data.pay, WAYS_TO_PAY);
    this.due = checkedAmount('due', data.due, this.currency);
    this.lapsesOn = data.lapsesOn === undefined ? undefined : validDay('lapsesOn', data.lapsesOn);
    this.account = checkedId('account', data.account);
    Object.freeze(this);
  }

  static to(order: Order, site: Pick<OrderReplyData, 'shop' | 'account'>): OrderReply {
    const { quote, terms, isAwaitingPayment } = order;
    const request = requestIdOf(terms);
    if (!request) throw new NotAllowed(`Order ${order.id} did not come from your site, so it has no reply.`);
    if (order.status === 'cancelled') throw new NotAllowed(`Order ${order.id} is cancelled, so it has no reply.`);
    const transfer = transferDue(order);
    const pay = !isAwaitingPayment ? 'paid' : transfer.amount.isZero ? 'collection' : 'transfer';
    return new OrderReply({
      ...site,
      request,
      reference: transfer.reference,
      currency: quote.total.currency,
      lines: quote.lines.map(linkLineOf),
      totals: linkTotalsOf(quote),
      pricesIncludeTax: quote.pricesIncludeTax,
      pay,
      due: (pay === 'collection' ? order.amountDue : transfer.amount).toJSON().amount,
      lapsesOn: isAwaitingPayment ? terms.lapsesOn : undefined,
    });
  }

  toJSON(): OrderReplyData {
    return { ...this, totals: linkTotalsOf(this.totals), due: this.due.toJSON().amount };
  }
}

/** A priced line, without its cost or anything else that is the seller's own. */
export function linkLineOf({ sku, quantity, amount, measure, modifiers }: QuoteLine): LinkLine {
  return {
    sku,
    quantity,
    amount: amount.toJSON().amount,
    measure: measure?.amount,
    modifiers: modifiers?.map(({ set, name }) => `${set}: ${name}`),
  };
}
