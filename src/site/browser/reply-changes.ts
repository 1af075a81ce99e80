import type { LinkLine } from '../../domain/online/link-values.ts';
import type { OrderReply } from '../../domain/online/order-reply.ts';
import type { OrderRequest } from '../../domain/online/order-request.ts';
import type { PriceList } from '../price-list.ts';
import { lineInWords } from './order-summary.ts';

const keyOf = ({ sku, measure, modifiers = [] }: LinkLine): string =>
  JSON.stringify([sku, measure, modifiers.toSorted()]);

/** A sentence for each way in which the accepted order is not what the visitor asked for. */
export function changesInReply(prices: PriceList, request: OrderRequest, reply: OrderReply): string[] {
  // Two measured lines can be alike, so each accepted line answers only one.
  const unmatched = new Set(reply.lines);
  const ofLines = request.lines.flatMap((asked) => {
    const answer = [...unmatched].find((line) => keyOf(line) === keyOf(asked));
    if (answer) unmatched.delete(answer);
    const accepted = answer?.quantity ?? 0;
    if (accepted >= asked.quantity) return [];
    const { name } = lineInWords(prices, asked);
    return accepted === 0 ? `${name} is left out.` : `You asked for ${asked.quantity} of ${name}, and get ${accepted}.`;
  });
  const [was, now] = [request.totals.total, reply.totals.total];
  const isSameTotal = was.currency === now.currency && was.equals(now);
  return [...ofLines, ...(isSameTotal ? [] : [`The total was ${prices.format(was)}, and is ${prices.format(now)}.`])];
}
