import { Money } from '../money/money.ts';
import type { Quote } from '../pricing/quote.ts';
import { isolated } from '../text/text-direction.ts';
import type { Ticket } from './ticket.ts';

/** What has happened to a sale since the seller rang it up or parked it, a sentence for each thing. */
export function changesSinceRungUp({ state }: Ticket, { lines, total }: Quote): string[] {
  const money = (amount: string): Money => Money.rounded(amount, total.currency);
  const removed = [...new Set(state.removed)].map(
    (name) => `${isolated(name)} has left the catalogue, and is off this sale.`,
  );
  const lapsed = (state.lapsed ?? []).map(({ sku, seen, quantity, measure, modifiers = [] }) => {
    const line = [`${measure ?? quantity} × ${isolated(seen?.name ?? sku)}`, ...modifiers].join(', ');
    return `The choices have changed for ${line}, which is off this sale. Ring it up again.`;
  });
  const repriced = state.items.flatMap(({ seen }, position) => {
    const line = lines[position];
    if (!seen || !line || line.unitPrice.equals(money(seen.price))) return [];
    return `${isolated(line.name)} was ${money(seen.price)} when it was rung up, and is now ${line.unitPrice}.`;
  });
  const before = state.parkedTotal === undefined ? total : money(state.parkedTotal);
  const retotalled = before.equals(total) ? [] : [`This sale was parked at ${before}, and now comes to ${total}.`];
  return [...removed, ...lapsed, ...repriced, ...retotalled];
}
