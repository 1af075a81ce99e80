import { stockInWords } from '../catalog/measure-words.ts';
import type { Money } from '../money/money.ts';
import { formatDay, type Day } from '../shared/calendar.ts';
import { isolated } from '../text/text-direction.ts';

export interface Words {
  readonly subject: string;
  readonly body: string;
}

interface Purchase {
  readonly orderId: string;
  readonly lines: readonly { readonly quantity: number; readonly name: string }[];
  readonly isPaid: boolean;
  /** What was paid, or else what is still due. */
  readonly amount: Money;
}

/** The values that each notice has. The codes and these names are stored, so they never change. */
interface NoticeValues {
  ordered: Purchase;
  renewed: Purchase;
  shipped: { orderId: string; trackingNumber?: string };
  'not-paid': { orderId: string; reason: string };
  refunded: { orderId: string; amount: Money; parts: readonly { amount: Money; label: string }[] };
  'trial-ending': { plan: string; endsOn: Day; price: Money };
  'not-renewed': { plan: string; reason: string };
  'low-stock': { sku: string; name: string; left: number; unit?: string };
}

type NoticeCode = keyof NoticeValues;

/** What a notice says, as it is stored. It is put into words when it is shown or sent. */
export type NoticeContent<Code extends NoticeCode = NoticeCode> = {
  [One in Code]: { readonly code: One; readonly values: NoticeValues[One] };
}[Code];

function purchase({ lines, isPaid, amount }: Purchase): string {
  const items = lines.map(({ quantity, name }) => `${quantity} × ${isolated(name)}`).join(', ');
  return isPaid ? `${items}. Paid: ${amount}.` : `${items}. Still to pay: ${amount}.`;
}

const WORDS: { [Code in NoticeCode]: (values: NoticeValues[Code]) => Words } = {
  ordered: (order) => ({ subject: `Thank you for your order ${order.orderId}`, body: purchase(order) }),
  renewed: (order) => ({ subject: `Subscription renewal ${order.orderId}`, body: purchase(order) }),
  shipped: ({ orderId, trackingNumber }) => ({
    subject: `Order ${orderId} is on its way`,
    body: trackingNumber ? `Its tracking number is ${trackingNumber}.` : 'It has left the shop.',
  }),
  'not-paid': ({ orderId, reason }) => ({ subject: `The payment for ${orderId} failed`, body: reason }),
  refunded: ({ orderId, amount, parts }) => ({
    subject: `${amount} refunded on ${orderId}`,
    body: parts.map((part) => `${part.amount} to ${part.label}.`).join(' '),
  }),
  'trial-ending': ({ plan, endsOn, price }) => ({
    subject: `Your trial of ${isolated(plan)} ends on ${formatDay(endsOn)}`,
    body: `From then on it costs ${price}. You can cancel on your account page.`,
  }),
  'not-renewed': ({ plan, reason }) => ({ subject: `${isolated(plan)} could not be renewed`, body: reason }),
  'low-stock': ({ sku, name, left, unit }) => ({
    subject: left > 0 ? `${isolated(name)} is running low` : `${isolated(name)} is sold out`,
    body: `${isolated(sku)}: ${stockInWords(left, unit)} left.`,
  }),
};

export const wordsFor = <Code extends NoticeCode>({ code, values }: NoticeContent<Code>): Words => WORDS[code](values);
