import type { Shop } from '../../../app/shop.ts';
import { TillPayments } from '../../../app/till/till-payments.ts';
import { Till } from '../../../app/till/till.ts';
import type { Notices } from '../../components/notices.svelte.ts';
import { whatToHandBack } from './hand-back.ts';

/** Asks, saying what must be handed back, and then clears the till. Resolves to whether it did. */
export async function askToClear(shop: Shop, notices: Notices): Promise<boolean> {
  const till = new Till(shop.context.store);
  const [ticket, { currency }] = await Promise.all([till.ticket(), shop.settings()]);
  const message = whatToHandBack(ticket.parts, currency);
  if (!(await notices.confirm({ title: 'Clear this sale?', message, confirmLabel: 'Clear sale', danger: true })))
    return false;
  return notices.attempt(async () => {
    if (ticket.takenParts.length > 0) await new TillPayments(shop.context).remove({ ticket }, ticket.parts);
    await till.clear();
  });
}
